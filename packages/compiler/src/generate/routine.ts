import {
  DiagnosticError,
  limitError,
  type Declaration,
  type Index,
  type Limits,
  type Span,
  type Term,
} from "@psec/dsl";
import type { TupleSet } from "@psec/problem";
import { Fault, type Site } from "../runtime/fault.js";
import { dependenciesOf } from "./dependencies.js";
import type { Stores } from "./stores.js";

/** JavaScript source. It holds only our own names and numbers, never text from the user. */
export type Code = string;

export interface Binding {
  readonly member: Code;
  /** Present when the index is known to be numeric. */
  readonly number?: Code;
  /** The block that binds it. */
  readonly depth: number;
}

/** A loop's place in a set, which saves looking the same tuple up again. */
export interface Cursor {
  readonly set: TupleSet;
  readonly indices: readonly (Index | undefined)[];
  readonly position: Code;
}

export interface OuterIndices {
  readonly indices: readonly Index[];
  readonly key: Int32Array;
}

export const NO_INDICES: OuterIndices = { indices: [], key: new Int32Array(0) };

interface Block {
  readonly lines: Code[];
  /** The variables that hold hoisted expressions, by their code. */
  readonly hoisted: Map<Code, Code>;
  readonly isLoop: boolean;
}

/** Statements in one generated function, past which a list is cut into smaller functions. */
const LONGEST_RUN = 64;

export function numberCode(value: number): Code {
  return value < 0 ? `(${value})` : String(value);
}

/**
 * One JavaScript function under construction, of the form `(key, argument) => …`.
 * Block 0 runs once, when the function is made; block 1 is its body.
 */
export class Routine<Instance extends Stores = Stores> {
  readonly bindings = new Map<Index, Binding>();
  readonly cursors: Cursor[] = [];
  /** How often the current line is certain to run, if it runs at all. */
  repetitions: number = 1;
  private readonly blocks: Block[] = [];
  private readonly captured = new Map<unknown, Code>();
  private readonly sites: { span: Span; indices: readonly Index[] }[] = [];
  /** The indices in scope. The one at place n lives in the variable `i<n>`. */
  private scope: readonly Index[] = [];
  private widestScope: number = 0;
  private names: number = 0;
  private readonly scratch = new Int32Array(128);

  /** @param owner the declaration that the code belongs to, if any */
  constructor(
    readonly instance: Instance,
    readonly owner?: Declaration,
  ) {
    this.blocks.push({ lines: [], hoisted: new Map(), isLoop: false });
    this.blocks.push({ lines: [], hoisted: new Map(), isLoop: true });
  }

  /** The name under which the code sees a value or function of ours. */
  use(value: unknown): Code {
    let name = this.captured.get(value);
    if (name === undefined) this.captured.set(value, (name = `k${this.captured.size}`));
    return name;
  }

  call(callee: (...operands: never[]) => unknown, ...operands: (Code | number)[]): Code {
    return `${this.use(callee)}(${operands.join(", ")})`;
  }

  site(span: Span): Site {
    return this.sites.push({ span, indices: this.scope }) - 1;
  }

  name(prefix: string): Code {
    return `${prefix}${this.names++}`;
  }

  line(code: Code): void {
    this.blocks[this.blocks.length - 1].lines.push(code);
  }

  /** Evaluates code here, once, so that the result can be used many times. */
  constant(code: Code): Code {
    if (/^(?:\w+|\(-\d+\))$/.test(code)) return code;
    const name = this.name("t");
    this.line(`const ${name} = ${code};`);
    return name;
  }

  variable(initial: Code): Code {
    const name = this.name("v");
    this.line(`let ${name} = ${initial};`);
    return name;
  }

  /** An expression that puts members, each already evaluated, in a shared array and gives it. */
  key(members: readonly Code[]): Code {
    const key = this.use(
      members.length > this.scratch.length ? new Int32Array(members.length) : this.scratch,
    );
    return `(${[...members.map((member, at) => `${key}[${at}] = ${member}`), key].join(", ")})`;
  }

  private nest(header: Code, isLoop: boolean, body: () => void, footer: Code = "}"): void {
    const block: Block = { lines: [], hoisted: new Map(), isLoop };
    const [outerScope, cursors, repetitions] = [this.scope, this.cursors.length, this.repetitions];
    this.blocks.push(block);
    body();
    this.blocks.pop();
    for (const index of this.scope.slice(outerScope.length)) this.bindings.delete(index);
    [this.scope, this.cursors.length, this.repetitions] = [outerScope, cursors, repetitions];
    this.line(`${header} {\n${block.lines.join("\n")}\n${footer}`);
  }

  loop(header: Code, body: () => void): void {
    this.nest(header, true, body);
  }

  /** A block that may not run, such as the body of an `if`. */
  branch(header: Code, body: () => void): void {
    this.nest(header, false, () => {
      this.repetitions = 1;
      body();
    });
  }

  either(condition: Code, whenTrue: () => void, whenFalse: () => void): void {
    // No `else`: code hoisted out of the second branch lands between the two.
    const test = this.constant(condition);
    this.branch(`if (${test})`, whenTrue);
    this.branch(`if (!${test})`, whenFalse);
  }

  /** Emits statements for each item, in pieces small enough for the engine's stack frames. */
  each<Item>(items: readonly Item[], emit: (item: Item) => void): void {
    if (items.length <= LONGEST_RUN) return items.forEach(emit);
    for (let at = 0; at < items.length; at += LONGEST_RUN) {
      this.nest("(() =>", false, () => items.slice(at, at + LONGEST_RUN).forEach(emit), "})();");
    }
  }

  /** Binds an index until the current block ends. */
  bind(index: Index, member: Code, number?: Code): void {
    const name = `i${this.scope.length}`;
    this.scope = [...this.scope, index];
    this.widestScope = Math.max(this.widestScope, this.scope.length);
    this.line(`${name} = ${member};`);
    this.bindings.set(index, { member: name, number, depth: this.blocks.length - 1 });
  }

  /** Binds the indices of the loops around a script's statement. */
  bindOuter({ indices, key }: OuterIndices): this {
    indices.forEach((index, at) => this.bind(index, `${this.use(key)}[${at}]`));
    return this;
  }

  /** Binds indices to the members in the function's `key`. */
  bindKey(indices: readonly Index[]): void {
    indices.forEach((index, at) => this.bind(index, `key[${at}]`));
  }

  binding(index: Index): Binding {
    const binding = this.bindings.get(index);
    if (binding === undefined) throw new Error(`the index ${index.name} is used outside its loop`);
    return binding;
  }

  /** The outermost block in which these terms keep one value. */
  depthOf(terms: readonly Term[]): number {
    let depth = 0;
    for (const term of terms) {
      const { names, isVolatile } = dependenciesOf(term);
      if (isVolatile) return this.blocks.length - 1;
      for (const name of names) {
        if (name.kind === "index") depth = Math.max(depth, this.bindings.get(name)?.depth ?? 0);
      }
    }
    return depth;
  }

  /** Evaluates code that cannot fail in an outer block, and only once. */
  hoist(depth: number, code: Code): Code {
    const { lines, hoisted } = this.blocks[depth];
    let name = hoisted.get(code);
    if (name === undefined) {
      hoisted.set(code, (name = this.name("h")));
      lines.push(`const ${name} = ${code};`);
    }
    return name;
  }

  /**
   * Keeps a costly term's value across the loops that it does not depend on. The term is still
   * evaluated where it stands, so it raises just the errors that it would have raised.
   */
  remember(term: Term, emit: () => Code): Code {
    const depth = this.depthOf([term]);
    const isRepeated = this.blocks.some((block, at) => at > Math.max(depth, 1) && block.isLoop);
    const isCalledAgain = depth === 0 && this.scope.length > 0;
    if (!isRepeated && !isCalledAgain) return emit();
    const name = this.name("m");
    this.blocks[depth].lines.push(`let ${name};`);
    this.branch(`if (${name} === undefined)`, () => this.line(`${name} = ${emit()};`));
    return name;
  }

  /** Makes the code raise an error if it ever gets here. */
  raise(failure: DiagnosticError): void {
    this.line(`throw ${this.use(failure)};`);
  }

  /** Refuses the owner if `amount`, which may be code, passes a limit. */
  enforce(limit: keyof Limits, amount: Code | number, span: Span): void {
    const { limits } = this.instance;
    if (typeof amount === "number" && amount <= limits[limit]) return;
    const subject = this.owner?.name ?? "this expression";
    const failure = new DiagnosticError([limitError(limits, limit, subject, span)]);
    this.line(`if (${amount} > ${limits[limit]}) throw ${this.use(failure)};`);
  }

  /** Gives a fault its place, and says which row and indices were being worked on. */
  private explain(failure: unknown, values: readonly number[]): unknown {
    if (!(failure instanceof Fault)) return failure;
    const { members } = this.instance;
    const { span, indices } = this.sites[failure.site];
    const own = this.owner?.domain.indices ?? [];
    const isInside = own.length > 0 && own.every((index, at) => indices[at] === index);
    const context = indices.flatMap((index, at) =>
      index.name === undefined ? [] : [`${index.name} = ${members.literal(values[at])}`],
    );
    const parts = context.length > 0 ? [`where ${context.join(", ")}`] : [];
    if (isInside && this.owner) {
      parts.unshift(`in ${members.subscripted(this.owner.name, values.slice(0, own.length))}`);
    }
    const { diagnostic } = failure;
    const notes = [...(diagnostic.notes ?? []), ...(parts.length > 0 ? [parts.join(", ")] : [])];
    return new DiagnosticError([{ ...diagnostic, span, notes }]);
  }

  finish<Signature extends (...operands: never[]) => unknown>(result: Code = ""): Signature {
    const indices = Array.from({ length: this.widestScope }, (_, at) => `i${at}`);
    const explain = this.use((failure: unknown, values: number[]) => this.explain(failure, values));
    const source = [
      '"use strict";',
      ...[...this.captured.values()].map((name, at) => `const ${name} = captured[${at}];`),
      this.blocks[0].lines.join("\n"),
      "return function (key, argument) {",
      ...indices.map((name) => `let ${name} = 0;`),
      "try {",
      this.blocks[1].lines.join("\n"),
      `return ${result};`,
      `} catch (failure) { throw ${explain}(failure, [${indices.join(", ")}]); }`,
      "};",
    ].join("\n");
    const make = new Function("captured", source) as (captured: unknown[]) => Signature;
    return make([...this.captured.keys()]);
  }
}
