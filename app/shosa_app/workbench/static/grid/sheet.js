// A spreadsheet over a model: sorting, filtering, and every way of changing cells.
//
// A model has `columns()`, `rows()` and `save(rows, group)`. A row is {id, data}, and is never changed in place.
// It may have `problems(row)`, which gives problems whose fields are columns' ids; `keyOf(row)`, the row's member;
// `copied(data)`, for a row that is duplicated; and `live`, if each key that is typed is saved at once.

import { $, _, element, isWithin } from "../dom.js";
import { abandon, allPending, byId, isPending, newId, state } from "../store.js";
import { Unfit } from "./columns.js";
import { Editor } from "./editor.js";
import { View } from "./view.js";

const byText = new Intl.Collator(undefined, { numeric: true }).compare;
const isEmpty = (data) => Object.values(data).every((value) => value === "");
const span = (first, last) => Array.from({ length: last - first + 1 }, (_none, offset) => first + offset);

export class Sheet extends EventTarget {
  model = null;
  // {id, reversed} of a column, and a test of rows. Both apply when they are set, so no row runs away from an edit.
  sort = null;
  #passes = null;
  #order = null;
  #known = [];
  // The row as it was before the cell that is being edited, and what marks that edit's changes as one.
  #edit = null;
  #placing = 0;

  constructor(frame) {
    super();
    this.view = new View($(".cells", frame), this);
    this.editor = new Editor(frame, this);
  }

  get row() {
    return this.view.rows[this.view.anchor.row];
  }

  get column() {
    return this.view.columns[this.view.anchor.column];
  }

  get firstEditable() {
    return this.view.columns.findIndex((column) => column.set);
  }

  show(model) {
    this.editor.commit();
    [this.model, this.sort, this.#passes, this.#order] = [model, null, null, null];
    this.view.reset();
    this.refresh();
    this.view.select({ row: 0, column: this.firstEditable });
  }

  refresh() {
    const { view, model } = this;
    const [all, active] = [model.rows(), this.column?.id];
    if (this.#order && all !== this.#known) {
      const [listed, known] = [new Set(this.#order), byId(this.#known)];
      this.#order.push(...all.filter(({ id }) => !known.has(id) && !listed.has(id)).map(({ id }) => id));
    }
    this.#known = all;
    view.rows = this.#order ? this.#order.map((id) => byId(all).get(id)).filter(Boolean) : all;
    // While a cell is edited, no column comes or goes beside it.
    if (!this.editor.mode) view.columns = model.columns();
    const shift = Math.max(view.columns.findIndex(({ id }) => id === active) - view.anchor.column, 0);
    const shifted = ({ row, column }) => ({ row, column: column + shift });
    view.draw();
    view.select(shifted(view.anchor), shifted(view.corner), false);
  }

  // `passes` is a test of rows, or null for all.
  arrange(passes = this.#passes) {
    this.editor.commit();
    this.#passes = passes;
    const column = this.view.columns.find(({ id }) => id === this.sort?.id);
    let rows = this.model.rows().filter(passes ?? Boolean);
    if (column) {
      const measure = (row) => column.rank?.(row) ?? (column.numeric ? parseFloat(this.text(row, column)) : NaN);
      const keyed = rows.map((row) => [row, measure(row), this.text(row, column)]);
      const compare = (one, other) => (one[1] - other[1] || byText(one[2], other[2])) * (this.sort.reversed ? -1 : 1);
      rows = keyed.sort((one, other) => !one[2] - !other[2] || compare(one, other)).map(([row]) => row);
    }
    this.#order = column || passes ? rows.map(({ id }) => id) : null;
    this.refresh();
    this.view.select({ row: 0, column: this.view.anchor.column });
  }

  // A third time brings back the job's own order.
  headed(column) {
    if (!column) return;
    const again = this.sort?.id === column.id;
    this.sort = again && this.sort.reversed ? null : { id: column.id, reversed: again };
    this.arrange();
    this.editor.focus();
  }

  text(row, column) {
    return row ? column.get(row.data, row) : "";
  }

  // A problem stands in the cell that it names, or in that of the record which holds it, or else in the row's first.
  problems(row, column) {
    const { columns } = this.view;
    const holder = ({ field }) =>
      columns.find(({ id }) => id === field) ??
      columns.find(({ id }) => isWithin(field, id)) ??
      columns[this.firstEditable];
    return row && column.set ? (this.model.problems?.(row) ?? []).filter((one) => holder(one) === column) : [];
  }

  explained(row, column) {
    const words = ({ missing, field, message }) => (missing && field === column.id ? _("This is needed.") : message);
    return this.problems(row, column).map(words).join("\n");
  }

  // All that the look of a row depends on.
  looks(index) {
    const row = this.view.rows[index];
    const key = row && this.model.keyOf?.(row);
    return key ? [row, isPending(key), state.results.get(key)] : [row, row && allPending(), row && state.job];
  }

  cell(index, column) {
    const row = this.view.rows[index];
    if (!row || !column) return "";
    const [text, problems] = [this.text(row, column), this.problems(row, column)];
    const worst = problems.find(({ warning, missing }) => !warning && !missing) ?? problems[0];
    const mark = worst ? (worst.warning ? "warned" : worst.missing ? "lacking" : "faulty") : "";
    return {
      html: column.drawn?.(row) ?? element("span", {}, text),
      addClasses: `${mark} ${column.set ? "" : "computed"}`.trim(),
      toolTip: this.explained(row, column) || (text.length > 8 ? text : ""),
    };
  }

  // Each change is [a row or its index in the view, column, text, unit of a bare number]. An index past the end adds a row.
  write(changes, { group = null, from = this.view.rows } = {}) {
    const drafts = new Map();
    try {
      for (const [index, column, text, unit] of changes.filter((change) => change[1]?.set)) {
        const row = typeof index === "number" ? from[index] : index;
        if (!drafts.has(row ?? index)) drafts.set(row ?? index, structuredClone(row?.data ?? {}));
        const data = drafts.get(row ?? index);
        if (unit !== undefined || column.get(data, row ?? {}) !== text) column.set(data, text, unit);
      }
      const [changed, added] = [new Map(), []];
      for (const [row, data] of drafts) {
        if (typeof row === "number") added.push(...(isEmpty(data) ? [] : [{ id: newId(), data }]));
        else if (JSON.stringify(data) !== JSON.stringify(row.data)) changed.set(row.id, { ...row, data });
      }
      if (!changed.size && !added.length) return group && abandon(group);
      if ([...changed.keys()].some((id) => !byId(this.model.rows()).has(id)))
        throw new Unfit(_("This row has just been changed in another window. Type it again."));
      this.model.save([...this.model.rows().map((row) => changed.get(row.id) ?? row), ...added], group);
    } catch (failure) {
      if (!(failure instanceof Unfit)) throw failure;
      this.say(failure.message);
    }
  }

  say(message) {
    this.dispatchEvent(new CustomEvent("refused", { detail: message }));
  }

  // `text(row, column)` gives what goes into each cell of the selection.
  fillWith(text, options) {
    const { top, bottom, left, right } = this.view.range;
    const cells = span(top, Math.max(Math.min(bottom, this.view.rows.length - 1), top)).flatMap((row) =>
      span(left, right).map((column) => [row, this.view.columns[column], text(row, column)]),
    );
    this.write(cells, options);
  }

  // Repeats the selection's first rows. A selection of one row takes the row above.
  fillDown(count = 1) {
    const { top, bottom } = this.view.range;
    const source = (row) => this.view.rows[top === bottom ? top - 1 : top + ((row - top) % count)];
    if (bottom > 0) this.fillWith((row, column) => this.text(source(row), this.view.columns[column]));
  }

  fillRight() {
    const { left, right } = this.view.range;
    const source = this.view.columns[left === right ? left - 1 : left];
    if (source) this.fillWith((row) => this.text(this.view.rows[row], source));
  }

  block() {
    const { top, bottom, left, right } = this.view.range;
    const columns = this.view.columns.slice(left, right + 1);
    return this.view.rows.slice(top, bottom + 1).map((row) => columns.map((column) => this.text(row, column)));
  }

  // As in Excel, a block is repeated over a selection that is a whole multiple of it.
  paste(block) {
    const { top, bottom, left, right } = this.view.range;
    const [height, width] = [block.length, block.reduce((most, cells) => Math.max(most, cells.length), 0)];
    const repeated = (selected, size) => (selected % size ? size : selected);
    const [rows, across] = [
      repeated(Math.min(bottom, this.view.rows.length - 1) - top + 1 || 1, height),
      repeated(right - left + 1, width),
    ];
    const columns = this.view.columns.slice(left, left + across);
    if (block.some((cells) => cells.slice(columns.length).some(Boolean)))
      return this.say(
        _("The block is wider than the columns from here on. Copy it with its headings, or add columns."),
      );
    const text = (row, column) => block[row % height][column % width] ?? "";
    this.write(span(0, rows - 1).flatMap((row) => columns.map((column, at) => [top + row, column, text(row, at)])));
    const last = this.view.columns.findIndex(({ id }) => id === columns.at(-1).id);
    this.view.select({ row: top, column: left }, { row: top + rows - 1, column: last }, false);
  }

  insertRows() {
    const { top, bottom } = this.view.range;
    const all = this.model.rows();
    const added = span(top, bottom).map(() => ({ id: newId(), data: {} }));
    this.#order?.splice(this.#order.indexOf(this.view.rows[top]?.id) >>> 0, 0, ...added.map(({ id }) => id));
    this.model.save(all.toSpliced(all.indexOf(this.view.rows[top]) >>> 0, 0, ...added));
  }

  // With all that they hold, also what no cell shows. The copies follow the selection.
  duplicateRows() {
    const { top, bottom } = this.view.range;
    const [all, chosen] = [this.model.rows(), this.view.rows.slice(top, bottom + 1)];
    if (!chosen.length) return;
    const copies = chosen.map(({ data }) => ({
      id: newId(),
      data: this.model.copied?.(data) ?? structuredClone(data),
    }));
    this.#order?.splice(this.#order.indexOf(chosen.at(-1).id) + 1, 0, ...copies.map(({ id }) => id));
    this.model.save(all.toSpliced(all.indexOf(chosen.at(-1)) + 1, 0, ...copies));
    this.view.select({ row: top + chosen.length, column: this.firstEditable });
  }

  removeRows() {
    const { top, bottom } = this.view.range;
    const gone = new Set(this.view.rows.slice(top, bottom + 1));
    if (gone.size) this.model.save(this.model.rows().filter((row) => !gone.has(row)));
    this.view.select({ row: top, column: this.view.anchor.column });
  }

  // After `change`, goes to the first cell that it changed, as Excel does after undoing.
  follow(change) {
    const before = byId(this.model.rows());
    change();
    const differs = (row) => (column) => column.set && this.text(row, column) !== this.text(before.get(row.id), column);
    const { rows, columns } = this.view;
    const row = rows.findIndex((one) => one !== before.get(one.id) && columns.some(differs(one)));
    if (row >= 0) this.view.select({ row, column: columns.findIndex(differs(rows[row])) });
  }

  // What the view and the editor report.

  selected() {
    this.dispatchEvent(new Event("selected"));
  }

  moved() {
    cancelAnimationFrame(this.#placing);
    this.#placing = requestAnimationFrame(() => this.editor.place(this.view.cellNode()));
  }

  pressed() {
    this.editor.commit();
    this.editor.focus();
  }

  doubled(onHandle) {
    const { top, bottom, left, right } = this.view.range;
    if (!onHandle) return this.column.set && this.editor.begin("changing", this.text(this.row, this.column));
    this.view.select({ row: top, column: left }, { row: this.view.rows.length - 1, column: right }, false);
    if (this.view.range.bottom > bottom) this.fillDown(bottom - top + 1);
  }

  began() {
    this.#edit = { group: Symbol(), from: this.view.rows };
    this.view.reveal();
  }

  typed(text) {
    if (this.model.live && this.row && this.column.live)
      this.write([[this.view.anchor.row, this.column, text]], this.#edit);
  }

  committed(text, all) {
    if (all) this.fillWith(() => text, this.#edit);
    else this.write([[this.view.anchor.row, this.column, text]], this.#edit);
    this.refresh();
  }

  cancelled() {
    abandon(this.#edit.group);
  }
}
