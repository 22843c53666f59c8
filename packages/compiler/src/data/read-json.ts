import {
  counted,
  fail,
  warning,
  type Diagnostic,
  type Limits,
  type ParameterDeclaration,
  type SetDeclaration,
  type Source,
  type Span,
} from "@psec/dsl";
import { addRecord, PlacedMembers, tokenSpan, type Data, type ParameterBlock } from "./data.js";
import { JsonCursor } from "./json-cursor.js";

const rowShape = (members: number): string => `a row of ${counted(members, "member")} and a value`;
const subscriptsHint = ({ name, domain }: ParameterDeclaration): string =>
  `${name} takes ${counted(domain.indices.length, "subscript")}`;

class JsonReader {
  /** The subscripts that lead to the value being read. */
  private readonly path = new PlacedMembers();
  /** By the cursor's rank of a string. */
  private readonly ids: (number | undefined)[] = [];

  constructor(
    private readonly cursor: JsonCursor,
    private readonly data: Data,
  ) {}

  private idOf(rank: number): number {
    while (this.ids.length <= rank) this.ids.push(undefined);
    return (this.ids[rank] ??= this.data.members.of(this.cursor.strings[rank]));
  }

  private readMember(into: PlacedMembers): void {
    const { cursor } = this;
    into.push(
      cursor.at("string")
        ? this.idOf(cursor.rank())
        : this.data.members.of(cursor.scalar("a member: a string or a number")),
      cursor.start,
    );
    cursor.advance();
  }

  readSet(declaration: SetDeclaration, span: Span): void {
    const { cursor, path } = this;
    const { name, dimension, domain } = declaration;
    if (cursor.at("null")) return cursor.advance();
    if (path.ids.length < domain.indices.length) {
      if (!cursor.at("{"))
        cursor.refuse(`an object, as ${name} is an indexed set`, 'write {"a": ["x", "y"]}');
      return cursor.eachProperty((rank, offset) => {
        path.push(this.idOf(rank), offset);
        this.readSet(declaration, tokenSpan(cursor.source, offset));
        path.truncate(path.ids.length - 1);
      });
    }
    if (!cursor.at("[")) cursor.refuse(`an array of the members of ${name}`);
    const { keys, members } = this.data.addSet(declaration, span, true);
    keys.pushFrom(path);
    cursor.eachElement(() => {
      const { start } = cursor;
      const before = members.ids.length;
      if (cursor.at("[")) cursor.eachElement(() => this.readMember(members));
      else this.readMember(members);
      const given = members.ids.length - before;
      if (given === dimension) return;
      const message = `a member of ${name} has ${counted(dimension, "component")}, but this has ${given}`;
      fail("arity", message, tokenSpan(cursor.source, start), {
        related: [{ span: declaration.nameSpan, message: "declared here" }],
      });
    });
  }

  private readValue(declaration: ParameterDeclaration, block: ParameterBlock): void {
    const { cursor, path } = this;
    const { name, values } = declaration;
    if (cursor.at("number") && values !== "symbolic")
      addRecord(block, path, cursor.number(), cursor.start);
    else if (!cursor.at("null")) {
      const isFlag = values === "binary" && (cursor.at("true") || cursor.at("false"));
      const value = isFlag
        ? Number(cursor.at("true"))
        : cursor.scalar(`a value for ${name}`, subscriptsHint(declaration));
      this.data.addValue(declaration, block, path, value, cursor.start);
    }
    cursor.advance();
  }

  private readRow(declaration: ParameterDeclaration, block: ParameterBlock): void {
    const { cursor, path } = this;
    const { start } = cursor;
    const depth = path.ids.length;
    const members = declaration.domain.indices.length - depth;
    if (!cursor.at("["))
      cursor.refuse(rowShape(members), "values match by label, never by position");
    let cells = 0;
    for (let isOpen = cursor.open("]"); isOpen; isOpen = cursor.hasMore("]"), cells++) {
      if (cells < members) this.readMember(path);
      else if (cells === members) this.readValue(declaration, block);
      else cursor.skipValue();
    }
    if (cells !== members + 1)
      fail(
        "arity",
        `expected ${rowShape(members)}, found ${counted(cells, "item")}`,
        tokenSpan(cursor.source, start),
      );
    path.truncate(depth);
  }

  readPart(declaration: ParameterDeclaration, block: ParameterBlock): void {
    const { cursor, path } = this;
    const { start } = cursor;
    const depth = path.ids.length;
    const left = declaration.domain.indices.length - depth;
    if (left === 0 || cursor.at("null")) return this.readValue(declaration, block);
    if (cursor.at("[")) return cursor.eachElement(() => this.readRow(declaration, block));
    if (!cursor.at("{"))
      cursor.refuse(
        `an object or an array of rows for ${declaration.name}`,
        subscriptsHint(declaration),
      );
    for (let isOpen = cursor.open("}"); isOpen; isOpen = cursor.hasMore("}")) {
      const offset = cursor.start;
      path.push(this.idOf(cursor.key(start)), offset);
      if (left === 1) this.readValue(declaration, block);
      else this.readPart(declaration, block);
      path.truncate(depth);
    }
  }
}

/** Reads one JSON object, keyed by set and param name. Returns its warnings. */
export function readJson(source: Source, data: Data, limits: Limits): Diagnostic[] {
  const cursor = new JsonCursor(source, limits);
  const reader = new JsonReader(cursor, data);
  const warnings: Diagnostic[] = [];
  if (!cursor.at("{")) cursor.refuse("an object, keyed by set and param names");
  cursor.eachProperty((rank, offset) => {
    const name = cursor.strings[rank];
    if (name.startsWith("$")) return cursor.skipValue();
    const span = tokenSpan(source, offset);
    const declaration = data.target(name, span);
    if (declaration?.kind === "set") return reader.readSet(declaration, span);
    if (declaration)
      return reader.readPart(declaration, data.addParameter(declaration, span, true));
    const message = `the model does not declare ${name}, so it is ignored`;
    warnings.push(warning("unused-data", message, span, { hint: data.suggest(name) }));
    cursor.skipValue();
  });
  if (!cursor.at("end")) cursor.refuse("the end of the file");
  return warnings;
}
