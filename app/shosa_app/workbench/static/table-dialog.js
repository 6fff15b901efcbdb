// Leads the user through a table before it joins the job: how it is read, its signs, its loads and its members.

import { call } from "./api.js";
import { $, _, element, equal, fill, hint, isRecord, listOf, tick } from "./dom.js";
import { single, slot } from "./fields.js";
import { putAt } from "./grid/columns.js";
import { AXIAL_SIGNS } from "./grid/members.js";
import { act, edit, inTurn, inputOf, jobPath, newId, state } from "./store.js";
import { option, reading, remark, setListed, step } from "./table-reading.js";

const MOST_LISTED = 12;
const dialog = $("#table");
const body = $(".body", dialog);
const accept = $("footer .primary", dialog);

const some = (names) => names.slice(0, MOST_LISTED).join(", ") + (names.length > MOST_LISTED ? ", …" : "");
const entryOf = (given) => (isRecord(given) ? structuredClone(given) : { file: given });
export const entriesOf = (holds) => listOf(state.work.conditions.tables?.[holds]).map(entryOf);

// The job's `tables` with one entry replaced, added (at -1) or, with null, removed.
export function tablesWith(holds, index, entry) {
  const tables = structuredClone(state.work.conditions.tables ?? {});
  const own = listOf(tables[holds]);
  own.splice(
    index < 0 ? own.length : index,
    1,
    ...listOf(entry && (Object.keys(entry).length > 1 ? entry : entry.file)),
  );
  putAt(tables, [holds], own.length > 1 ? own : own[0]);
  return Object.keys(tables).length ? tables : null;
}

const survey = (holds, table) => call("POST", `${jobPath()}/survey`, { body: { holds, table } });
export const setTables = (changes) => act(() => call("PATCH", jobPath(), { body: changes }));

// Call it in turn. `holds` is what the headings show, if anything. A members table that can be read needs no questions.
export async function addTable(file, holds) {
  const index = holds ? entriesOf(holds).findIndex((entry) => entry.file === file) : -1;
  const entry = index < 0 ? { file } : entriesOf(holds)[index];
  const replaces = holds === "members" && index >= 0;
  if (replaces && !confirm(_("Replace the members of {file}, and any changes made to them here?", { file }))) return;
  const found = await survey(holds ?? "forces", entry);
  if (holds === "members" && !found.problems.length) return setTables({ tables: tablesWith(holds, index, entry) });
  await ask({ holds: holds ?? "forces", unsure: !holds, index, entry, found });
}

export async function changeTable(holds, index) {
  const entry = entriesOf(holds)[index];
  await ask({ holds, index, entry, found: await survey(holds, entry) });
}

// Nothing else can be done while the dialog is open, so it makes its requests out of turn.
async function ask(table) {
  const { loads = {}, combinations } = state.work.conditions;
  const known = Object.keys(loads).length > 0 || Boolean(combinations);
  const mode = table.entry.design_forces
    ? "design"
    : known
      ? "loads"
      : table.index >= 0 && !hasSingles(table)
        ? "design"
        : "";
  Object.assign(table, { mode, known, loads: structuredClone(loads), elements: new Map(), asked: 0 });
  table.again = () => surveyAgain(table);
  $("h2", dialog).textContent = table.entry.file;
  draw(table);
  dialog.returnValue = "";
  dialog.showModal();
  accept.onclick = () => dialog.close("accept");
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  table.asked = NaN;
  if (dialog.returnValue === "accept") await take(table);
}

async function surveyAgain(table) {
  const ticket = ++table.asked;
  accept.disabled = true;
  const found = await survey(table.holds, table.entry).catch(({ problems }) => ({ ...table.found, problems }));
  if (ticket !== table.asked) return;
  table.found = found;
  draw(table);
}

function draw(table) {
  const { found, holds } = table;
  const focused = document.activeElement.closest("[data-path]")?.dataset.path;
  const [opened, scrolled] = [$("details", body)?.open && dialog.open, body.scrollTop];
  const readable = !found.problems.length;
  table.lacks = readable ? [] : [_("The table cannot be read yet.")];
  const forces = readable && holds === "forces" && [signs(table), loadsStep(table), matching(table)];
  fill(body, reading(table, opened || !readable), forces);
  body.scrollTop = scrolled;
  if (focused) $(`[data-path="${CSS.escape(focused)}"] :is(select, input)`, body)?.focus();
  accept.disabled = table.lacks.length > 0;
  $("footer .hint", dialog).textContent = table.lacks[0] ?? "";
}

function signs(table) {
  const { found, entry } = table;
  const moment = [
    ["sagging-positive", _("Compresses the top flange")],
    ["hogging-positive", _("Compresses the bottom flange")],
  ];
  // A sign that the program settles is written down too, so that the job's own sign cannot turn it round.
  const sign = entry.axial ?? found.axial ?? (table.index >= 0 ? state.work.conditions.axial : undefined);
  if (found.hasAxial && sign) entry.axial = sign;
  if (found.hasAxial && !sign) table.lacks.push(_("Choose the sign of axial force."));
  const usual =
    found.moment === "unknown"
      ? _("Not known: both signs are checked")
      : new Map(moment).get(found.moment ?? moment[0][0]);
  return step(
    _("Signs"),
    found.hasAxial &&
      option(table, "axial", _("Axial force"), { choices: Object.entries(AXIAL_SIGNS), required: true }),
    option(table, "moment", _("A positive moment"), { choices: moment, default: entry.moment ? "" : usual }),
  );
}

const hasSingles = ({ found, entry }) =>
  found.loads?.some((load) => load.single && !listOf(entry.skip_loads).includes(load.name));

function loadsStep(table) {
  const { found } = table;
  if (!table.mode && (hasSingles(table) || !found.loads.length)) table.mode = found.loads.length ? "loads" : "design";
  // A new table of both single loads and their combinations starts with one sort left out.
  if (table.mode !== table.sortedFor && table.index < 0 && found.loads.some(({ combination }) => combination)) {
    const unwanted = found.loads.filter((load) =>
      table.mode === "loads" ? load.combination : table.mode && load.single,
    );
    putAt(table.entry, ["skip_loads"], unwanted.length ? unwanted.map(({ name }) => name) : undefined);
  }
  table.sortedFor = table.mode;
  if (!table.mode) table.lacks.push(_("Say what the rows are."));
  if (table.mode === "design" && table.known)
    table.lacks.push(_("The job has loads, so its tables must give their effects."));
  const radio = (mode, label, more) => {
    const onchange = () => ((table.mode = mode), draw(table));
    const input = { type: "radio", name: "mode", value: mode, checked: table.mode === mode, onchange };
    return tick(input, element("span", {}, label, element("small", {}, more)), mode);
  };
  return step(
    _("Loads"),
    element(
      "div",
      { class: "pairs" },
      radio("loads", _("The effects of single loads"), _("They are factored and combined by the edition's rules.")),
      radio("design", _("Design forces"), _("Each row is already factored and combined, and is checked by itself.")),
    ),
    table.mode === "design" &&
      hasSingles(table) &&
      remark(
        _("Some names are those of single loads. Checked one by one, they would pass where their sum does not."),
        true,
      ),
    table.mode &&
      element(
        "div",
        { class: "loads" },
        found.loads.map((load) => loadRow(table, load)),
      ),
  );
}

// The keys of a load that say what it is: those with choices and no default.
const kindFields = () => state.edition.shown.load.filter(({ choices, default: usual }) => choices.length && !usual);

function loadRow(table, load) {
  const { entry, mode, loads } = table;
  const { name } = load;
  const used = !listOf(entry.skip_loads).includes(name);
  const box = (key, label, checked, wanted) => {
    const onchange = ({ target }) => (setListed(entry, key, name, wanted(target.checked)), draw(table));
    return tick({ type: "checkbox", checked, onchange }, label, `${key} ${name}`);
  };
  const own = used && mode === "loads" && !state.work.conditions.combinations && (loads[name] ??= { ...load.keys });
  const isTold = state.work.conditions.loads?.[name] || kindFields().some((field) => own?.[field.name]);
  if (own && kindFields().length && !isTold) table.lacks.push(_("Give the kind of {name}.", { name }));
  const ofLoad = (field, changed) => single(field, slot(own, field.name, `loads.${name}`, changed));
  const kinds = own && kindFields().map((field) => ofLoad(field, () => draw(table)));
  const apart = { name: "group", label: _("Never acts with others of this group"), default: _("Group") };
  const group = own && ofLoad(apart, () => {});
  const unsigned =
    used &&
    mode === "loads" &&
    box("unsigned_loads", _("Acts both ways"), load.unsigned || listOf(entry.unsigned_loads).includes(name), Boolean);
  return element(
    "div",
    { class: "load" },
    box("skip_loads", element("b", {}, name), used, (checked) => !checked),
    kinds,
    group,
    unsigned,
  );
}

function matching(table) {
  const matches = table.found.matches;
  const taken = new Set(matches.flatMap(({ elements }) => elements));
  const without = matches.filter(({ elements }) => !elements.length).map(({ key }) => key);
  const spare = table.found.elements.filter((name) => !taken.has(name));
  const elementsOf = (key) => {
    const at = {
      path: `member ${key}`,
      get: () => table.elements.get(key) ?? listOf(inputOf(key).elements).join(", "),
      set: (text) => table.elements.set(key, text),
    };
    return single({ label: inputOf(key).id ?? "—" }, at);
  };
  table.adding ??= !matches.length;
  const adding = { type: "checkbox", checked: table.adding, onchange: ({ target }) => (table.adding = target.checked) };
  return step(
    _("Members"),
    matches.length > 0 &&
      element(
        "p",
        {},
        _("{count} of {all} members have rows in this table.", {
          count: matches.length - without.length,
          all: matches.length,
        }),
      ),
    without.length > 0 && [
      hint(_("Give the others their elements, such as 101-108, here or later in the column of elements.")),
      element("div", { class: "elements" }, without.slice(0, 4 * MOST_LISTED).map(elementsOf)),
    ],
    spare.length > 0 && [
      element("p", {}, _("{count} elements belong to no member: {names}", { count: spare.length, names: some(spare) })),
      tick({ ...adding, name: "adding" }, _("Add a member for each of them")),
    ],
  );
}

async function take({ holds, index, entry, mode, found, loads, elements, adding }) {
  const changes = {};
  if (holds === "forces") {
    putAt(entry, ["design_forces"], (mode === "design" && hasSingles({ found, entry })) || undefined);
    const isLeftOut = (name) => listOf(entry.skip_loads).includes(name) && !state.work.conditions.loads?.[name];
    const kept = Object.entries(loads).filter(([name]) => !isLeftOut(name));
    if (mode === "loads" && kept.length) changes.loads = Object.fromEntries(kept);
  } else if (index >= 0 && !equal(entry, entriesOf(holds)[index])) {
    if (!confirm(_("Replace the members of {file}, and any changes made to them here?", entry))) return;
  }
  await setTables({ ...changes, tables: tablesWith(holds, index, entry) });
  if (holds !== "forces" || !(elements.size || adding)) return;
  const members = state.work.members.map((row) => {
    const data = structuredClone(row.data);
    putAt(data, ["elements"], elements.get(row.id));
    return elements.has(row.id) ? { ...row, data } : row;
  });
  edit({ members });
  if (adding) inTurn(() => addSpare(entry));
}

// The elements that were given to members in the dialog are no longer spare, so the table is asked once more.
async function addSpare(entry) {
  const { elements, matches } = await survey("forces", entry);
  const taken = new Set(matches.flatMap((match) => match.elements));
  const added = elements.filter((name) => !taken.has(name)).map((id) => ({ id: newId(), data: { id } }));
  if (added.length) edit({ members: [...state.work.members, ...added] });
}
