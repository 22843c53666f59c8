import type { Relaxation, Rewrites } from "@psec/compiler";
import { counted } from "@psec/dsl";

/** What was rewritten with no loss. */
export function exactNotes(rewrites: Rewrites): string[] {
  const kinds: [number, string, string][] = [
    [rewrites.fixedProducts, "product", "with a fixed factor"],
    [rewrites.binaryProducts, "product", "with a binary"],
    [rewrites.integerProducts, "product", "with a small integer"],
    [rewrites.convexMaxima, "abs, min or max term", "without binaries"],
    [rewrites.maxima, "abs, min or max term", "by cases"],
    [rewrites.implications, "implication", "by big-M"],
    [rewrites.hullImplications, "implication", "by the hull"],
  ];
  const parts = kinds.flatMap(([count, noun, how]) =>
    count > 0 ? [`${counted(count, noun)} ${how}`] : [],
  );
  return parts.length > 0 ? [`Rewritten exactly: ${parts.join("; ")}.`] : [];
}

/** What was loosened, so that the file's optimum is only a bound. */
export function relaxedNotes(
  { name }: Relaxation,
  products: number,
  hasLostIntegrality: boolean,
  noun: string,
): string[] {
  const parts = [
    ...(products > 0 ? [`${counted(products, noun)} by ${name}`] : []),
    ...(hasLostIntegrality ? ["integrality is dropped"] : []),
  ];
  return parts.length > 0
    ? [`RELAXED: ${parts.join("; ")}. The optimum of this file is a bound, not a solution.`]
    : [];
}
