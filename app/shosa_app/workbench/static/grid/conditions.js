// The sheets of the job's loads, its own combinations, the ranges for sizing, and the force diagrams.

import { _, equal, isRecord, listOf, withWarnings } from "../dom.js";
import { allPending, editConditions, state } from "../store.js";
import { fieldColumn, textColumn } from "./columns.js";
import { situationField } from "./members.js";
import { distinct, numbered, recordSheet, within } from "./records.js";

const entries = (value) => Object.entries(isRecord(value) ? value : {});
const words = (text) =>
  (text ?? "")
    .normalize("NFKC")
    .split(/[\s,、]+/)
    .filter(Boolean);
const orNothing = (value) => (Object.keys(value).length ? value : undefined);

// `path(row, index)` is where a row stands in the job, for its problems.
function conditionSheet(key, { fromRows, path, ...rest }) {
  const get = () => state.work.conditions[key];
  const sheet = recordSheet({
    name: key,
    get,
    put: (value, group) => editConditions({ [key]: value }, group),
    fromRows(rows) {
      const value = orNothing(fromRows(rows.map(({ data }) => data).filter((data) => orNothing(data))));
      return equal(value, get()) ? get() : value;
    },
    problems(row) {
      if (allPending()) return [];
      const index = sheet
        .rows()
        .filter(({ data }) => orNothing(data))
        .indexOf(row);
      return index < 0 ? [] : within(withWarnings(state.job), path(row.data, index));
    },
    ...rest,
  });
  return sheet;
}

// A key that the edition does not have stays until the user clears it.
function withOthers(columns, rows) {
  const others = new Set(rows.flatMap(({ data }) => Object.keys(data)));
  const lacks = (name) => !columns.some(({ id }) => id === name || id.startsWith(`${name}.`));
  return [...columns, ...[...others].filter(lacks).map((name) => textColumn(name, name))];
}

export const loadsSheet = conditionSheet("loads", {
  label: () => _("Loads"),
  hint: () => _("With loads, effects and force tables are characteristic values, which the edition's rules combine."),
  toRows: (loads) => numbered(entries(loads).map(([name, load]) => ({ "@name": name, ...load }))),
  fromRows(rows) {
    const names = distinct(rows.map((data) => data["@name"] ?? "?"));
    return Object.fromEntries(rows.map(({ "@name": _name, ...load }, index) => [names[index], load]));
  },
  path: (data) => `loads.${data["@name"] ?? "?"}`,
  columns: () =>
    withOthers(
      [
        textColumn("@name", _("Load"), { width: 100, column: { name: "" } }),
        ...state.edition.shown.load.map((field) => fieldColumn({ ...field, width: field.choices.length ? 110 : 84 })),
        textColumn("group", _("Never acts with others of this group"), { width: 100 }),
        textColumn("note", _("Note"), { width: 160 }),
      ],
      loadsSheet.rows(),
    ),
});

export const combinationsSheet = conditionSheet("combinations", {
  label: () => _("Combinations"),
  hint: () => _("Leave this empty for the edition's own combinations. Rows here replace those of their limit state."),
  toRows: (given) =>
    numbered(
      Array.isArray(given)
        ? given.map((one) => ({ ...one }))
        : entries(given).map(([name, loads]) => ({ name, loads })),
    ),
  fromRows: (rows) => rows,
  path: (data, index) =>
    Array.isArray(state.work.conditions.combinations) ? `combinations[${index + 1}]` : `combinations.${data.name}`,
  columns() {
    const { states, situations } = state.edition.shown;
    const given = combinationsSheet.rows().flatMap(({ data }) => entries(data.loads));
    const loads = new Set([...entries(state.work.conditions.loads), ...given].map(([name]) => name));
    const columns = [
      textColumn("name", _("Combination"), { width: 130 }),
      textColumn("state", _("Limit state"), { choices: states, default: states[0]?.[1] }),
      ...(situations.length ? [fieldColumn(situationField())] : []),
      ...[...loads].map((name) => ({ ...fieldColumn({ label: name, type: "number" }, ["loads", name]), name: "" })),
    ];
    return withOthers(columns, combinationsSheet.rows());
  },
});

export const sizingSheet = conditionSheet("sizing", {
  label: () => _("Sizing"),
  hint: () => _("Members in one cell share one section. A row without members gives a range to all."),
  toRows(sizing = {}) {
    const ranges = (own, members) =>
      entries(own).map(([dimension, range]) => ({
        ...members,
        dimension,
        ...(Array.isArray(range) ? { values: range.join(", ") } : range),
      }));
    const group = (one) => {
      const members = { members: listOf(one?.members).join(", ") };
      return orNothing(one?.ranges ?? {}) ? ranges(one.ranges, members) : [members];
    };
    const kept = sizing.keep ? [{ members: listOf(sizing.keep).join(", "), keep: true }] : [];
    return numbered([...ranges(sizing.ranges), ...listOf(sizing.groups).flatMap(group), ...kept]);
  },
  fromRows(rows) {
    const [groups, all, keep] = [new Map(), {}, []];
    for (const { members, keep: kept, dimension, values, ...range } of rows) {
      const ids = (members ?? "").split(/\s*[,、，]\s*/).filter(Boolean);
      if (kept) keep.push(...ids);
      else if (ids.length && !groups.has(ids.join())) groups.set(ids.join(), { members: ids });
      if (dimension && !kept)
        ((groups.get(ids.join()) ?? all).ranges ??= {})[dimension] = values ? words(values) : range;
    }
    return { ...all, ...(groups.size && { groups: [...groups.values()] }), ...(keep.length && { keep }) };
  },
  path: (data) => (data.members ? "-" : `sizing.ranges.${data.dimension}`),
  columns() {
    const records = state.edition.shown.kinds[0].fields.filter(({ by }) => by);
    const numbers = records
      .flatMap(({ forms }) => forms.flatMap(({ fields }) => fields))
      .filter(({ type }) => type === "number");
    const dimensions = [
      ...new Map(numbers.toReversed().map(({ name, label }) => [name, `${name} ${label}`])),
    ].reverse();
    const number = (name, label) => textColumn(name, label, { type: "number" });
    return [
      textColumn("members", _("Members"), { width: 150 }),
      textColumn("dimension", _("Dimension to vary"), { width: 160, choices: dimensions }),
      number("from", _("Least")),
      number("to", _("Greatest")),
      number("step", _("In steps of")),
      textColumn("values", _("Or only these values"), { width: 150 }),
      textColumn("keep", _("Leave as it is"), { type: "boolean", width: 84 }),
    ];
  },
});

export const diagramsSheet = conditionSheet("diagrams", {
  label: () => _("Force diagrams"),
  hint: () => _("The members of a row are drawn end to end in the report, in this order."),
  toRows: (diagrams) => numbered(entries(diagrams).map(([name, ids]) => ({ name, members: listOf(ids).join(", ") }))),
  fromRows(rows) {
    const names = distinct(rows.map(({ name }) => name ?? "?"));
    const listed = rows.map(({ members }, index) => [names[index], members?.split(/\s*[,、，]\s*/).filter(Boolean)]);
    return Object.fromEntries(listed.filter(([, ids]) => ids));
  },
  path: (data) => `diagrams.${data.name ?? "?"}`,
  columns: () => [
    textColumn("name", _("Title of the diagram"), { width: 180 }),
    textColumn("members", _("Members"), { width: 420 }),
  ],
});
