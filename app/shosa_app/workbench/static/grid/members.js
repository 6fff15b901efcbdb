// The sheet of members. Its columns are the edition's keys: those that are needed or in use, and any that are asked for.

import { WORST_FIRST, _, element, equal, isRecord, judged, listOf, tone, verdictWord, withWarnings } from "../dom.js";
import { formOf } from "../fields.js";
import { byId, edit, isPending, on, state, verdictOf } from "../store.js";
import { Unfit, commonUnit, fieldColumn, innerFields, recordColumn, textColumn, valueAt } from "./columns.js";

const FULL_BAR = 1.25;
export const AXIAL_SIGNS = {
  "compression-positive": _("Compression is positive"),
  "tension-positive": _("Tension is positive"),
};

// Columns stay once they are shown, and so do their units.
let shown = new Set();
let hidden = new Set();
let units = new Map();
let built = { for: [], columns: [] };
on("opened", () => ([shown, hidden, units] = [new Set(), new Set(), new Map()]));

export const kindOf = (data) =>
  state.edition.shown.kinds.find(({ name }) => name === data.kind) ?? state.edition.shown.kinds[0];
export const hasForceTables = () => Boolean(state.work.conditions.tables?.forces);
export const hasMoved = (result) =>
  result?.before != null && (result.before.verdict !== result.verdict || result.shown.before !== result.shown.ratio);
export const resultOf = (key) => (isPending(key) ? undefined : state.results.get(key));
export const problemsOf = (key) => withWarnings(resultOf(key)?.shown);
// A case with a name and no forces would pass as unloaded.
export const isLoaded = (set) => Object.keys(set).some((name) => !["name", "situation"].includes(name));

// The edition words an axial force by its own sign, but it is typed with the job's.
export function signed(force) {
  const sign = AXIAL_SIGNS[state.work.conditions.axial];
  return force.axial ? { ...force, label: sign ? _("Axial force ({sign})", { sign }) : _("Axial force") } : force;
}

export const situationField = () => ({
  name: "situation",
  label: _("Design situation"),
  choices: state.edition.shown.situations,
});

// `keyOf(row)` gives the member that a row is about.
export function resultColumns(keyOf, worded = (label) => label) {
  const [result, verdict] = [(row) => resultOf(keyOf(row)), (row) => (keyOf(row) ? verdictOf(keyOf(row)) : "")];
  const ratio = (row) => {
    if (result(row)?.ratio == null) return "";
    // It is only the largest of those that could be made.
    return result(row).verdict === "NOT CHECKED" ? `(${result(row).shown.ratio})` : result(row).shown.ratio;
  };
  const moving = [...state.results.values()].some(hasMoved);
  const doubted = [...state.results.values()].some(({ provisional }) => provisional);
  const provisional = (row) => result(row)?.provisional && _("provisional");
  const bar = (row) => ({
    class: `share ${tone(verdict(row))}`,
    style: `--share: ${Math.min((result(row)?.ratio ?? 0) / FULL_BAR, 1)}`,
  });
  return [
    {
      id: doubted ? "=verdict+" : "=verdict",
      label: worded(_("Verdict")),
      width: doubted ? 108 : 84,
      rank: (row) => WORST_FIRST.indexOf(verdict(row)),
      get: (_data, row) => [verdictWord(verdict(row)), provisional(row)].filter(Boolean).join(" "),
      drawn: (row) =>
        element(
          "span",
          {},
          verdict(row) && judged(verdict(row)),
          provisional(row) && element("span", { class: "tag caution" }, provisional(row)),
        ),
    },
    moving && {
      id: "=before",
      label: _("Before the switch"),
      width: 70,
      numeric: true,
      get: (_data, row) => (hasMoved(result(row)) ? result(row).shown.before : ""),
    },
    {
      id: "=ratio",
      label: worded(state.edition.shown.ratio),
      width: 62,
      numeric: true,
      rank: (row) => -(result(row)?.ratio ?? -1),
      get: (_data, row) => ratio(row),
      drawn: (row) => element("span", bar(row), ratio(row)),
    },
  ].filter(Boolean);
}

function numberColumn(field, path, valueOf = (data) => valueAt(data, path)) {
  const id = path.join(".");
  if (field.unitText && !units.has(id)) units.set(id, commonUnit(state.work.members.map(({ data }) => valueOf(data))));
  return fieldColumn(field, path, units.get(id));
}

// A member with several cases has them on the sheet of forces.
function forceColumn(field, kind) {
  const sets = (data) => listOf(data[kind.key]);
  const inner = numberColumn(field, [kind.key, field.name], (data) => sets(data)[0]?.[field.name]);
  const several = (data) => _("{count} cases", { count: sets(data).length });
  return {
    ...inner,
    used: (data) => sets(data).length === 1 && sets(data)[0]?.[field.name] !== undefined,
    get: (data) =>
      sets(data).length < 2
        ? inner.text(sets(data)[0]?.[field.name])
        : sets(data).some((set) => set?.[field.name])
          ? several(data)
          : "",
    set(data, typed, bare) {
      if (sets(data).length > 1 && typed)
        throw new Unfit(_("{id} has several cases. Change them on the sheet of forces.", data));
      if (sets(data).length > 1) return;
      if (Array.isArray(data[kind.key])) data[kind.key] = sets(data)[0];
      inner.set(data, typed, bare);
      if (!isLoaded(data[kind.key] ?? {})) {
        if (typed) throw new Unfit(_("Give a force first."));
        delete data[kind.key];
      }
    },
  };
}

function inputColumns(field, first) {
  if (field.type !== "record") return [{ ...numberColumn(field, [field.name]), usual: first && field.required }];
  const record = recordColumn(field);
  const shapes = field.forms.filter(({ tag }) => tag).slice(0, 2);
  const inner = innerFields(field).map((one) => {
    const path = [field.name, one.name];
    const has = (form) => form?.fields.some(({ name }) => name === one.name);
    const needs = (form) => form?.fields.some(({ name, required }) => name === one.name && required);
    return {
      ...record.inner(
        one.type === "record"
          ? recordColumn(one, path)
          : numberColumn({ ...one, width: one.type === "number" ? 54 : undefined }, path),
      ),
      usual: first && shapes.length > 0 && shapes.every(has),
      used: (data) =>
        isRecord(data[field.name]) &&
        (one.name in data[field.name] || needs(field.forms[formOf(field, data[field.name])])),
    };
  });
  return [{ ...record, usual: first }, ...inner].map((column) => ({ ...column, group: field.label }));
}

// Every column that the edition offers.
export function allColumns() {
  const depends = [
    state.edition,
    state.work.conditions.axial,
    hasForceTables(),
    Boolean(state.work.conditions.loads),
    units,
  ];
  if (depends.every((one, index) => one === built.for[index])) return built.columns;
  const { kinds, situations } = state.edition.shown;
  const typedForces = !hasForceTables() && !state.work.conditions.loads;
  const ofKind = (kind, index) => {
    const forces = [...kind.forces.map(signed), ...(situations.length ? [situationField()] : [])];
    const needed = (column) => (data) =>
      column.used?.(data) ??
      (column.id in data ||
        (kindOf(data) === kind && kind.fields.some(({ name, required }) => required && name === column.id)));
    return [
      ...kind.fields
        .flatMap((field) => inputColumns(field, !index))
        .map((column) => ({ group: kind.label, ...column, used: needed(column) })),
      ...forces.map((field) => ({
        ...forceColumn(field, kind),
        group: _("Design forces"),
        usual: !index && !field.rare && typedForces,
      })),
    ];
  };
  const columns = [
    { ...textColumn("id", _("Member name"), { width: 76 }), usual: true, live: false },
    {
      ...textColumn("kind", _("Kind of member"), { width: 76, choices: kinds.map(({ name, label }) => [name, label]) }),
      live: false,
    },
    { ...textColumn("elements", _("Elements"), { width: 84 }), usual: hasForceTables(), live: false },
    ...kinds.flatMap(ofKind),
    {
      id: "=check",
      label: _("Check that governs"),
      width: 190,
      usual: true,
      get: (_data, row) => resultOf(row.id)?.shown.check ?? "",
    },
    { ...textColumn("note", _("Note"), { width: 160 }), usual: true },
  ];
  built = {
    for: depends,
    columns: columns.filter((column, index) => columns.findIndex(({ id }) => id === column.id) === index),
  };
  return built.columns;
}

export const isShown = (column) => shown.has(column.id) || (column.usual && !hidden.has(column.id));

export function showColumn(id, wanted) {
  (wanted ? shown : hidden).add(id);
  (wanted ? hidden : shown).delete(id);
  seen = new WeakSet();
}

// After a paste with headings, each column takes the unit that most of its cells have.
export function relearnUnits() {
  units = new Map();
}

// The rows whose keys have been given columns.
let seen = new WeakSet();
let seenWith = null;
let strange = new Set();

function columns() {
  const offered = allColumns();
  if (seenWith !== offered) [seen, seenWith, strange] = [new WeakSet(), offered, new Set()];
  const known = new Set([
    "effects",
    ...state.edition.shown.kinds.map(({ key }) => key),
    ...offered.map(({ id }) => id),
  ]);
  for (const row of state.work.members.filter((one) => !seen.has(one))) {
    seen.add(row);
    for (const column of offered)
      if (!shown.has(column.id) && (column.used?.(row.data) ?? column.id in row.data)) shown.add(column.id);
    for (const name of Object.keys(row.data)) if (!known.has(name)) strange.add(name);
  }
  return [
    ...resultColumns(({ id }) => id),
    ...offered.filter(isShown),
    ...[...strange].map((name) => textColumn(name, name)),
  ];
}

// The diagrams follow a member that is renamed or deleted.
function save(members, group) {
  const { conditions, members: before } = state.work;
  if (!isRecord(conditions.diagrams)) return edit({ members }, group);
  const names = new Set(members.map(({ data }) => data.id));
  const gone = before.filter(({ data }) => !names.has(data.id));
  const renamed = new Map(gone.map(({ id, data }) => [data.id, byId(members).get(id)?.data.id]));
  const followed = (ids) =>
    listOf(ids)
      .map((id) => (renamed.has(id) ? renamed.get(id) : id))
      .filter(Boolean);
  const lines = Object.entries(conditions.diagrams).map(([name, ids]) => [name, followed(ids)]);
  const drawn = lines.filter(([, ids]) => ids.length);
  const diagrams = drawn.length ? Object.fromEntries(drawn) : undefined;
  edit(
    equal(diagrams, conditions.diagrams) ? { members } : { members, conditions: { ...conditions, diagrams } },
    group,
  );
}

export const membersSheet = {
  name: "members",
  label: () => _("Members"),
  hint: () => _("Paste rows from Excel with Ctrl+V, with their headings or without, or type into the first row."),
  live: true,
  columns,
  rows: () => state.work.members,
  save,
  keyOf: ({ id }) => id,
  copied(data) {
    const taken = new Set(state.work.members.map((row) => row.data.id));
    let number = 2;
    while (taken.has(`${data.id}-${number}`)) number += 1;
    return data.id ? { ...data, id: `${data.id}-${number}` } : { ...data };
  },
  problems: ({ id }) => problemsOf(id).map((one) => ({ ...one, field: one.field.replace(/\[\d+\]/, "") })),
};
