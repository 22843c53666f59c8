import type { Diagnostic } from "./types.js";
/** A fault in a model, its data or the options. The message is what the command would print. */
export declare class PsecError extends Error {
    readonly diagnostics: readonly Diagnostic[];
    constructor(diagnostics: readonly Diagnostic[]);
}
