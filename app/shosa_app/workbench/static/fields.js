// Forms, built from the edition's description of its inputs. They write straight into the data that they are given,
// and leave alone whatever they have no field for.

import { _, $, $$, button, element, fill, hint, isRecord, isWithin } from "./dom.js";

const joined = (path, name) => (path ? `${path}.${name}` : name);
const asText = (value) => (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? ""));
export const BARE_NUMBER = /^[-+−▲△]?[\d.,]*(e[-+]?\d*)?$/i;
const FEW_FIELDS = 8;
let count = 0;

// Where a value lives. Setting undefined takes its key away.
export function slot(data, name, path, changed) {
  return {
    path: joined(path, name),
    get: () => data[name],
    set(value) {
      if (value === undefined) delete data[name];
      else data[name] = value;
      changed();
    },
  };
}

export function fieldsOf(fields, data, path, changed) {
  return fields.map((field) => {
    const at = slot(data, field.name, path, changed);
    return field.type === "record" ? record(field, at) : field.type === "list" ? list(field, at) : single(field, at);
  });
}

export function symbolOf({ symbol }) {
  const [letter, ...below] = (symbol ?? "").split("_");
  return letter && element("var", {}, letter, below.length > 0 && element("sub", {}, below.join(",")));
}

// An edition's own wording, with symbols such as Q_c set as they are in formulas.
export function withSymbols(text) {
  return text
    .split(/(?<!\w)([A-ZΑ-ω]_[A-Za-z0-9]{1,3})(?!\w)/)
    .map((part, index) => (index % 2 ? symbolOf({ symbol: part }) : part));
}

export function row(field, control, path, ...after) {
  control.id = `field-${++count}`;
  return element(
    "div",
    { class: `field ${field.wide ? "wide" : ""}`, "data-path": path },
    element(
      "label",
      { for: control.id, title: field.label },
      element("span", {}, withSymbols(field.label)),
      symbolOf(field),
    ),
    element("div", { class: "control" }, control, after),
    element("p", { class: "message", id: `${control.id}-message` }),
  );
}

const YES_OR_NO = [
  [true, _("Yes")],
  [false, _("No")],
];
export const choicesOf = (field) => (field.type === "boolean" ? YES_OR_NO : (field.choices ?? []));

export function single(field, at) {
  const choices = choicesOf(field).map(([value, label]) => [String(value), label]);
  const wide = field.type !== "number" && field.type !== "boolean";
  if (choices.length) return row({ ...field, wide }, menu(field, choices, at), at.path);
  const box = element(field.long ? "textarea" : "input", {
    class: field.type,
    placeholder: field.default,
    spellcheck: "false",
    "aria-required": field.required && "true",
  });
  box.value = asText(at.get());
  const unit = field.type === "number" && element("span", { class: "unit" }, field.unit);
  // A unit that is typed takes the place of the one beside the box.
  const showUnit = () => unit && unit.classList.toggle("typed", !BARE_NUMBER.test(box.value.normalize("NFKC").trim()));
  box.addEventListener("input", () => {
    showUnit();
    at.set(box.value.trim() || undefined);
  });
  showUnit();
  return row(field, box, at.path, unit);
}

function menu(field, choices, at) {
  const now = asText(at.get());
  const blank = field.required
    ? _("Choose…")
    : field.default
      ? _("Default: {value}", { value: field.default })
      : _("Not given");
  const own = now && !choices.some(([value]) => value === now) ? [[now, now]] : [];
  const made = select([["", blank], ...own, ...choices], now);
  if (field.required) made.ariaRequired = "true";
  made.addEventListener("change", () =>
    at.set(made.value ? (field.type === "boolean" ? made.value === "true" : made.value) : undefined),
  );
  return made;
}

export function select(options, now) {
  const entries = options.map(([value, label]) => element("option", { value }, label));
  return Object.assign(element("select", {}, entries), { value: now });
}

export function group(title, path, ...children) {
  const message = element("p", { class: "message", id: `group-${++count}-message` });
  return element("fieldset", { "data-path": path }, element("legend", {}, title), children, message);
}

export const catalogueOf = (form) => form.fields.find(({ name }) => name === form.shorthand)?.choices ?? [];

// The form that the engine would take this value for, or -1.
export function formOf(field, value) {
  const { forms, by } = field;
  if (!isRecord(value)) {
    const short = forms.filter((form) => form.shorthand);
    const listing = short.find((form) => catalogueOf(form).some(([name]) => name === value));
    return Math.max(forms.indexOf(listing ?? short[0]), 0);
  }
  const listed = by ? forms.findIndex((form) => catalogueOf(form).some(([name]) => name === value[by])) : -1;
  if (listed >= 0) return listed;
  const known = (form) => (by && form.tag !== value[by] ? -1 : form.fields.filter((one) => one.name in value).length);
  const most = Math.max(...forms.map(known));
  return most < 0 ? -1 : forms.findIndex((form) => known(form) === most);
}

function record(field, at, title = field.label) {
  const body = element("div");
  const show = (form) => fill(body, recordBody(field, form, at));
  const index = formOf(field, at.get());
  const strange = index < 0 ? [[-1, asText(at.get()[field.by]) || _("Choose…")]] : [];
  const chooser = select([...strange, ...field.forms.map((form, number) => [number, form.label])], index);
  // What was typed under one form is offered again under the next.
  const typed = {};
  chooser.setAttribute("aria-label", field.label);
  chooser.className = "chooser";
  chooser.addEventListener("change", () => {
    const form = field.forms[chooser.value];
    if (!form) return;
    Object.assign(typed, isRecord(at.get()) ? at.get() : {});
    const kept = form.fields.filter(({ name }) => name in typed).map(({ name }) => [name, typed[name]]);
    at.set(form.shorthand ? undefined : Object.fromEntries([...(form.tag ? [[field.by, form.tag]] : []), ...kept]));
    show(form);
  });
  show(field.forms[index]);
  return group(title, at.path, field.forms.length > 1 && chooser, body);
}

function recordBody(field, form, at) {
  const value = at.get();
  if (form?.shorthand && field.by && form.fields.length > 1) {
    // A catalogue's name stands in place of the shape, beside the keys that the catalogue leaves open.
    const data = isRecord(value) ? value : value ? { [field.by]: value } : {};
    const changed = () => at.set(Object.keys(data).some((name) => name !== field.by) ? data : data[field.by]);
    const fields = form.fields.map((one) => (one.name === form.shorthand ? { ...one, name: field.by } : one));
    return fieldsOf(fields, data, at.path, changed);
  }
  if (form?.shorthand && !isRecord(value)) {
    return single({ ...form.fields.find(({ name }) => name === form.shorthand), required: field.required }, at);
  }
  const data = isRecord(value) ? value : form?.tag ? { [field.by]: form.tag } : {};
  const changed = () => at.set(Object.keys(data).length || field.required ? data : undefined);
  // Of a few dimensions, one that has an alternative is as much needed as the others.
  const fields = form?.fields ?? [];
  const [main, rest] = split(fields, data, at.path, changed, ({ required }) => required || fields.length <= FEW_FIELDS);
  return [main, more(rest), otherKeys(data, [field.by, ...fields.map(({ name }) => name)], at.path, changed)];
}

// Items that the user adds and removes. `draw(index, remover)` gives one, and `focus(body)` what gets the focus.
export function itemList(items, { draw, adding, changed, focus }) {
  const body = element("div");
  const resize = (change) => () => {
    change();
    changed();
    show();
    (focus?.(body) ?? body.lastChild).focus();
  };
  const add = resize(() => items.push({}));
  const item = (_item, index) => {
    const remove = resize(() => items.splice(index, 1));
    return draw(index, (title) => remover(title, remove));
  };
  const show = () => fill(body, items.map(item), button(adding, add));
  return show();
}

function list(field, at) {
  const items = Array.isArray(at.get()) ? at.get() : [];
  const changed = () => at.set(items.length ? items : undefined);
  const draw = (index, remover) => {
    const title = `${field.label} ${index + 1}`;
    const set = (value) => ((items[index] = value ?? {}), changed());
    return record(field, { path: `${at.path}[${index + 1}]`, get: () => items[index], set }, [title, remover(title)]);
  };
  const adding = _("Add {what}", { what: field.label });
  return group(field.label, at.path, itemList(items, { draw, adding, changed }));
}

function remover(what, onclick) {
  return button(_("Remove"), onclick, { class: "quiet", "aria-label": _("Remove {what}", { what }) });
}

// The fields that are needed or given, and the others.
export function split(fields, data, path, changed, isMain = (field) => field.required) {
  const main = fields.filter((field) => isMain(field) || field.name in data);
  const rest = fields.filter((field) => !main.includes(field));
  return [main, rest].map((part) => fieldsOf(part, data, path, changed));
}

export function folding(title, rows, open = false) {
  return rows.length > 0 && element("details", { open }, element("summary", {}, title), rows);
}

export const more = (rows) => folding(_("Further conditions"), rows);

// A slip of the pen, or a key of another edition. It stays until the user takes it away.
export function otherKeys(data, known, path, changed) {
  const rows = Object.keys(data)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const at = slot(data, name, path, changed);
      const box = element("input", { readonly: true, value: asText(data[name]) });
      const remove = remover(name, () => (at.set(undefined), made.remove()));
      const made = row({ label: name, wide: true }, box, at.path, remove);
      return made;
    });
  return rows.length > 0 && element("div", { class: "other" }, hint(_("Keys that this form does not have")), rows);
}

// The innermost field or group that a path leads into.
export function holderOf(root, path) {
  const holds = ({ dataset }) => isWithin(path, dataset.path);
  const longest = (best, one) => (best && best.dataset.path.length > one.dataset.path.length ? best : one);
  return $$("[data-path]", root).filter(holds).reduce(longest, null);
}

function reveal(holder) {
  for (let at = holder.closest("details"); at; at = at.parentElement.closest("details")) at.open = true;
}

export function focusField(root, path) {
  const holder = holderOf(root, path);
  if (!holder) return;
  reveal(holder);
  $("input, select, textarea, button", holder)?.focus();
}

// Puts each beside its field, and gives back those that have none.
export function showProblems(root, problems, warnings = []) {
  for (const message of $$(".message", root)) fill(message).className = "message";
  for (const control of $$("[aria-describedby]", root)) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  return [...problems, ...warnings].filter((problem) => {
    const holder = holderOf(root, problem.field ?? "");
    if (!holder) return true;
    const message = $(":scope > .message", holder);
    const control = $(":scope > .control > :first-child", holder);
    const lacking = problem.missing && problem.field === holder.dataset.path;
    message.append(element("span", {}, lacking ? _("This is needed.") : problem.message));
    control?.setAttribute("aria-describedby", message.id);
    if (problems.includes(problem)) {
      message.classList.toggle("error", !lacking);
      if (!lacking) control?.setAttribute("aria-invalid", "true");
      reveal(holder);
    }
    return false;
  });
}
