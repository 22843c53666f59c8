import { describe, expect, test } from "vitest";
import { build, errorsOf } from "../../../test/support/models.js";

const MODEL = `set ROWS; set COLS; param c{ROWS, COLS} default 0; param w{ROWS} default 0; param n default 0; param m default 0;
  printf{i in ROWS, j in COLS} "%s%s=%g ", i, j, c[i,j];`;
const load = (tables, model = MODEL) => build(model, new Map(Object.entries(tables)));

test.each([
  { any: "i,j,c\na,1,1.5\na,2,1200\nb,1,\nb,2,-3" },
  { any: "Col,Row, C \r\n1,a,1.5\r\n2,a,1200\r\n\r\n,,\r\n2,b,-3\r\n" },
  { any: "c,rows,cols\n1.5,a,1\n1200,a,2\n-3,b,2" },
  { any: ",i,j,c\n0,a,1,1.5\n1,a,2,1200\n2,b,2,-3" },
  { any: "Costs, in euros\n\ni;j;c\na;1;1,5\na;2;1.200,0\nb;2;−3" },
  { any: 'sep=,\ni,j,c\n"a","1","1.5"\na,2,"1,200"\nb,2,-3e0' },
  { any: "i\tj\tc\t\na\t1\t1,5\t\na\t2\t1 200\t\nb\t2\t-3\t" },
  { c: ",1,2\na,1.5,1200\nb,,-3" },
  { C: "Cost matrix\nrow,1,2\na,1.5,1200\nb,,-3" },
  { c: "row,col,VALUE\na,1,1.5\na,2,1200\nb,2,-3" },
  { ROWS: "a\nb", cols: "period\n1\n2", any: "i,j,c\nb,2,-3\na,2,1200\na,1,1.5" },
  { ROWS: "The rows\n\nname\na\nb", c: ",1,2\nb,,-3\na,1.5,1200" },
  { ROWS: "row,w\na,1\nb,", c: ",1,2\nb,,-3\na,1.5,1200" },
])("%j", (tables) => {
  const { printed, warnings } = load(tables);
  expect([printed(), warnings]).toEqual(["a1=1.5 a2=1200 b1=0 b2=-3 ", []]);
});

test.each(["n,m\n3,4", "name,value\nn,3\nm,4", "Settings\nN;3\nM;4,0"])("scalars: %j", (text) => {
  expect(load({ any: text }, 'param n; param m; printf "%d%d", n, m;').printed()).toBe("34");
});

test("an indexed set has a row for each member, and is empty where it has none", () => {
  const model = 'set I; set S{I}; printf{i in I} "%d", card(S[i]);';
  expect(load({ I: "I\na\nb\nc", S: "I,member\na,x\nc,x\na,y" }, model).printed()).toBe("201");
});

test("odd members are ordinary members", () => {
  const text = 'i,w\n__proto__,1\n"say ""hi"", twice",2\n007,3\n\'=A1,4';
  expect(load({ any: text }, 'set I; param w{I}; printf{i in I} "%s|", i;').printed()).toBe(
    '__proto__|say "hi", twice|007|=A1|',
  );
});

test.each([
  [{ any: "i;w\na;1.200" }, "1.200 may mean 1.200 or 1200"],
  [{ any: 'i,w\na,"1,200"' }, "1,200 may mean 1.200 or 1200"],
  [{ any: "i,w\na,1,5" }, "more cells than the header"],
  [{ any: "n\n1,5" }, "more cells than the header"],
  [{ any: "i,w\na,5 kg" }, "w needs a number, not '5 kg'"],
  [{ any: "i,w\n,5" }, "a member is missing"],
  [{ any: "i,w\na,1\na,2" }, "given twice"],
  [{ any: 'i,w\n"a,1' }, "not closed"],
  [{ any: "i,c\na,1" }, "needs 2 index columns"],
  [{ any: "i,w\na,1\nb,2\nTotal,3" }, "may be a note or a total"],
  [{ any: "i,w\nNorth,1", c: ",1\nnorth,2" }, "may be one member of ROWS, or two"],
  [{ ROWS: "Our plants\n\na\nb" }, "may be a title"],
  [{ ROWS: "ROWS\na", any: "i,w\nb,1" }, "'b' is not in ROWS"],
])("%j is refused", (tables, words) => {
  expect(errorsOf(() => load(tables))).toContain(words);
});

test.each([
  [{ any: "i,w,mm\na,1,2" }, "no param mm"],
  [{ ROWS: "plant\na\nb" }, "'plant' is taken as a member"],
])("%j gets a warning", (tables, words) => {
  expect(load(tables, MODEL.split("printf")[0]).warnings).toEqual([expect.stringContaining(words)]);
});

describe("units", () => {
  const model = `set I; param cost{I}; param flow_max{I} default 9; param T_in{I} default 9;
    printf{i in I} "%s %g %g %g|", i, cost[i], flow_max[i], T_in[i];`;

  test.each([
    "i,Cost ($/t),Flow max [kg/s],T in (°C)\na,1,2,3",
    'i,"Cost, €/t",flow_max / t/h,T_in in K\na,1,2,3',
    "i,cost $/t,Flow (max) [m3/h],T in °C\na,1,2,3",
    'i,"Cost\n(k$)",Flow (max),t_in {deg C}\na,1,2,3',
    "i,Cost (EUR per tonne),flow max (1000 bbl/day),T_in [-]\na,1,2,3",
    "i,Cost ($/(t h)),flow_max (tonnes),T_in (kW/K)\na,1,2,3",
    "i,cost,flow_max,T_in\n,$/t,bags,\na,1,2,3",
    "i,cost,flow_max,T_in\n,-,-,-\n,$/t,,\na,1,2,3",
    "```csv\ni,cost（$/t）,flow（max）,T_in\na,１,2,3\n```",
    "i,cost,flow_max,T_in\nUnits,$/t,1,K\na,1,2,3",
    "i,cost,flow_max,T_in\n[-],[$],[kg],[K]\na,1,2,3",
    "Period (h),cost,flow_max,T_in\nh,$/t,t,K\na,1,2,3",
  ])("%j", (text) => {
    const { printed, warnings } = load({ any: text }, model);
    expect([printed(), warnings]).toEqual(["a 1 2 3|", []]);
  });

  test.each([
    ["i,Cost (pallets)\na,1", "read as cost, with 'pallets' for its unit"],
    ["i,cost,Cost ($/bbl)\na,1,7", "no param Cost ($/bbl)"],
    ["i,cost,flow max old\na,1,7", "no param flow max old"],
    ["i,cost,T_in (2030),T_in (2031)\na,1,7,8", "no param T_in (2030)"],
  ])("%j is read with a warning", (text, words) => {
    const { printed, warnings } = load({ any: text }, model);
    expect([printed(), warnings[0]]).toEqual(["a 1 9 9|", expect.stringContaining(words)]);
  });

  test.each([
    ["i,cost\na,n/a\nb,1", "not 'n/a'"],
    ["i,cost\nA,-\nb,1", "not '-'"],
    ["i,cost\nA,5%\nb,1", "not '5%'"],
    ["i,cost\nA,$5\nb,1", "not '$5'"],
    ["i,cost\nA,5 kg/h\nb,1", "not '5 kg/h'"],
    ["i,cost\nsour,kg\nb,1", "not 'kg'"],
    ["i,cost,T_in\n,$,4\nb,1,2", "a member is missing"],
    ["i,cost ($),cost (€)\na,1,2", "given twice"],
  ])("%j is no row of units", (text, words) => {
    expect(errorsOf(() => load({ any: text }, model))).toContain(words);
  });

  test.each(["n (h),m [kg]\n3,4", "n,m\nhours,kg\n3,4", "n (h),3\nm,4,kg", "n,h,3\nm,kg/s,4"])(
    "of scalars: %j",
    (text) => {
      expect(load({ any: text }, 'param n; param m; printf "%d%d", n, m;').printed()).toBe("34");
    },
  );

  test.each([
    [{ c: ",x,y\n,%,ppm\na,1,2" }, "ax=1 ay=2 "],
    [{ COLS: "COLS\nx\ny", "c (%)": ",X [%],y (ppm)\na,1,2" }, "ax=1 ay=2 "],
    [{ c: ",x (kg),x (t)\na,1,2" }, "ax (kg)=1 ax (t)=2 "],
  ])("of a matrix: %j", (tables, printed) => {
    expect(load(tables).printed()).toBe(printed);
  });
});

describe("a param as columns beside others", () => {
  const model = `set I; set J; set K default {}; param cost{I} default 0; param price{J} default 0;
    param level{I,K}; param level_min{J,K} default 0; param level_max{J,K} default 9;
    printf{i in I, k in K} "%s%s=%g ", i, k, level[i,k];
    printf{j in J, k in K} "%s%s=%g..%g ", j, k, level_min[j,k], level_max[j,k];`;
  const inputs = "i,cost,s,b\na,5,1,2";

  test.each([
    { inputs, J: "J\nx", K: "K\ns\nb", level_max: ",s,b\nx,3,4" },
    { inputs, other: "j,k,level_max\nx,s,3\nx,b,4" },
    { inputs, outputs: "j,price,S max (%),max b\nx,7,3,4" },
    { inputs, outputs: "j,price,level_max[s],Level max (b)\nx,7,3,4" },
    { inputs: "i,cost,s,b\n,,%,ppm\na,5,1,2", J: "J,s_max,b_max\n,%,\nx,3,4" },
    { I: "I,s,b\na,1,2", J: "J,s_max,b_max\nx,3,4" },
  ])("%j", (tables) => {
    const { printed, warnings } = load(tables, model);
    expect([printed(), warnings]).toEqual(["as=1 ab=2 xs=0..3 xb=0..4 ", []]);
  });

  test.each([
    [{ inputs, J: "J\nx" }, "as=1 ab=2 xs=0..9 xb=0..9 ", "no other data mentions s, b"],
    [{ inputs, J: "J\nx", K: "K\ns" }, "as=1 xs=0..9 ", "no param b"],
    [{ I: "I,s\na,1", K: "K\ns", J: "J,s\nx,3" }, "as=1 xs=0..9 ", "level_min or level_max"],
    [{ I: "I,s\na,1", J: "J\nx", level: ",s\na,4" }, "as=4 xs=0..9 ", "given elsewhere"],
    [{ I: "I,cots\na,1", J: "J\nx" }, "", "did you mean cost"],
    [{ I: "I,Total\na,1", J: "J\nx" }, "", "no param Total"],
    [{ I: "I,origin\na,Oman", J: "J\nx" }, "", "no param origin"],
  ])("%j gets a warning", (tables, expected, words) => {
    const { printed, warnings } = load(tables, model);
    expect([printed(), warnings]).toEqual([expected, [expect.stringContaining(words)]]);
  });

  test("the header may give the first subscript, or periods", () => {
    const periods = `set P; param cost{P}; param demand{1..2, P} default 0;
      printf{t in 1..2, p in P} "%g ", demand[t,p];`;
    expect(load({ any: "p,cost,1,2\na,5,10,\nb,6,30,40" }, periods).printed()).toBe("10 30 0 40 ");
  });
});
