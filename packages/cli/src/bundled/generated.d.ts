// What the build makes for a program that bundles psec, and so has none of its files beside it.

declare module "psec:highs-wasm" {
  const base64: string;
  export default base64;
}

declare module "psec:solver-thread" {
  const source: string;
  export default source;
}

/** The CommonJS form of the `highs` package, which needs no `import.meta`. */
declare module "psec:highs" {
  export { default } from "highs";
}
