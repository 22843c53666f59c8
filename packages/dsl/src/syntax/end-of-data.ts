/** As in AMPL, a data section ends at a statement that gives no data. */
const COMMAND = String.raw`(?:let|options?|solve|display|printf?|fix|unfix|drop|restore|objective|problem|for|repeat|if|model|include|commands|reset|update|suffix|minimize|maximize|subject|subj)\b`;

/** Where the data section that starts at `offset` ends. After its own `end;`, it takes the rest of the file. */
export function endOfData(text: string, offset: number): number {
  const anywhere = new RegExp(`\\b${COMMAND}`, "g");
  anywhere.lastIndex = offset;
  if (!anywhere.test(text)) return text.length;
  const pieces = /#[^\r\n]*|\/\*[^]*?\*\/|'[^'\r\n]*'|"[^"\r\n]*"|;|[^\s;#'"/]+/g;
  const command = new RegExp(`^${COMMAND}`);
  pieces.lastIndex = offset;
  let lastEnd = -1;
  for (let found = pieces.exec(text); found; found = pieces.exec(text)) {
    const [piece] = found;
    if (piece[0] === "#" || piece[0] === "/") continue;
    if (lastEnd >= 0 && piece === "end") break;
    if (lastEnd >= 0 && command.test(piece)) return lastEnd;
    lastEnd = piece === ";" ? pieces.lastIndex : -1;
  }
  return text.length;
}
