// The chosen member's form.

import { $, $$, _, element, fill, hint, isRecord } from "./dom.js";
import { group, itemList, more, otherKeys, row, select, showProblems, single, slot, split } from "./fields.js";
import { hasForceTables, isLoaded, kindOf, resultOf, signed, situationField } from "./grid/members.js";
import { editMember, inputOf, on, state } from "./store.js";

const form = $("#member-form");
// What the form is editing, and what it was built from.
let shown = null;

function sections({ data }) {
  const { kinds } = state.edition.shown;
  const [kind, changed] = [kindOf(data), write];
  const own = (name, label, details = {}) => single({ label, wide: true, ...details }, slot(data, name, "", changed));
  const [records, plain] = [true, false].map((wanted) => kind.fields.filter((one) => one.forms.length > 0 === wanted));
  const [main, rest] = split(plain, data, "", changed);
  const hasTables = hasForceTables();
  const known = ["id", "kind", "note", "elements", "effects", kind.key, ...kind.fields.map(({ name }) => name)];
  const elements = (hasTables || "elements" in data) && elementsRow(slot(data, "elements", "", changed));
  return [
    element(
      "div",
      { class: "identity" },
      own("id", _("Member name"), { required: true }),
      kindRow(kinds, kind, data, changed),
    ),
    split(records, data, "", changed, () => true)[0],
    group(_("Member data"), null, main, more(rest)),
    group(
      _("Design forces"),
      kind.key,
      elements,
      hasTables && hint(_("The rows of the force table are checked as well as any case given here.")),
      cases(kind, slot(data, kind.key, "", changed), !hasTables && !state.work.conditions.loads),
    ),
    effects(kind, slot(data, "effects", "", changed), hasTables),
    group(_("Note"), null, own("note", _("Note"), { long: true })),
    otherKeys(data, known, "", changed),
  ];
}

function kindRow(kinds, kind, data, changed) {
  const strange = data.kind && data.kind !== kind.name ? [[data.kind, data.kind]] : [];
  if (kinds.length + strange.length < 2) return null;
  const menu = select([...strange, ...kinds.map(({ name, label }) => [name, label])], data.kind ?? kind.name);
  const keysOf = (one) => [one.key, ...one.fields.map(({ name }) => name)];
  menu.addEventListener("change", () => {
    // The old kind's keys are set aside, and come back if the user does.
    const wanted = keysOf(kinds.find(({ name }) => name === menu.value) ?? kind);
    const aside = (shown.aside ??= {});
    for (const name of keysOf(kind).filter((name) => name in data && !wanted.includes(name))) {
      aside[name] = data[name];
      delete data[name];
    }
    for (const name of wanted.filter((name) => name in aside)) {
      data[name] = aside[name];
      delete aside[name];
    }
    data.kind = menu.value;
    changed();
    fill(form, sections(shown));
    $('[data-path="kind"] select', form)?.focus();
  });
  return row({ label: _("Kind of member"), wide: true }, menu, "kind");
}

function elementsRow(at) {
  const get = () => (Array.isArray(at.get()) ? at.get().join(", ") : at.get());
  return single({ label: _("Elements in the force table"), wide: true }, { ...at, get });
}

function forceRows(kind, data, path, changed, known = []) {
  const hasSituations = known.includes("name") && state.edition.shown.situations.length > 0;
  const fields = [...kind.forces.map(signed), ...(hasSituations ? [situationField()] : [])];
  const [main, rest] = split(fields, data, path, changed, (force) => !force.rare);
  const others = otherKeys(data, [...known, ...fields.map(({ name }) => name)], path, changed);
  return [element("div", { class: "forces" }, main), more(rest), others];
}

function cases(kind, at, startWithOne) {
  const given = at.get();
  const sets = Array.isArray(given) ? given.map((set) => (isRecord(set) ? set : {})) : isRecord(given) ? [given] : [];
  if (!sets.length && startWithOne) sets.push({});
  const alone = () => sets.length === 1 && !Array.isArray(given);
  const changed = () => at.set(sets.some(isLoaded) ? (alone() ? sets[0] : sets) : undefined);
  const draw = (index, remover) => {
    const [set, path] = [sets[index], alone() ? at.path : `${at.path}[${index + 1}]`];
    const title = _("Case {number}", { number: index + 1 });
    const name = single({ label: _("Case name"), default: title, wide: true }, slot(set, "name", path, changed));
    const head = element("div", { class: "case-head" }, name, remover(title));
    const rows = forceRows(kind, set, path, changed, ["name"]);
    return element("div", { class: "case", role: "group", "aria-label": title }, head, rows);
  };
  const focus = (body) => $$(".case-head input", body).at(-1);
  return itemList(sets, { draw, adding: _("Add a case"), changed, focus });
}

function effects(kind, at, hasTables) {
  const all = isRecord(at.get()) ? at.get() : {};
  const loads = Object.keys(state.work.conditions.loads ?? {});
  const names = [...new Set([...Object.keys(all), ...loads])];
  if (!names.length || (hasTables && at.get() === undefined)) return null;
  const card = (name) => {
    const set = isRecord(all[name]) ? all[name] : {};
    const changed = () => {
      if (Object.keys(set).length) all[name] = set;
      else delete all[name];
      at.set(Object.keys(all).length ? all : undefined);
    };
    const path = `${at.path}.${name}`;
    return Object.assign(group(name, path, forceRows(kind, set, path, changed)), { className: "case" });
  };
  return group(_("Characteristic effects by load"), at.path, names.map(card));
}

function update() {
  if (!state.job || $("#pane").dataset.tab !== "form" || shown?.writing) return;
  const { key, edition, work } = state;
  const from = [key, inputOf(key), edition, work.conditions];
  if (!shown || from.some((one, index) => one !== shown.from[index])) {
    shown = { key, from, data: structuredClone(inputOf(key)) };
    fill(form, shown.data && sections(shown));
  }
  const { problems, warnings } = resultOf(key)?.shown ?? {};
  if (problems) showProblems(form, problems, warnings);
}

// What is typed into one box is undone as one.
function write() {
  shown.writing = true;
  editMember(shown.key, shown.data, document.activeElement);
  Object.assign(shown, { writing: false, from: shown.from.with(1, inputOf(shown.key)) });
}

export function startMemberForm() {
  on("status", update);
}
