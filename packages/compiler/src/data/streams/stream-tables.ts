/** Reads tables with a row for each stream or utility, for a model that includes the library's heat/streams.pse. */
import {
  didYouMean,
  fail,
  warning,
  type Diagnostic,
  type ParameterDeclaration,
  type Span,
} from "@psec/dsl";
import type { Member } from "@psec/problem";
import { PlacedMembers, type Data } from "../data.js";
import { findDeclaration } from "../tables/find-declaration.js";
import { cellSpan, isBlank, type Grid } from "../tables/grid.js";
import { classifyStreams, type NamedStream } from "./classify-streams.js";
import { Converter, quantityIn } from "./quantities.js";
import { isStreamHeader, type Column } from "./stream-header.js";
import { readStreamRows } from "./stream-rows.js";

/** So many rows of titles and notes may stand above the header. */
const ROWS_ABOVE = 20;
const SETS = ["HOT", "COLD", "HOT_UTILITIES", "COLD_UTILITIES"];
const PARAMS = ["t_in", "t_out", "heat_capacity_flow", "utility_cost", "dt_min"];

/** Call `hold` for each table of a run, then `finish`. */
export class StreamTables {
  private readonly held: Grid[] = [];
  private hasOwnSets: boolean = false;
  private readonly units: Converter;
  private readonly warned = new Set<string>();

  constructor(
    private readonly data: Data,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.units = new Converter((one) => this.warnOnce(one));
  }

  private warnOnce(one: Diagnostic): void {
    if (!this.warned.has(one.message)) this.warn(one);
    this.warned.add(one.message);
  }

  get areExpected(): boolean {
    return [...SETS, ...PARAMS].every((name) => this.data.model.declarations.has(name));
  }

  /** Whether this may be a stream table. That is settled once all data is seen. */
  hold(grid: Grid): boolean {
    const { data } = this;
    if (!this.areExpected) return false;
    const header = grid.rows.top(ROWS_ABOVE).find(isStreamHeader);
    const isPlain =
      header?.some(({ text }) => findDeclaration(data, text, ["param"])?.name === "t_in") ?? true;
    const isSet = isPlain && /^(?:hot|cold)$/i.test(grid.name);
    this.hasOwnSets ||= isSet;
    if (header && !isSet) this.held.push(grid);
    return header !== undefined && !isSet;
  }

  private parameter(name: string): ParameterDeclaration | undefined {
    const found = this.data.model.declarations.get(name);
    return found?.kind === "param" ? found : undefined;
  }

  private give(
    name: string,
    subscripts: readonly Member[],
    value: Member | undefined,
    span: Span,
  ): void {
    const { data } = this;
    const declaration = this.parameter(name);
    if (value === undefined || declaration === undefined) return;
    data.target(name, span);
    const last = data.parameters.get(declaration)?.at(-1);
    const block =
      last?.span.source === span.source ? last : data.addParameter(declaration, span, false);
    const key = new PlacedMembers();
    for (const member of subscripts) key.push(data.members.of(member), span.start);
    data.addValue(declaration, block, key, value, span.start);
  }

  private giveSet(name: string, members: readonly Member[], span: Span): void {
    const { data } = this;
    const set = data.target(name, span);
    if (set === undefined) return this.ignore(name, span);
    const block = data.addSet(set, span, false);
    for (const member of members) block.members.push(data.members.of(member), span.start);
  }

  private ignore(name: string, span: Span): void {
    this.warnOnce(
      warning("unused-data", `the model has no ${name}, so this column is ignored`, span),
    );
  }

  private giveStream(stream: NamedStream): void {
    const { name, span, inlet, outlet, duty, capacityFlow, isUtility, cells, row, header } = stream;
    const give = (parameter: string, value: Member | undefined, column?: Column): void =>
      this.give(parameter, [name], value, column ? cellSpan(cells.grid, row[column.at]) : span);
    const { columns } = header;
    const [cost, film] = [columns.cost, columns.film].map((column) =>
      quantityIn(cells, row, column),
    );
    const range = Math.abs(inlet - outlet);
    give("t_in", inlet, columns.supply);
    give("t_out", outlet, columns.target);
    give("film", film && this.units.film(film), columns.film);
    if (isUtility) {
      if (!cost)
        fail("missing-value", `the utility ${name} has no cost`, span, {
          hint: "add a column Cost",
        });
      give("utility_cost", this.units.cost(cost), columns.cost);
      const glides = (columns.glides && row[columns.glides.at].text) || "no";
      if (!/^(?:no?|false|0|-)$/i.test(glides)) {
        if (!this.parameter("utility_glides")) this.ignore("utility_glides", span);
        give("utility_glides", /^(?:y|yes|true|x)$/i.test(glides) ? 1 : glides, columns.glides);
      }
    } else {
      if (range === 0 && !this.parameter("duty"))
        fail("not-data", `${name} boils or condenses, which this model does not allow`, span);
      give("duty", duty && Math.abs(duty), columns.duty);
      give(
        "heat_capacity_flow",
        duty === undefined ? capacityFlow : range && Math.abs(duty) / range,
        columns.capacity,
      );
    }
    for (const column of header.others) {
      const own = findDeclaration(this.data, column.header.text, ["param"]);
      if (own?.domain.indices.length === 1)
        give(own.name, cells.value(own, row[column.at]), column);
      else
        this.warnOnce(
          warning(
            "unused-data",
            `the column '${column.header.text}' is ignored`,
            cellSpan(cells.grid, column.header),
          ),
        );
    }
  }

  private giveForbidden(streams: readonly NamedStream[]): void {
    const pairs = new Map<string, Member[]>();
    let first: Span | undefined;
    for (const { header, row, cells, isHot, family } of streams) {
      const cell = header.columns.forbidden && row[header.columns.forbidden.at];
      if (!cell || isBlank(cell) || cell.text === "-") continue;
      const span = cellSpan(cells.grid, cell);
      first ??= span;
      const opposite = streams.filter((other) => other.isHot !== isHot);
      const names = opposite.map((other) => String(other.family));
      for (const name of names.includes(cell.text) ? [cell.text] : cell.text.split(/\s*[;,|]\s*/)) {
        if (!names.includes(name))
          fail("unknown-name", `there is no ${isHot ? "cold" : "hot"} stream ${name}`, span, {
            hint: didYouMean(name, names),
          });
        for (const own of streams.filter((one) => one.family === family))
          for (const other of opposite.filter((_, at) => names[at] === name)) {
            const pair = isHot ? [own.name, other.name] : [other.name, own.name];
            pairs.set(JSON.stringify(pair), pair);
          }
      }
    }
    if (first) this.giveSet("FORBIDDEN", [...pairs.values()].flat(), first);
  }

  /** Gives back the tables that it held, if other data says what is hot and what is cold. */
  finish(): Grid[] {
    const { data, held, units } = this;
    if (
      this.hasOwnSets ||
      [...data.sets.keys()].some(({ name }) => name === "HOT" || name === "COLD")
    )
      return held;
    if (held.length === 0) return [];
    for (const grid of held) grid.doubts?.forEach(this.warn);
    const tables = held.map((grid) => readStreamRows(grid, units, this.warn));
    const streams = classifyStreams(
      tables.flatMap((table) => table.streams),
      this.warn,
    );
    if (streams.length === 0)
      fail("missing-value", `${held[0].source.name} has a header, but no streams`);
    const { span } = streams[0];
    SETS.forEach((set, at) => {
      const members = streams.filter(
        ({ isHot, isUtility }) => isHot === (at % 2 === 0) && isUtility === at >= 2,
      );
      if (members.length > 0 || at < 2)
        this.giveSet(
          set,
          members.map(({ name }) => name),
          members.at(0)?.span ?? span,
        );
    });
    for (const stream of streams) this.giveStream(stream);
    this.giveForbidden(streams);
    for (const approach of tables.flatMap((table) => table.approaches))
      this.give("dt_min", [], units.difference(approach), approach.span);
    for (const [name, unit] of [
      ["temperature_unit", units.scale],
      ["heat_unit", units.heat],
    ] as const)
      if (![...data.parameters.keys()].some((given) => given.name === name))
        this.give(name, [], unit?.label, span);
    return [];
  }
}
