"""The facility benchmark in Pyomo, written to an LP file: facility.py DATA.json OUT.lp"""
import json
import math
import sys

import pyomo.environ as pyo

with open(sys.argv[1]) as file:
    data = json.load(file)
sites, customers = (range(1, data[name] + 1) for name in ("sites", "customers"))

m = pyo.ConcreteModel()
m.open = pyo.Var(sites, domain=pyo.Binary)
m.serve = pyo.Var(sites, customers, bounds=(0, 1))
m.travel = pyo.Objective(
    expr=pyo.quicksum(
        (1 + (s * 7919 + c * 104729) % 9973 / 100) * m.serve[s, c] for s in sites for c in customers
    )
)
m.served = pyo.Constraint(customers, rule=lambda m, c: pyo.quicksum(m.serve[s, c] for s in sites) == 1)
m.only_if_open = pyo.Constraint(sites, customers, rule=lambda m, s, c: m.serve[s, c] <= m.open[s])
m.opened = pyo.Constraint(expr=pyo.quicksum(m.open.values()) == math.ceil(len(sites) / 10))
m.write(sys.argv[2])
