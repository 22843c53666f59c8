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
import { PlacedMembers, tokenSpan, type Data } from "./data.js";
import { JsonCursor } from "./json-cursor.js";

class JsonReader {
  /** The subscripts that lead to the value being read. */
  private readonly path = new PlacedMembers();

  constructor(
    private readonly cursor: JsonCursor,
    private readonly data: Data,
  ) {}

  private readMember(into: PlacedMembers): void {
    const { cursor } = this;
    into.push(this.data.members.of(cursor.scalar("a member: a string or a number")), cursor.start);
    cursor.advance();
  }

  /** From `{`: calls `read` at each value, with its key added to the path. */
  private eachKeyed(read: (keySpan: () => Span) => void): void {
    const { cursor, path } = this;
    const depth = path.ids.length;
    cursor.eachProperty((key, offset) => {
      path.push(this.data.members.of(key), offset);
      read(() => tokenSpan(cursor.source, offset));
      path.truncate(depth);
    });
  }

  readSet(declaration: SetDeclaration, span: Span): void {
    const { cursor, path } = this;
    const { name, dimension, domain } = declaration;
    if (cursor.at("null")) return cursor.advance();
    if (path.ids.length < domain.indices.length) {
      if (!cursor.at("{"))
        cursor.refuse(`an object, as ${name} is an indexed set`, 'write {"a": ["x", "y"]}');
      return this.eachKeyed((keySpan) => this.readSet(declaration, keySpan()));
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

  readParameter(declaration: ParameterDeclaration, span: Span): void {
    const { cursor, path, data } = this;
    const { name } = declaration;
    const dimension = declaration.domain.indices.length;
    const block = data.addParameter(declaration, span, true);
    const takes = `${name} takes ${counted(dimension, "subscript")}`;

    const readValue = (): void => {
      const isFlag = declaration.values === "binary" && (cursor.at("true") || cursor.at("false"));
      if (!cursor.at("null")) {
        const value = isFlag
          ? Number(cursor.at("true"))
          : cursor.scalar(`a value for ${name}`, takes);
        data.addValue(declaration, block, path, value, cursor.start);
      }
      cursor.advance();
    };

    const readRow = (): void => {
      const { start } = cursor;
      const depth = path.ids.length;
      const shape = `a row of ${counted(dimension - depth, "member")} and a value`;
      if (!cursor.at("[")) cursor.refuse(shape, "values match by label, never by position");
      let cells = 0;
      cursor.eachElement(() => {
        if (depth + cells < dimension) this.readMember(path);
        else if (depth + cells === dimension) readValue();
        else cursor.skipValue();
        cells++;
      });
      if (depth + cells !== dimension + 1) {
        fail(
          "arity",
          `expected ${shape}, found ${counted(cells, "item")}`,
          tokenSpan(cursor.source, start),
        );
      }
      path.truncate(depth);
    };

    const readPart = (): void => {
      if (path.ids.length === dimension || cursor.at("null")) readValue();
      else if (cursor.at("{")) this.eachKeyed(readPart);
      else if (cursor.at("[")) cursor.eachElement(readRow);
      else cursor.refuse(`an object or an array of rows for ${name}`, takes);
    };
    readPart();
  }
}

/** Reads one JSON object, keyed by set and param name. Returns its warnings. */
export function readJson(source: Source, data: Data, limits: Limits): Diagnostic[] {
  const cursor = new JsonCursor(source, limits);
  const reader = new JsonReader(cursor, data);
  const warnings: Diagnostic[] = [];
  if (!cursor.at("{")) cursor.refuse("an object, keyed by set and param names");
  cursor.eachProperty((name, offset) => {
    if (name.startsWith("$")) return cursor.skipValue();
    const span = tokenSpan(source, offset);
    const declaration = data.target(name, span);
    if (declaration?.kind === "set") return reader.readSet(declaration, span);
    if (declaration) return reader.readParameter(declaration, span);
    const message = `the model does not declare ${name}, so it is ignored`;
    warnings.push(warning("unused-data", message, span, { hint: data.suggest(name) }));
    cursor.skipValue();
  });
  if (!cursor.at("end")) cursor.refuse("the end of the file");
  return warnings;
}
