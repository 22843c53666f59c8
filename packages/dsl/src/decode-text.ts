import { fail, warning, type Diagnostic } from "./diagnostics/diagnostic.js";
import type { Source } from "./diagnostics/source.js";

/** UTF-16 shows in its byte-order mark, or in the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    (side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (failure) {
    if (failure instanceof TypeError) return undefined;
    throw failure;
  }
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark; failing those, Windows-1252, with a warning. */
export function decodeText(
  name: string,
  bytes: Uint8Array,
  warn: (warning: Diagnostic) => void,
): Source {
  const order = utf16Order(bytes);
  const unicode = decodeStrictly(order ?? "utf-8", bytes);
  // Unless it streams, Node takes this encoding for Latin-1.
  const text = unicode ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
  if (text.includes("\0")) {
    fail("encoding", `${name} is not a text file`, undefined, {
      hint: "save it as text, in UTF-8",
    });
  }
  // DOS editors end a file with Ctrl-Z.
  const source = { name, text: text.endsWith("\x1a") ? text.slice(0, -1) : text };
  if (unicode === undefined) {
    const start = bytes.findIndex((byte) => byte > 0x7f);
    const hint = "if this character is wrong, save the file in UTF-8";
    warn(
      warning(
        "encoding",
        `${name} is not UTF-8, and is read as Windows-1252`,
        { source, start, end: start + 1 },
        { hint },
      ),
    );
  }
  return source;
}
