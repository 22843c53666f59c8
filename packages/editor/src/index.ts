export { latexDocument, latexParts, type LatexParts } from "./latex/document.js";
export { unusedDeclarations } from "./unused-declarations.js";
export { dataSchema } from "./schema/data-schema.js";
export { dataTemplate } from "./schema/data-template.js";
