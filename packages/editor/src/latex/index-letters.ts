/** In `param cost{INPUTS}` the index has no name. It gets the one that the model uses for that set elsewhere. */
import {
  spanText,
  type Component,
  type Declaration,
  type Index,
  type Indexing,
  type IndexingEntry,
} from "@psec/dsl";

function setName({ set }: IndexingEntry): string {
  return set.kind === "set" ? set.declaration.name : spanText(set.span);
}

function nameOf(part: Component): string | undefined {
  return part.kind === "index" ? part.name : undefined;
}

export function withIndexLetters(declarations: readonly Declaration[]): Declaration[] {
  const habits = new Map<string, (string | undefined)[]>();
  const declared = declarations.map(({ name }) => name);
  for (const entry of declarations.flatMap(({ domain }) => domain.entries).toReversed()) {
    const names = entry.components.map(nameOf);
    if (!names.includes(undefined)) habits.set(setName(entry), names);
  }
  return declarations.map((declaration) => {
    const taken = new Set([...declared, ...(spanText(declaration.span).match(/\w+/g) ?? [])]);
    const named = (part: Index, habit: string | undefined): Index => {
      const name = [...(habit ? [habit] : []), ..."ijklmnpqrs"].find(
        (letter) => !taken.has(letter),
      );
      if (name) taken.add(name);
      return Object.assign(part, { name });
    };
    const entries = declaration.domain.entries.map((entry) => ({
      ...entry,
      components: entry.components.map((part, at) =>
        part.kind === "index" && part.name === undefined
          ? named(part, habits.get(setName(entry))?.[at])
          : part,
      ),
    }));
    const indices = entries.flatMap(({ components }) =>
      components.filter((part) => part.kind === "index"),
    );
    const domain: Indexing = { ...declaration.domain, entries, indices };
    return { ...declaration, domain };
  });
}
