/** MathProg data: lists, slices, tables and transposed tables. */
import {
  counted,
  didYouMean,
  fail,
  type DataDeclaration,
  type ParameterDeclaration,
  type Source,
  type Span,
} from "@psec/dsl";
import type { Member } from "@psec/problem";
import { DatScanner } from "./dat-scanner.js";
import { addRecord, PlacedMembers, type Data, type ParameterBlock } from "./data.js";

/** A tuple being filled in. Records supply the members at `free`; a slice fixed the others. */
class Template {
  readonly tuple = new PlacedMembers();
  free: number[] = [];
  isTransposed: boolean = false;

  constructor(readonly dimension: number) {
    for (let at = 0; at < dimension; at++) this.tuple.push(0, 0);
    this.reset();
  }

  reset(): void {
    this.free = [];
    for (let at = 0; at < this.dimension; at++) this.free.push(at);
  }

  set(component: number, id: number, offset: number): void {
    this.tuple.ids.items[component] = id;
    this.tuple.offsets.items[component] = offset;
  }
}

/** How the records of one statement are stored. */
interface Receiver {
  readonly declaration: DataDeclaration;
  readonly template: Template;
  /** Takes the record whose free members were just read. */
  record(): void;
  /** Takes the table cell that the scanner is at, without passing it. */
  cell(): void;
}

class DatReader {
  constructor(
    private readonly scanner: DatScanner,
    private readonly data: Data,
  ) {}

  readAll(): void {
    const { scanner } = this;
    while (!scanner.at("end") && !scanner.atWord("end")) {
      if (scanner.atWord("data")) {
        scanner.advance();
        scanner.expect(";");
        continue;
      }
      if (scanner.skip(";")) continue;
      const isSet = scanner.atWord("set");
      if (!isSet && !scanner.atWord("param") && !scanner.atWord("var")) {
        scanner.refuse("set or param", didYouMean(String(scanner.value), ["set", "param"]));
      }
      scanner.advance();
      if (isSet) this.readSet();
      else if (scanner.at(":") || scanner.atWord("default")) this.readColumns();
      else this.readParameter();
    }
  }

  private readName<Kind extends "set" | "param">(
    kind: Kind,
  ): [DataDeclaration & { kind: Kind }, Span] {
    const { scanner, data } = this;
    const [name, span] = [scanner.value, scanner.span()];
    if (!scanner.at("value") || typeof name !== "string")
      return scanner.refuse(`the name of a ${kind}`);
    const declaration = data.target(name, span);
    if (declaration === undefined) {
      fail("unknown-name", `the model does not declare ${name}`, span, {
        hint: data.suggest(name),
      });
    }
    if (declaration.kind !== kind)
      fail("type", `${name} is a ${declaration.kind}, not a ${kind}`, span);
    scanner.advance();
    return [declaration as DataDeclaration & { kind: Kind }, span];
  }

  private current(expected: string): Member {
    if (!this.scanner.at("value")) this.scanner.refuse(expected);
    return this.scanner.value;
  }

  private readMember(template: Template, component: number): void {
    const { scanner } = this;
    if (!scanner.at("value")) {
      const hint = `each record here starts with ${counted(template.free.length, "member")}`;
      scanner.refuse("another member", hint);
    }
    template.set(component, scanner.member(this.data.members), scanner.start);
    scanner.advance();
  }

  private readFreeMembers(template: Template): void {
    for (let at = 0; at < template.free.length; at++) {
      this.readMember(template, template.free[at]);
      this.scanner.skip(",");
    }
  }

  /** Reads `(a,*,b)` or `[a,*,b]`, from its opening bracket. */
  private readSlice(name: string, template: Template, closing: ")" | "]"): void {
    const { scanner } = this;
    const opening = scanner.span();
    const wrongLength = (): never =>
      fail(
        "arity",
        `${name} needs ${counted(template.dimension, "member")} in these brackets`,
        opening,
      );
    template.free = [];
    template.isTransposed = false;
    let component = 0;
    do {
      scanner.advance();
      if (component === template.dimension) wrongLength();
      if (scanner.skip("*")) template.free.push(component);
      else this.readMember(template, component);
      component++;
    } while (scanner.at(","));
    scanner.expect(closing);
    if (component < template.dimension) wrongLength();
  }

  private skipTransposition(template: Template): boolean {
    const { scanner } = this;
    const { start } = scanner;
    if (template.dimension < 2 || !scanner.skip("(")) return false;
    if (scanner.atWord("tr")) {
      scanner.advance();
      if (scanner.skip(")")) return (template.isTransposed = true);
    }
    scanner.rewind(start);
    return false;
  }

  private readTable({ declaration, template, cell }: Receiver): void {
    const { scanner, data } = this;
    if (template.free.length !== 2) {
      const open = counted(template.free.length, "open position");
      fail(
        "arity",
        `a table gives 2 members, but ${declaration.name} has ${open} here`,
        scanner.span(),
        {
          hint: "fix the others with a slice, such as [*,*,a]",
        },
      );
    }
    scanner.skip(":");
    const [down, across] = template.isTransposed ? template.free.toReversed() : template.free;
    const labels = new PlacedMembers();
    for (; !scanner.skip(":="); scanner.advance()) {
      labels.push(data.members.of(this.current("a column's label or ':='")), scanner.start);
    }
    while (scanner.at("value")) {
      this.readMember(template, down);
      for (let column = 0; column < labels.ids.length; column++) {
        template.set(across, labels.ids.items[column], labels.offsets.items[column]);
        if (!scanner.at("value")) {
          scanner.refuse(
            "another cell",
            `each row of this table has ${counted(labels.ids.length, "cell")}`,
          );
        }
        cell();
        scanner.advance();
      }
    }
  }

  private readRecords(receiver: Receiver): void {
    const { scanner } = this;
    const { declaration, template } = receiver;
    const isSet = declaration.kind === "set";
    while (!scanner.skip(";")) {
      if (scanner.skip(",") || scanner.skip(":=")) continue;
      if (scanner.at("value")) {
        this.refuseNextStatement();
        this.readFreeMembers(template);
        receiver.record();
      } else if (scanner.at(":") || this.skipTransposition(template)) this.readTable(receiver);
      else if (scanner.at(isSet ? "(" : "[")) {
        this.readSlice(declaration.name, template, isSet ? ")" : "]");
        if (isSet && template.free.length === 0) {
          receiver.record();
          template.reset();
        }
      } else scanner.refuse(`data for ${declaration.name} or ';'`);
    }
  }

  /** `param x :=` in the middle of data means that a semicolon is missing. */
  private refuseNextStatement(): void {
    const { scanner } = this;
    if (!scanner.atWord("param") && !scanner.atWord("set")) return;
    const { start } = scanner;
    scanner.advance();
    const isName = scanner.at("value") && this.data.model.declarations.has(String(scanner.value));
    const isStatement = isName || scanner.at(":");
    scanner.rewind(start);
    if (isStatement) scanner.refuse("';'", "end the statement above with ';'");
  }

  private readSet(): void {
    const { scanner } = this;
    const [declaration, span] = this.readName("set");
    const block = this.data.addSet(declaration, span, false);
    const subscript = new Template(declaration.domain.indices.length);
    if (scanner.at("[")) this.readSlice(declaration.name, subscript, "]");
    if (subscript.free.length > 0) {
      const needs = counted(subscript.dimension, "subscript");
      fail(
        "arity",
        `${declaration.name} needs ${needs}, as in set ${declaration.name}[…] :=`,
        span,
      );
    }
    block.keys.pushFrom(subscript.tuple);
    const template = new Template(declaration.dimension);
    const record = (): void => block.members.pushFrom(template.tuple);
    const cell = (): void => {
      if (scanner.atWord("+")) record();
      else if (!scanner.atWord("-")) scanner.refuse("+ or -");
    };
    this.readRecords({ declaration, template, record, cell });
  }

  private readDefault(): { value: Member; span: Span } | undefined {
    const { scanner } = this;
    if (!scanner.atWord("default")) return undefined;
    scanner.advance();
    const fallback = { value: this.current("a default value"), span: scanner.span() };
    scanner.advance();
    return fallback;
  }

  private openParameter(
    declaration: ParameterDeclaration,
    span: Span,
    fallback?: { value: Member; span: Span },
  ): ParameterBlock {
    const block = this.data.addParameter(declaration, span, false);
    if (fallback) {
      const value = this.data.encode(declaration, fallback.value, span.source, fallback.span.start);
      block.fallback = { value, span: fallback.span };
    }
    return block;
  }

  /** Stores the value that the scanner is at. A lone `.` gives none. */
  private takeValue(
    declaration: ParameterDeclaration,
    block: ParameterBlock,
    template: Template,
  ): void {
    const { scanner } = this;
    if (!scanner.at("value")) scanner.refuse(`a value for ${declaration.name}`);
    if (!Number.isNaN(scanner.number) && declaration.values !== "symbolic")
      addRecord(block, template.tuple, scanner.number, scanner.start);
    else if (!scanner.atWord("."))
      this.data.addValue(declaration, block, template.tuple, scanner.value, scanner.start);
  }

  private readParameter(): void {
    const [declaration, span] = this.readName("param");
    const block = this.openParameter(declaration, span, this.readDefault());
    const template = new Template(declaration.domain.indices.length);
    const cell = (): void => this.takeValue(declaration, block, template);
    const record = (): void => {
      cell();
      this.scanner.advance();
    };
    this.readRecords({ declaration, template, record, cell });
  }

  /** `param : SET : a b := …`, a column for each param. */
  private readColumns(): void {
    const { scanner, data } = this;
    const fallback = this.readDefault();
    scanner.expect(":");
    const { start } = scanner;
    const namesSet = scanner.skip("value") && scanner.at(":");
    scanner.rewind(start);
    const [set, setSpan] = namesSet ? this.readName("set") : [];
    scanner.skip(":");
    const columns: [ParameterDeclaration, ParameterBlock][] = [];
    do {
      const [declaration, span] = this.readName("param");
      columns.push([declaration, this.openParameter(declaration, span, fallback)]);
      scanner.skip(",");
    } while (!scanner.skip(":="));

    const template = new Template(columns[0][0].domain.indices.length);
    for (const [{ name, domain }, { span }] of columns) {
      if (domain.indices.length === template.dimension && template.dimension > 0) continue;
      fail(
        "arity",
        `${name} cannot be a column here: all need the same number of subscripts`,
        span,
      );
    }
    if (set && (set.dimension !== template.dimension || set.domain.indices.length > 0)) {
      const members = counted(template.dimension, "component");
      fail("arity", `${set.name} must be a plain set whose members have ${members}`, setSpan);
    }
    const members = set && setSpan && data.addSet(set, setSpan, false).members;
    while (!scanner.skip(";")) {
      if (scanner.skip(",")) continue;
      this.refuseNextStatement();
      this.readFreeMembers(template);
      members?.pushFrom(template.tuple);
      for (const [declaration, block] of columns) {
        this.takeValue(declaration, block, template);
        scanner.advance();
        scanner.skip(",");
      }
    }
  }
}

/** @param start and `end` limit the data, for a `data;` section inside a model */
export function readDat(
  source: Source,
  data: Data,
  start: number = 0,
  end: number = source.text.length,
): void {
  new DatReader(new DatScanner(source, start, end), data).readAll();
}
