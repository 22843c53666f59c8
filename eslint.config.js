import { builtinModules } from "node:module";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The packages that each one may import. */
const ALLOWED = {
  dsl: [],
  problem: ["dsl"],
  compiler: ["dsl", "problem"],
  solvers: ["dsl", "problem", "compiler"],
  domains: ["dsl", "problem", "compiler", "solvers"],
  editor: ["dsl"],
  core: ["dsl", "problem", "compiler", "solvers", "domains", "domains/drawing", "editor"],
  playground: [
    "dsl",
    "problem",
    "compiler",
    "solvers",
    "domains",
    "editor",
    "editor/server",
    "core",
    "core/types",
  ],
  cli: [
    "dsl",
    "problem",
    "compiler",
    "solvers",
    "domains",
    "editor",
    "editor/format",
    "editor/server",
    "core",
    "core/types",
  ],
};

const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.browser));

function layer([name, allowed]) {
  const patterns = [
    {
      regex: `^@psec/(?!(?:${allowed.join("|")})$)|^psec$|^(?:\\.\\./)+(?:${Object.keys(ALLOWED).join("|")})/src/`,
      message: `${name} may import only: ${allowed.join(", ") || "no other package"}.`,
    },
  ];
  const isPortable = name !== "cli";
  if (isPortable) {
    patterns.push({
      regex: `^node:|^(?:${builtinModules.join("|")})$`,
      message: "Only cli may use Node.",
    });
  }
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": [
        "error",
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
          message,
        })),
      ],
      "no-restricted-globals": ["error", ...(isPortable ? NODE_GLOBALS : [])],
    },
  };
}

export default typescript.config(
  { ignores: ["**/dist", "test/compatibility/*/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["packages/*/src/**", "bench/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      eqeqeq: "error",
    },
  },
  Object.entries(ALLOWED).map(layer),
);
