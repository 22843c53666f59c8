import { documentationOf, type Declaration, type LoadedModel } from "@psec/dsl";

/** The comment beside or directly above a declaration, in whichever file declares it. */
export function documentationIn(
  { trees }: LoadedModel,
  { span }: Pick<Declaration, "span">,
): string | undefined {
  const tree = trees.find(({ source }) => source === span.source);
  return tree && documentationOf(tree, span);
}
