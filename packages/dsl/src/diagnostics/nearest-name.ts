import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 200;

function sortedLetters(name: string): string {
  return [...name].sort().join("");
}

/** The candidate that `name` is most likely a slip for, if any is close. */
function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  let least = Math.floor((wanted.length + 1) / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const lowered = candidate.toLowerCase();
    let edits = distance(wanted, lowered);
    // Two swapped letters are one slip, though they are two edits.
    if (edits === 2 && sortedLetters(wanted) === sortedLetters(lowered)) edits = 1;
    if (edits < least) {
      least = edits;
      nearest = candidate;
    }
  }
  return nearest;
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `did you mean ${nearest}?`;
}
