// The first part of a table's dialog: its program, its columns and their units.
//
// `table` has what it `holds`, its `entry` in the job, what the server `found` in it, and `again()` to ask once more.

import { call } from "./api.js";
import { $, _, button, element, listOf, problemBox } from "./dom.js";
import { folding, select, single, slot } from "./fields.js";
import { putAt } from "./grid/columns.js";
import { allColumns } from "./grid/members.js";
import { jobPath, state } from "./store.js";

const SKIP = "-";

export const step = (title, ...parts) => element("section", { class: "step-card" }, element("h3", {}, title), parts);
export const remark = (text, bad) => element("p", { class: `remark ${bad ? "bad" : ""}` }, text);

// Puts a name into one of the entry's lists, or takes it out.
export function setListed(entry, key, name, wanted) {
  const rest = [...listOf(entry[key]).filter((one) => one !== name), ...(wanted ? [name] : [])];
  putAt(entry, [key], rest.length ? rest : undefined);
}

// A field of the table's entry. The table is read again once it has been changed.
export function option(table, name, label, details) {
  const at = slot(table.entry, name, "", () => {});
  const own = details.list
    ? { ...at, get: () => at.get()?.join(", "), set: (text) => at.set(text?.split(/[\s,、]+/).filter(Boolean)) }
    : at;
  const made = single({ label, wide: true, ...details }, own);
  made.addEventListener("change", () => table.again());
  return made;
}

export function reading(table, opened) {
  const { found, holds } = table;
  const sorts = [
    ["forces", _("Forces")],
    ["members", _("Members")],
  ];
  const sort = single(
    { label: _("What it holds"), required: true, choices: sorts },
    slot(table, "holds", "", () => ((table.holds ??= holds), table.again())),
  );
  const count = found.rows?.toLocaleString();
  const told = found.program
    ? _("A table of {program}, with {count} rows.", { program: found.program, count })
    : _("{count} rows were read.", { count });
  const dialects = [...JSON.parse($("#table").dataset.dialects), ["none", _("No program's")]];
  const sheets = found.sheets.map((name) => [name, name]);
  const own = element("input", {
    type: "file",
    accept: ".yaml,.yml",
    hidden: true,
    onchange: () => addDialect(table, own.files[0]),
  });
  const columns = found.headings.map((heading) => columnRow(table, heading));
  const together = { type: "boolean", default: _("No") };
  const settings = [
    element("div", { class: "pairs" }, columns),
    sheets.length > 1 && option(table, "sheet", _("Sheet of the workbook"), { choices: sheets, default: _("All") }),
    option(table, "units", _("Units of columns that state none"), { list: true, default: "kN, kN*m, mm" }),
    holds === "forces" && [
      option(table, "dialect", _("Program that wrote it"), { choices: dialects, default: _("By its headings") }),
      option(table, "concurrent", _("The forces in an envelope's row act together"), together),
      button(_("Add another program's dialect…"), () => own.click(), { class: "quiet" }),
      own,
    ],
  ];
  return step(
    _("The table"),
    table.unsure && sort,
    found.problems.length ? problemBox(found.problems.slice(0, 4)) : element("p", {}, told),
    found.gaps?.map((gap) => remark(gap)),
    folding(_("Columns and units"), settings, opened),
  );
}

async function addDialect(table, file) {
  const form = new FormData();
  form.append("files", file);
  await call("POST", `${jobPath()}/uploads`, { body: form, query: { dialect: "" } }).catch(() => {});
  table.entry.dialect = file.name;
  table.again();
}

function columnNames(holds) {
  if (holds === "members")
    return allColumns()
      .filter(({ set }) => set)
      .map(({ id, label }) => [id, label]);
  const labels = {
    member: _("Member or element"),
    load: _("Load"),
    position: _("Position"),
    component: _("Component of an envelope"),
    situation: _("Design situation"),
  };
  return [
    ...Object.entries(labels),
    ...state.edition.shown.forces.map(({ name, label, axial }) => [name, axial ? _("Axial force") : label]),
  ];
}

function columnRow(table, heading) {
  const { entry, found, holds } = table;
  const names = columnNames(holds);
  const mapped = Object.keys(entry.columns ?? {}).find(
    (name) => (entry.columns[name].heading ?? entry.columns[name]) === heading,
  );
  const read = found.columns.find((column) => column.heading === heading);
  const meaning =
    read && [new Map(names).get(read.name) ?? read.name, read.unit && `(${read.unit})`].filter(Boolean).join(" ");
  const strange = mapped && !new Map(names).has(mapped) ? [[mapped, mapped]] : [];
  const skipped = listOf(entry.skip_columns);
  const choices = [["", meaning ?? _("By its heading")], [SKIP, _("Do not read")], ...strange, ...names];
  const menu = select(choices, mapped ?? (skipped.includes(heading) ? SKIP : ""));
  const put = (name, reverse) => {
    const { unit } = entry.columns?.[mapped] ?? {};
    if (mapped) putAt(entry, ["columns", mapped], undefined);
    if (name && name !== SKIP)
      putAt(entry, ["columns", name], reverse || unit ? { heading, unit, reverse: reverse || undefined } : heading);
    setListed(entry, "skip_columns", heading, name === SKIP);
    table.again();
  };
  menu.addEventListener("change", () => put(menu.value));
  const name = mapped ?? read?.name;
  const turned = {
    type: "checkbox",
    checked: entry.columns?.[name]?.reverse === true,
    onchange: ({ target }) => put(name, target.checked),
  };
  const reversible = holds === "forces" && state.edition.shown.forces.some((force) => force.name === name);
  return element(
    "div",
    { class: "mapping", "data-path": `column ${heading}` },
    element("label", {}, element("span", { title: heading }, heading), menu),
    reversible && element("label", {}, element("input", turned), _("Reverse")),
  );
}
