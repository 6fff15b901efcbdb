// The sheets of the open job, with their tabs, their tools and the line that explains the active cell.

import { $, $$, _, address, button, element, fill, folded, remember, tick } from "../dom.js";
import { symbolOf, withSymbols } from "../fields.js";
import { canStep, choose, emit, on, state, step, verdictOf } from "../store.js";
import { combinationsSheet, diagramsSheet, loadsSheet, sizingSheet } from "./conditions.js";
import { forcesSheet } from "./forces.js";
import { bindKeys } from "./keys.js";
import { allColumns, hasMoved, isShown, membersSheet, resultOf, showColumn } from "./members.js";
import { paste } from "./pasting.js";
import { Sheet } from "./sheet.js";
import { tableSheet } from "./tables.js";

const sheet = new Sheet($("#sheet"));
const tableSheets = new Map();
// The column and the text that rows must have, if the user asked for those like the active cell.
let like = null;
let refusal = "";

export const focusSheet = () => sheet.editor.focus();
export const pasteIntoSheet = (text) => paste(sheet, text);

function models() {
  const names = new Set(state.job.shown.tables.filter(({ holds }) => holds === "forces").map(({ file }) => file));
  for (const name of names) if (!tableSheets.has(name)) tableSheets.set(name, tableSheet(name));
  const tables = [...names].map((name) => tableSheets.get(name));
  return [membersSheet, forcesSheet, ...tables, loadsSheet, combinationsSheet, sizingSheet, diagramsSheet];
}

function showSheet(name, afresh = false) {
  const model = models().find((one) => one.name === name) ?? membersSheet;
  if (model === sheet.model && !afresh) return;
  const { key } = state;
  [$("#search").value, $("#only").value, like] = ["", "", null];
  $("#members").dataset.sheet = model.name;
  sheet.show(model);
  const row = sheet.view.rows.findIndex((one) => model.keyOf?.(one) === key);
  if (row > 0) sheet.view.select({ ...sheet.view.anchor, row });
  remember({ sheet: model.name });
  showTabs();
}

function showTabs() {
  const labels = models().map((model) => [model.name, model.label(), model === sheet.model]);
  if ($("#tabs").dataset.shown === JSON.stringify(labels)) return;
  $("#tabs").dataset.shown = JSON.stringify(labels);
  const tab = ([name, label, chosen]) =>
    button(label, () => (showSheet(name), focusSheet()), {
      role: "tab",
      "aria-selected": String(chosen),
      "data-sheet": name,
    });
  fill($("#tabs"), labels.map(tab));
}

function filter() {
  const [only, wanted] = [$("#only").value, folded($("#search").value).split(/\s+/).filter(Boolean)];
  const tests = {
    unsound: (key) => verdictOf(key) !== "OK" || resultOf(key).provisional,
    INVALID: (key) => ["INVALID", "UNFINISHED"].includes(verdictOf(key)),
    moved: (key) => hasMoved(resultOf(key)),
  };
  const judged = tests[only] ?? ((key) => verdictOf(key) === only);
  const holds = (row) => {
    const text = folded(sheet.view.columns.map((column) => sheet.text(row, column)).join(" "));
    return wanted.every((word) => text.includes(word));
  };
  const passes = (row) =>
    (!only || judged(sheet.model.keyOf(row))) &&
    (!like || sheet.text(row, like.column) === like.text) &&
    (!wanted.length || holds(row));
  sheet.arrange(only || like || wanted.length ? passes : null);
}

function toggleLike() {
  like = like ? null : { column: sheet.column, text: sheet.text(sheet.row, sheet.column) };
  filter();
}

export function showOnly(which) {
  showSheet(membersSheet.name);
  [$("#only").value, $("#search").value, like] = [which, "", null];
  filter();
}

// Brings the cursor to the chosen member's cell of this field.
export function goToField(field) {
  showSheet(membersSheet.name);
  const row = sheet.view.rows.findIndex(({ id }) => id === state.key);
  const fits = (column) => sheet.problems(sheet.view.rows[row], column).some((one) => one.field === field);
  if (row >= 0) sheet.view.select({ row, column: Math.max(sheet.view.columns.findIndex(fits), sheet.firstEditable) });
  focusSheet();
}

function describe() {
  const { row, column, model, view } = sheet;
  if (!column) return;
  const complaint = refusal || sheet.explained(row, column);
  const usual = column.default && _("Default: {value}", { value: column.default });
  const advice = row
    ? [usual, column.choices?.length && _("Alt+↓ lists the choices.")].filter(Boolean).join("\u2003")
    : "";
  const name = element("b", {}, withSymbols(column.label), " ", symbolOf(column));
  const text = complaint || (column.set ? "" : sheet.text(row, column)) || advice || model.hint();
  const mild = !refusal && sheet.problems(row, column).every(({ missing, warning }) => missing || warning);
  fill($("#cell"), name, element("span", { class: complaint && (mild ? "lack" : "fault"), title: text }, text));
  sheet.editor.box.ariaLabel = [model.label(), view.anchor.row + 1, column.label, sheet.text(row, column)].join(" ");
  const counts = { shown: view.rows.length.toLocaleString(), all: model.rows().length.toLocaleString() };
  $("#counted").textContent =
    counts.shown === counts.all ? _("{all} rows", counts) : _("{shown} of {all} rows", counts);
  $("#like").setAttribute("aria-pressed", like !== null);
  $("#only").hidden = !model.keyOf;
  $("#pick").hidden = model !== membersSheet;
  $("#empty").hidden = model !== membersSheet || model.rows().length > 0;
  for (const way of ["undo", "redo"]) $(`#${way}`).disabled = !canStep(way);
}

function pickColumns() {
  const groups = Map.groupBy(allColumns().slice(1), ({ group }) => group ?? _("Member data"));
  const option = (column) => {
    const onchange = ({ target }) => {
      showColumn(column.id, target.checked);
      sheet.refresh();
      target.checked = isShown(column);
    };
    const box = { type: "checkbox", checked: isShown(column), value: column.id, onchange };
    return tick(box, element("span", {}, withSymbols(column.label), " ", symbolOf(column)));
  };
  const group = ([title, columns]) =>
    element("fieldset", {}, element("legend", {}, title), element("div", { class: "pairs" }, columns.map(option)));
  fill($("#columns .body"), [...groups].map(group));
  $("#columns").showModal();
}

export function startBook() {
  const turn = (by) => () => showSheet(models().at((models().indexOf(sheet.model) + by) % models().length).name);
  const keys = {
    "Ctrl+f": () => $("#search").select(),
    "Ctrl+Shift+l": toggleLike,
    "Alt+PageDown": turn(1),
    "Alt+PageUp": turn(-1),
    F6: () => emit("to pane"),
    "Shift+F6": () => $("#search").focus(),
  };
  bindKeys(sheet, { keys, paste: pasteIntoSheet });
  const tools = {
    undo: () => sheet.follow(() => step("undo")),
    redo: () => sheet.follow(() => step("redo")),
    insert: () => sheet.insertRows(),
    duplicate: () => sheet.duplicateRows(),
    remove: () => sheet.removeRows(),
    fill: () => sheet.fillDown(),
    like: toggleLike,
  };
  for (const [id, use] of Object.entries(tools)) $(`#${id}`).addEventListener("click", () => (use(), focusSheet()));
  $("#pick").addEventListener("click", pickColumns);
  $("#columns").addEventListener("close", focusSheet);
  for (const control of $$("#search, #only"))
    control.addEventListener("input", (event) => event.isComposing || filter());
  $("#search").addEventListener("compositionend", filter);
  $("#search").addEventListener("keydown", (event) => {
    if (event.isComposing || !["Enter", "ArrowDown", "F6"].includes(event.key)) return;
    event.preventDefault();
    focusSheet();
  });

  // A refusal stands until the next key or click.
  sheet.addEventListener("refused", ({ detail }) => ((refusal = detail), describe()));
  for (const name of ["keydown", "mousedown"]) addEventListener(name, () => (refusal = ""), true);
  sheet.addEventListener("selected", () => {
    describe();
    const key = sheet.row && sheet.model.keyOf?.(sheet.row);
    if (key) choose(key);
  });
  on("sheet", showSheet);
  on("opened", () => {
    tableSheets.clear();
    sheet.editor.cancel();
    showSheet(address().get("sheet"), true);
  });
  for (const name of ["work", "job"]) {
    on(name, () => {
      if (models().includes(sheet.model)) sheet.refresh();
      else showSheet(membersSheet.name);
      showTabs();
    });
  }
}
