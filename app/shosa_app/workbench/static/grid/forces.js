// The sheet of forces that stand with the members: a row for each case of design forces, and for each load's effects.

import { _, isRecord, listOf } from "../dom.js";
import { byId, edit, inputOf, newId, state } from "../store.js";
import { Unfit, fieldColumn, textColumn } from "./columns.js";
import { problemsOf, hasForceTables, kindOf, resultColumns, signed, situationField } from "./members.js";
import { distinct, recordSheet, within } from "./records.js";

const LABELS = ["member", "load", "name", "situation"];
const loadNames = () => Object.keys(state.work.conditions.loads ?? {});
const hasForces = ({ data }) => Object.keys(data).some((name) => !LABELS.includes(name));
// For each row, its member's key and where in that member it stands.
const places = new WeakMap();

function toRows(members) {
  return members.flatMap(({ id: key, data }) => {
    const own = kindOf(data).key;
    const effects = isRecord(data.effects) ? data.effects : {};
    const sets = [
      ...listOf(data[own]).map((set, index) => [set, Array.isArray(data[own]) ? `${own}[${index + 1}]` : own]),
      // A row waits for each load that the member lacks, or else for its first case.
      ...[...new Set([...Object.keys(effects), ...(hasForceTables() ? [] : loadNames())])].map((load) => [
        { load, ...effects[load] },
        `effects.${load}`,
      ]),
    ];
    return (sets.length || hasForceTables() ? sets : [[{}, own]]).map(([set, path], index) => {
      const row = { id: `${key}/${index}`, key, data: { member: data.id, ...set } };
      places.set(row, { key, path });
      return row;
    });
  });
}

// A row without a member is the one's above it, and a name that no member has makes a new one.
function fromRows(rows, before) {
  const members = [...state.work.members];
  const named = new Map(members.toReversed().map(({ id, data }) => [data.id, id]));
  const [was, now] = [new Map(), new Map()];
  const add = (groups, key, row) => groups.set(key, [...(groups.get(key) ?? []), row]);
  for (const row of before.filter(hasForces)) add(was, places.get(row)?.key, row);
  rows.forEach((row, index) => {
    const name = (row.data.member ??= row.key ? undefined : rows[index - 1]?.data.member);
    let key = row.key && inputOf(row.key)?.id === name ? row.key : named.get(name);
    if (!key && hasForces(row)) {
      if (!name) throw new Unfit(_("Name the member first."));
      members.push({ id: (key = newId()), data: { id: name } });
      named.set(name, key);
    }
    if (hasForces(row)) add(now, key, row);
    else places.set(row, { key, path: "-" });
  });
  const changed = members.map((member) => {
    const [old, own] = [was.get(member.id) ?? [], now.get(member.id) ?? []];
    return old.length === own.length && old.every((row, index) => row === own[index]) ? member : withRows(member, own);
  });
  return changed.every((member) => member === byId(state.work.members).get(member.id)) ? state.work.members : changed;
}

function withRows({ id: key, data }, rows) {
  const own = kindOf(data).key;
  const { [own]: _forces, effects: _effects, ...rest } = data;
  const [byLoad, cases] = [true, false].map((wanted) => rows.filter((row) => Boolean(row.data.load) === wanted));
  const set = ({ data: { member: _member, load: _load, ...forces } }) => forces;
  const loads = distinct(byLoad.map((row) => row.data.load));
  byLoad.forEach((row, index) => places.set(row, { key, path: `effects.${loads[index]}` }));
  cases.forEach((row, index) => places.set(row, { key, path: cases.length > 1 ? `${own}[${index + 1}]` : own }));
  if (cases.length) rest[own] = cases.length > 1 ? cases.map(set) : set(cases[0]);
  if (byLoad.length) rest.effects = Object.fromEntries(byLoad.map((row, index) => [loads[index], set(row)]));
  return { id: key, data: rest };
}

const keyOf = (row) => places.get(row)?.key;

function columns() {
  const { kinds, situations } = state.edition.shown;
  const used = new Set(forcesSheet.rows().flatMap(({ data }) => Object.keys(data)));
  const inUse = new Set([kinds[0], ...state.work.members.map(({ data }) => kindOf(data))]);
  const fields = new Map([...inUse].flatMap(({ forces }) => forces.map((force) => [force.name, signed(force)])));
  const loads = loadNames().map((name) => [name, name]);
  const labels = [
    textColumn("member", _("Member name"), { width: 76 }),
    (loads.length > 0 || used.has("load")) && textColumn("load", _("Load"), { width: 84, choices: loads }),
    textColumn("name", _("Case name"), { width: 110 }),
    (situations.length > 0 || used.has("situation")) && fieldColumn(situationField()),
  ];
  return [
    ...resultColumns(keyOf, (what) => _("{what} of the member", { what })),
    ...labels.filter(Boolean).map((column) => ({ ...column, live: false })),
    ...[...fields.values()].map((field) => fieldColumn({ ...field, width: 76 })),
    ...[...used].filter((name) => !LABELS.includes(name) && !fields.has(name)).map((name) => textColumn(name, name)),
  ];
}

export const forcesSheet = recordSheet({
  name: "forces",
  label: () => _("Forces"),
  hint: () =>
    loadNames().length
      ? _("A row with a load holds that load's effects, to be combined. A row without one holds design forces.")
      : _("A row is one case of design forces that act together. A member may have any number of rows."),
  live: true,
  get: () => state.work.members,
  put: (members, group) => edit({ members }, group),
  stamp: () => `${hasForceTables()} ${loadNames()}`,
  toRows,
  fromRows,
  columns,
  keyOf,
  problems: (row) => (places.has(row) ? within(problemsOf(keyOf(row)), places.get(row).path) : []),
});
