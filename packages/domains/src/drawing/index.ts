export * from "./markup.js";
export * from "./svg.js";
