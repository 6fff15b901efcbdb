// The sheet of a force table, with the cells as its file has them.

import { call } from "../api.js";
import { _ } from "../dom.js";
import { allPending, cellsOf, edit, emit, inTurn, state, tablePath } from "../store.js";
import { fieldColumn } from "./columns.js";
import { numbered, recordSheet } from "./records.js";

const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export function tableSheet(name) {
  let asked = null;
  const table = () => {
    if (asked !== state.fetched && !state.fetched.has(name)) fetchInto((asked = state.fetched));
    return state.fetched.get(name) ?? { headings: [], lines: [] };
  };
  const fetchInto = (fetched) =>
    inTurn(async () => {
      const refused = (failure) => ({ headings: [], rows: [], lines: [], refusal: failure.message });
      fetched.set(name, await call("GET", `${tablePath(name)}/cells`).catch(refused));
      emit("work");
    });
  const sheet = recordSheet({
    name: `table ${name}`,
    label: () => name,
    hint: () => table().refusal ?? _("The force table, as its file has it. A change here is saved with the job."),
    get: () => (table(), cellsOf(name)),
    put: (rows, group) => edit({ tables: new Map([...state.work.tables, [name, rows]]) }, group),
    toRows: (rows = []) => numbered(rows.map((cells) => ({ ...cells }))),
    fromRows: (rows) => rows.map(({ data }) => table().headings.map((_heading, column) => data[column] ?? "")),
    columns() {
      const sample = cellsOf(name)?.[0] ?? [];
      const own = table().headings.map(({ name: label, unit }, column) => {
        const numeric = Boolean(unit) || /^-?\d*\.\d/.test(sample[column]);
        return {
          ...fieldColumn({ name: column, label, type: numeric ? "number" : "text", width: 92 }),
          unit,
          name: "",
        };
      });
      return own.length ? own : [{ id: "none", label: "", width: 92, get: () => "" }];
    },
    problems(row) {
      const own = allPending() ? [] : state.job.problems.filter(({ file, line }) => file === name && line);
      const line = own.length && table().lines[sheet.rows().indexOf(row)];
      const column = ({ field }) =>
        table().headings.findIndex((_heading, at) => new RegExp(`(^|!)${letters(at)}\\d`).test(field));
      return own.filter((one) => one.line === line).map((one) => ({ ...one, field: String(column(one)) }));
    },
  });
  return sheet;
}
