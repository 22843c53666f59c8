import { heat, solve } from "psec";
import { expect, test } from "vitest";
import { failure } from "./support/api.js";
import { library } from "./support/command.js";

const targets = (text, options = {}) =>
  heat.targets({ data: [{ name: "streams.csv", text }], set: { dt_min: 10 }, ...options });
/** The textbook's four streams need 20 of heating and 60 of cooling, and pinch at 90/80. */
const FOUR = [
  ["C1", 20, 135, 2],
  ["H2", 170, 60, 3],
  ["C3", 80, 140, 4],
  ["H4", 150, 30, 1.5],
];
const table = (header, row = (own) => own, gap = ",") =>
  [header, ...FOUR.map((own) => row(own).join(gap))].join("\n");
const PLAIN = table("Stream,Ts,Tt,CP");

test.each([
  ["short headers", PLAIN],
  ["the model's own names", table("name,t_in,t_out,heat_capacity_flow")],
  [
    "long headers",
    table(
      "Stream name,Supply temperature (°C),Target temperature (°C),Heat capacity flow rate [kW/°C]",
    ),
  ],
  ["units in the names", table("id,T_in_C,T_out_C,mCp_kW_per_K")],
  [
    "a title, a row of units and a total",
    `${table("Site A\nName,Inlet,Outlet,FCp\n,°C,°C,kW K-1")}\nTotal,,,10.5`,
  ],
  ["no names", table("Tin,Tout,CP", (row) => row.slice(1))],
  [
    "decimal commas",
    table("Nr;T in;T out;CP", (row) => row.map((cell) => String(cell).replace(".", ",")), ";"),
  ],
  [
    "signed duties",
    table("Stream,Ts,Tt,ΔH (kW)", ([name, a, b, flow]) => [name, a, b, flow * (b - a)]),
  ],
  [
    "both, in other units",
    table("Stream,Ts (°C),Tt (K),Q (kW),CP (W/K)", ([name, a, b, flow]) => [
      name,
      a,
      b + 273.15,
      flow * Math.abs(b - a),
      1000 * flow,
    ]),
  ],
  [
    "mass flows",
    table("Stream,Ts,Tt,Flow (t/h),Cp (kJ/kg K)", ([name, a, b, flow]) => [
      name,
      a,
      b,
      1.8 * flow,
      2,
    ]),
  ],
  [
    "units in the cells",
    table("Stream,Ts,Tt,CP", ([name, a, b, flow]) => [
      name,
      `${a} °C`,
      `${1.8 * b + 32}°F`,
      `${flow} kW/K`,
    ]),
  ],
  ["segments", PLAIN.replace("H2,170,60,3", "H2,170,100,3\n,100,60,3")],
  [
    "groups",
    "Hot streams\nName,Ts,Tt,CP\nH2,170,60,3\nH4,150,30,1.5\n\nCold streams\nName,Ts,Tt,CP\nC1,20,135,2\nC3,80,140,4",
  ],
])("a table with %s gives the textbook's targets", async (_, text) => {
  expect(await targets(text)).toMatchObject({
    ...{ status: "optimal", cost: null, pinches: [{ hot: 90, cold: 80 }] },
    ...{ heating: expect.closeTo(20, 8), cooling: expect.closeTo(60, 8) },
  });
});

test("a CP for each kelvin is converted for temperatures in Fahrenheit, and so is dt_min", async () => {
  const text = table("ΔTmin = 10 K\nStream,Ts (°F),Tt (°F),CP (kW/K)", ([name, a, b, flow]) => [
    name,
    1.8 * a + 32,
    1.8 * b + 32,
    flow,
  ]);
  const { heating, pinches, svg } = await targets(text, { set: {}, svg: true });
  expect([heating, pinches]).toEqual([expect.closeTo(20, 8), [{ hot: 194, cold: 176 }]]);
  expect(svg).toMatch(/Temperature \(°F\)[^]*heating 20 kW/);
});

test("utilities may follow in a table of their own, with prices for other units, for any model of the streams", async () => {
  const text = `${table("Stream,Ts,Tt,CP (MW/K)")}\nUtility,Ts,Tt,Price ($/kW)\nsteam,200,200,10\nwater,10,15,1`;
  expect(await targets(text)).toMatchObject({ cost: 260_000, utilities: { steam: 20, water: 60 } });
  const solved = await solve({
    model: library("heat/utility.pse"),
    data: [{ name: "s.csv", text }],
    set: { dt_min: 10 },
  });
  expect(solved.objective).toBeCloseTo(260_000, 3);
});

test("latent heat takes its side from a word, or from the signs of the other duties", async () => {
  const byWord = await targets("Name,Type,Ts,Tt,Duty\nh,,150,50,200\nc,boiling,100,100,100");
  const bySign = await targets("Name,Ts,Tt,Duty\nh,150,50,-200\nc,100,100,100\nd,20,30,5");
  expect([byWord.heating, bySign.heating]).toEqual([20, 20]);
});

test("a forbidden match is read, and the range is as asked", async () => {
  const { range } = await targets("Name,Ts,Tt,CP,Forbidden\nh,150,50,1,c\nc,40,100,1,", {
    vary: { dt_min: "0..10 by 10" },
  });
  expect(range).toMatchObject(
    [0, 10].map((dtMin) => ({ dtMin, heating: expect.closeTo(60), cooling: expect.closeTo(100) })),
  );
});

test.each([
  ["Name,Ts,Tt,CP\nc,100,100,5", "c stays at 100, so it needs a duty"],
  ["Name,Ts,Tt,Duty\nc,100,100,5", "nothing tells whether this is hot or cold"],
  ["Name,Type,Ts,Tt,CP\nc,hot,20,100,5", "called hot, but it goes from 20 to 100"],
  ["Name,Ts,Tt,CP,Duty\nc,20,100,5,0.4", "this duty is 0.4, but the heat capacity flow gives 400"],
  ["Name,Ts,Tt,CP (kW)\nc,20,100,5", "'kW' is not a unit that psec knows for this column"],
  ["Name,Ts,Tt,CP\nc,20,,5", "no target temperature"],
  ["Name,Ts,Tt,CP\nc,20,hot,5", "Tt needs a number, not 'hot'"],
  ["Name,Ts,Tt,CP\nc,20,100,", "no heat capacity flow and no duty"],
  ["Name,Ts,Tt,CP\nc,20,100,1,5", "more cells than the header"],
  ["Name,Ts (K),Tt (K),CP\nc,-20,100,1", "below absolute zero"],
  ["Name,Ts,Tt,CP,Forbidden\nc,20,100,1,x", "there is no hot stream x"],
  ["Name,Type,Ts,Tt\ns,hot utility,200,200", "the utility s has no cost"],
])("%j is refused at its place", async (text, message) => {
  const said = await failure(targets(text));
  expect([said.includes(message), said.includes("streams.csv:2")], said).toEqual([true, true]);
});

test("a name that is given twice is refused, and an unknown column is reported", async () => {
  expect(await failure(targets(`${PLAIN}\nC1,30,40,1`))).toContain("C1 is given twice");
  const warnings = [];
  await targets(
    table("Stream,Ts,Tt,CP,DT cont", (row) => [...row, 5]),
    { onWarning: ({ message }) => warnings.push(message) },
  );
  expect(warnings).toEqual(["the column 'DT cont' is ignored"]);
});
