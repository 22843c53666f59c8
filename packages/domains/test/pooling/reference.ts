// The optimum of a network by the global search, on a model that shares nothing with the library.
import { solve } from "psec";

/** It tracks each pool's make-up by balances, and lists the worst cases for a budget of 0, 1 or 2. */
const MODEL = `
set INPUTS; set POOLS; set OUTPUTS; set QUALITIES;
set FEEDS dimen 2; set DRAWS dimen 2; set BYPASSES dimen 2; set LINKS dimen 2 default {};
param cost{INPUTS}; param price{OUTPUTS}; param quality{INPUTS, QUALITIES};
param supply_max{INPUTS} default 1000; param pool_capacity{POOLS} default 1000;
param demand_min{OUTPUTS} default 0; param demand_max{OUTPUTS};
param quality_max{OUTPUTS, QUALITIES} default 99; param quality_min{OUTPUTS, QUALITIES} default -99;
param link_cost{LINKS} default 0; param link_max{LINKS} default 1000;
param feed_fixed_cost{FEEDS} default 0; param draw_fixed_cost{DRAWS} default 0;
param bypass_fixed_cost{BYPASSES} default 0; param link_fixed_cost{LINKS} default 0;
param pool_fixed_cost{POOLS} default 0;
param quality_deviation{INPUTS, QUALITIES} default 0; param uncertainty_budget default 0;
set ARCS := FEEDS union DRAWS union BYPASSES union LINKS;
param charge{(a,b) in ARCS} := if (a,b) in FEEDS then feed_fixed_cost[a,b] else if (a,b) in DRAWS
  then draw_fixed_cost[a,b] else if (a,b) in LINKS then link_fixed_cost[a,b] else bypass_fixed_cost[a,b];
param most{(a,b) in ARCS} := min(sum{j in OUTPUTS} demand_max[j] + sum{(l,m) in LINKS} link_max[l,m],
  if b in OUTPUTS then demand_max[b] else pool_capacity[b], if (a,b) in LINKS then link_max[a,b] else 1000);
var f{(a,b) in ARCS} >= 0, <= most[a,b];
var open{(a,b) in ARCS: charge[a,b] > 0} binary;
var built{l in POOLS: pool_fixed_cost[l] > 0} binary;
var c{INPUTS, POOLS} >= 0, <= 1;
var x{i in INPUTS, j in OUTPUTS} = sum{(l,j) in DRAWS} c[i,l] * f[l,j] + if (i,j) in BYPASSES then f[i,j];
minimize total: sum{(a,b) in ARCS} f[a,b] * ((if a in INPUTS then cost[a]) - (if b in OUTPUTS then price[b]))
  + sum{(l,m) in LINKS} link_cost[l,m] * f[l,m] + sum{(a,b) in ARCS: charge[a,b] > 0} charge[a,b] * open[a,b]
  + sum{l in POOLS: pool_fixed_cost[l] > 0} pool_fixed_cost[l] * built[l];
s.t. paid{(a,b) in ARCS: charge[a,b] > 0}: f[a,b] <= most[a,b] * open[a,b];
s.t. held{l in POOLS}: sum{(a,l) in ARCS} f[a,l] <= pool_capacity[l] * (if pool_fixed_cost[l] > 0 then built[l] else 1);
s.t. used{i in INPUTS}: sum{(i,b) in ARCS} f[i,b] <= supply_max[i];
s.t. sold{j in OUTPUTS}: demand_min[j] <= sum{(a,j) in ARCS} f[a,j] <= demand_max[j];
s.t. kept{l in POOLS}: sum{(a,l) in ARCS} f[a,l] = sum{(l,b) in ARCS} f[l,b];
s.t. whole{l in POOLS}: sum{i in INPUTS} c[i,l] = 1;
s.t. mixed{i in INPUTS, l in POOLS}:
  sum{(l,b) in ARCS} c[i,l] * f[l,b] = sum{(m,l) in LINKS} c[i,m] * f[m,l] + if (i,l) in FEEDS then f[i,l];
set WORST := {a in INPUTS, b in INPUTS: (uncertainty_budget = 2 and a < b) or (uncertainty_budget < 2 and a = b)};
s.t. high{j in OUTPUTS, k in QUALITIES, (a,b) in WORST}: sum{i in INPUTS} x[i,j] *
  (quality[i,k] - quality_max[j,k] + if uncertainty_budget > 0 and (i = a or i = b) then quality_deviation[i,k]) <= 0;
s.t. low{j in OUTPUTS, k in QUALITIES, (a,b) in WORST}: sum{i in INPUTS} x[i,j] *
  (quality[i,k] - quality_min[j,k] - if uncertainty_budget > 0 and (i = a or i = b) then quality_deviation[i,k]) >= 0;
`;

export function reference(values) {
  return solve({ model: { name: "reference.pse", text: MODEL }, data: [{ values }] });
}
