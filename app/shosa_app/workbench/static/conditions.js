// The job's design conditions: its edition, readings, factors, cover and tables.

import { $, _, button, element, fill, hint, isRecord, listOf, problemList, tick } from "./dom.js";
import { fieldsOf, group, otherKeys, showProblems, single, slot, symbolOf, withSymbols } from "./fields.js";
import { download } from "./files.js";
import { editConditions, emit, inTurn, on, state, tablePath } from "./store.js";
import { changeTable, entriesOf, setTables, tablesWith } from "./table-dialog.js";

const form = $("#conditions form");
const remarks = element("div");
const tables = element("div");
// The edition and the conditions that the form shows.
let shown = {};

const card = (...details) => Object.assign(group(...details), { className: "card" });
const buttons = (...all) => element("div", { class: "control" }, all);
const browse = (label) => button(label, () => $("#files").click());

function build() {
  const data = structuredClone(state.work.conditions);
  const send = (key) => () => {
    const empty = typeof data[key] === "object" && !Object.keys(data[key] ?? {}).length;
    shown.writing = true;
    editConditions({ [key]: empty ? null : structuredClone(data[key]) }, document.activeElement);
    shown = { edition: shown.edition, conditions: state.work.conditions };
  };
  const part = (key) => (data[key] = isRecord(data[key]) ? data[key] : {});
  const { title, shown: described } = state.edition;
  const labels = {
    title: _("Title of the report"),
    project: _("Project"),
    author: _("Author"),
    checker: _("Checker"),
    date: _("Date"),
    notes: _("Remarks"),
  };
  const cover = Object.entries(labels).map(([key, label]) =>
    single({ label, wide: true, long: key === "notes" }, slot(data, key, "", send(key))),
  );
  const withOthers = (key, label, fields, rows) => {
    const known = fields.map(({ name }) => name);
    const others = otherKeys(part(key), known, key, send(key));
    return (fields.length > 0 || others) && card(label, key, rows, others);
  };
  const { readings, factors, forces, notice } = described;
  const toSheet = (name, label) => button(label, () => (emit("show", "members"), emit("sheet", name)));
  const choices = readings.map((one) => reading(one, part("readings"), send("readings")));
  const left = [
    withOthers("factors", _("Factors"), factors, fieldsOf(factors, part("factors"), "factors", send("factors"))),
    withOthers("readings", _("Readings of the clauses"), readings, choices),
    card(
      _("Forces to neglect"),
      "neglect",
      hint(_("These are left out of every check, and the report says so among its assumptions.")),
      neglect(forces, (data.neglect = listOf(data.neglect)), send("neglect")),
    ),
  ];
  const sheets = [toSheet("loads", _("Loads")), toSheet("combinations", _("Combinations"))];
  const right = [
    card(_("Tables"), null, tables, buttons(browse(_("Add tables")), sheets)),
    card(_("Cover"), null, cover),
    card(
      _("An edition of your own"),
      null,
      hint(_("Give its folder as a zip file. It is kept with the job, and so are the values that you confirm.")),
      buttons(browse(_("Add an edition")), button(_("Confirm unverified values"), null, { "data-confirm": true })),
    ),
  ];
  shown = { edition: state.edition, conditions: state.work.conditions };
  fill(
    form,
    element("h1", {}, title),
    notice && hint(notice),
    remarks,
    element("div", { class: "columns" }, element("div", {}, left), element("div", {}, right)),
  );
}

function reading({ name, label, choices, default: usual }, chosen, changed) {
  const option = ([choice, reason]) => {
    const onchange = () => slot(chosen, name, "", changed).set(choice);
    const radio = { type: "radio", name, value: choice, checked: choice === (chosen[name] ?? usual), onchange };
    const [gist] = reason.match(/^.*?(?:[．。]|\.(?= |$)|$)/s);
    const mark = choice === usual && element("span", { class: "tag" }, _("Default value"));
    const rest = element("small", {}, withSymbols(reason.slice(gist.length)));
    return tick(radio, element("span", {}, element("b", {}, withSymbols(gist)), mark, rest));
  };
  return group(element("span", {}, withSymbols(label)), `readings.${name}`, Object.entries(choices).map(option));
}

function neglect(forces, chosen, changed) {
  const strange = chosen
    .filter((name) => !forces.some((force) => force.name === name))
    .map((name) => ({ name, label: name }));
  const option = (force) => {
    const onchange = ({ target }) => {
      if (target.checked) chosen.push(force.name);
      else chosen.splice(chosen.indexOf(force.name), 1);
      changed();
    };
    const box = { type: "checkbox", value: force.name, checked: chosen.includes(force.name), onchange };
    return tick(box, element("span", {}, force.label, " ", symbolOf(force)));
  };
  return element("div", { class: "pairs" }, [...forces, ...strange].map(option));
}

function tableRows(holds) {
  return entriesOf(holds).map(({ file }, index) => {
    const { rows, program } = state.job.shown.tables.filter((table) => table.holds === holds)[index] ?? {};
    const about = [
      holds === "members" ? _("Members") : _("Forces"),
      program,
      rows > 0 && _("{all} rows", { all: rows.toLocaleString() }),
    ];
    const remove = () => {
      if (holds === "forces") editConditions({ tables: tablesWith(holds, index, null) });
      else if (confirm(_("Remove {file} and its members from the job?", { file })))
        inTurn(() => setTables({ tables: tablesWith(holds, index, null) }));
    };
    return element(
      "div",
      { class: "table-row", "data-file": file },
      element("p", {}, file, element("small", {}, about.filter(Boolean).join(" · "))),
      button(_("Settings…"), () => inTurn(() => changeTable(holds, index)), { class: "quiet" }),
      button(_("Download"), () => download(tablePath(file)), { class: "quiet" }),
      button(_("Remove"), remove, { class: "quiet" }),
    );
  });
}

function update() {
  if (!state.job || shown.writing || document.body.dataset.view !== "conditions") return;
  const { problems, warnings } = state.job;
  if (shown.edition !== state.edition || shown.conditions !== state.work.conditions) build();
  showProblems(form, problems, warnings);
  const listed = (title, found, manner) =>
    found.length > 0 && element("div", { class: manner }, element("b", {}, title), problemList(found));
  fill(remarks, listed(_("Input error"), problems, "remark bad"), listed(_("Warning"), warnings, "remark"));
  const none = hint(
    _("Drop a force table or a members table on this page to add it, or to replace the one of the same name."),
  );
  fill(tables, tableRows("members"), tableRows("forces"), none);
}

export function startConditions() {
  for (const name of ["work", "job", "shown"]) on(name, update);
}
