import { pathToFileURL } from "node:url";

/** The file that holds this code. In a user's CommonJS bundle, `import.meta` is empty. */
export const codeUrl: string = import.meta.url ?? pathToFileURL(__filename).href;
