export * from "./axes.js";
export * from "./markup.js";
export * from "./svg.js";
export * from "./chart.js";
