/** Stands in for `glpk.js` in the API's build. That is under the GPL, so a user's bundler must not take it in. */
import { pathToFileURL } from "node:url";
import { installedFile } from "./installed.js";

export default async function loadGlpk(...options: unknown[]): Promise<unknown> {
  const file = installedFile("glpk.js/node");
  if (file === undefined) throw new Error("install the package glpk.js beside this program");
  const { default: load } = (await import(pathToFileURL(file).href)) as {
    default: (...options: unknown[]) => unknown;
  };
  return load(...options);
}
