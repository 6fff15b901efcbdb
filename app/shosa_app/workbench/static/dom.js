// Elements and wording. Strings become text nodes, so users' text stays text.

const texts = JSON.parse(document.getElementById("texts").textContent);
const TONES = { OK: "ok", NG: "ng", "NOT CHECKED": "unchecked", INVALID: "invalid" };

export const $ = (selector, root = document) => root.querySelector(selector);
export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];
export const tone = (verdict) => TONES[verdict] ?? "pending";
export const jobName = ({ title, name }) => title || name.replace(/\.ya?ml$/i, "");
export const hint = (text) => element("p", { class: "hint" }, text);
export const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const listOf = (value) => [value ?? []].flat();
// Whether a problem's field is `path` or a part of it.
export const isWithin = (field, path) => field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`);
export const withWarnings = ({ problems = [], warnings = [] } = {}) => [
  ...problems,
  ...warnings.map((one) => ({ ...one, warning: true })),
];
export const equal = (one, other) => one === other || JSON.stringify(one) === JSON.stringify(other);
export const folded = (text) => text.normalize("NFKC").toLowerCase().replaceAll("×", "x");

// Wording from the catalogue. `message` must be a literal in double quotes, so that the server finds it.
export function _(message, fields = {}) {
  return (texts[message] ?? message).replace(/\{(\w+)\}/g, (_whole, key) => fields[key]);
}

export const WORST_FIRST = ["INVALID", "UNFINISHED", "NG", "NOT CHECKED", "OK"];

export const verdictWord = (verdict) =>
  ({
    "NOT CHECKED": _("NOT CHECKED"),
    INVALID: _("Input error"),
    UNFINISHED: _("Unfinished"),
    PENDING: _("Checking…"),
  })[verdict] ?? verdict;

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return parent;
}

export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, label);
}

// A check box or a radio button, with its label.
export function tick(input, label, path) {
  return element("label", { class: "option", "data-path": path }, element("input", input), label);
}

export function judged(verdict, label = verdictWord(verdict)) {
  return element("span", { class: `judged ${tone(verdict)}` }, label);
}

export function problemList(problems) {
  const place = ({ file, line, field }) =>
    [file && line ? `${file}:${line}` : file, file && field].filter(Boolean).join(": ");
  const item = (problem) => element("li", {}, place(problem) && element("code", {}, place(problem)), problem.message);
  return element("ul", { class: "problems" }, problems.map(item));
}

export const problemBox = (problems) => element("div", { class: "remark bad" }, problemList(problems));

// The address keeps the job, the view and what is chosen in it, so that reloading loses nothing.
export const address = () => new URLSearchParams(location.hash.slice(1));

export function remember(values, asNewEntry = false) {
  const kept = new URLSearchParams({ ...Object.fromEntries(address()), ...values });
  history[asNewEntry ? "pushState" : "replaceState"](null, "", `#${kept}`);
}
