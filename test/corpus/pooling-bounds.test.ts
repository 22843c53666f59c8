import { solve } from "psec";
import { describe, test } from "vitest";
import { library } from "../support/command.js";
import { instances } from "../support/corpus.js";
import { expectValue } from "../support/expect-value.js";

const FORMULATIONS = ["p", "pq"];
const all = [...instances("pooling"), ...instances("random-haverly")];

describe.each(["highs", "glpk"])("McCormick bounds with %s", (solver) => {
  const chosen = all.filter(
    ({ name }) => !name.startsWith("randstd") || (name === "randstd12" && solver === "highs"),
  );
  test.each(chosen)("$name", async (instance) => {
    for (const formulation of FORMULATIONS.filter((name) => name in instance)) {
      const model = library(`pooling/${formulation}.pse`);
      const { bound } = await solve({ model, data: [instance.file], relax: "mccormick", solver });
      expectValue(bound, instance[formulation], 2e-7, formulation);
    }
  });
});
