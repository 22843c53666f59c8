/** A work in a link's fragment, which a browser sends to no server. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { COMMANDS, isFileName, SETTINGS, type Work, type WorkFile } from "./work.js";

export const LINK_PREFIX = "#work=";
const LARGEST_WORK = 32e6;

function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
}

export function fragmentOf(work: Work): string {
  const files = work.files.map(({ content, ...rest }) =>
    typeof content === "string"
      ? { ...rest, text: content }
      : { ...rest, bytes: toBase64(content) },
  );
  return LINK_PREFIX + toBase64(deflateSync(strToU8(JSON.stringify({ ...work, files }))));
}

function textIn(value: unknown): string {
  if (typeof value !== "string") throw new TypeError();
  return value;
}

/** Nothing if the link is damaged. It may come from anyone, so only what a work has is taken. */
export function workIn(fragment: string): Work | undefined {
  try {
    const text = strFromU8(
      inflateSync(fromBase64(fragment.slice(LINK_PREFIX.length)), {
        out: new Uint8Array(LARGEST_WORK),
      }),
    );
    const given = JSON.parse(text) as Omit<Work, "files"> & { files: Record<string, unknown>[] };
    const files = given.files.map((file): WorkFile => ({
      name: textIn(file.name),
      content: "bytes" in file ? fromBase64(textIn(file.bytes)) : textIn(file.text),
      isInput: file.isInput === true,
    }));
    const names = new Set(files.map(({ name }) => name).filter(isFileName));
    if (
      given.format !== 1 ||
      !COMMANDS.includes(given.command) ||
      !/^\w+$/.test(textIn(given.topic)) ||
      names.size < files.length
    )
      return undefined;
    const settings = Object.fromEntries(
      SETTINGS.map((name) => [name, textIn(given.settings[name] ?? "")]),
    );
    return {
      format: 1,
      title: textIn(given.title).slice(0, 80),
      topic: given.topic,
      command: given.command,
      files,
      settings,
      hasOwnModel: given.hasOwnModel === true,
    };
  } catch {
    return undefined;
  }
}
