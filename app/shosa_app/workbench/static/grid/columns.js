// Columns, made from the edition's description of its inputs. Each turns a row's data into a cell's text, and back.
//
// A column has `id` (its path, as problems name it), `label`, `get(data)` and, unless it cannot be edited,
// `set(data, text, unit)`. It may have `symbol`, `unit`, `choices`, `numeric`, `width` and `live`.

import { _, folded, isRecord } from "../dom.js";
import { BARE_NUMBER, catalogueOf, choicesOf, formOf } from "../fields.js";

// What a cell cannot take. The whole change is then left unmade.
export class Unfit extends Error {}

const QUANTITY = /^([-+−▲△]?[\d.,]+(?:e[-+]?\d+)?)\s*(.*)$/i;
const unitKey = (unit) => unit.normalize("NFKC").replace(/[·・*\s]/g, "");
const prettyUnit = (unit) => unit.replace("*", "·").replace(/(?<=m)[2346]$/, (power) => "  ²³⁴ ⁶"[power]);

// As a Japanese keyboard types it, or as Excel's accounting format shows it.
const asNumber = (typed) =>
  typed
    .replace(/[！-～]/g, (letter) => letter.normalize("NFKC"))
    .replace(/^ー/, "-")
    .replaceAll("。", ".")
    .replace(/^\(([\d,.]+)\)$/, "-$1");

export const valueAt = (data, path) => path.reduce((at, key) => (isRecord(at) ? at[key] : undefined), data);

// Undefined takes the key away, and with it each record that is left empty.
export function putAt(data, [key, ...rest], value) {
  const inner = isRecord(data[key]) ? data[key] : {};
  if (rest.length && value === undefined && inner !== data[key]) return;
  if (rest.length) putAt(inner, rest, value);
  const own = rest.length ? (Object.keys(inner).length ? inner : undefined) : value;
  if (own === undefined) delete data[key];
  else data[key] = own;
}

function summary(value) {
  if (Array.isArray(value))
    return value.some(isRecord) ? _("{count} items", { count: value.length }) : value.join(", ");
  return isRecord(value) ? Object.values(value).map(summary).join(" / ") : String(value ?? "");
}

// The unit that most of these values carry, so that a column of 8 m and 12 m reads 8 and 12.
export function commonUnit(values) {
  const counts = new Map();
  for (const unit of values.map((value) => QUANTITY.exec(value)?.[2]))
    if (unit !== undefined) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const [unit = ""] = [...counts].sort((one, other) => other[1] - one[1])[0] ?? [];
  return /^(m|cm|mm|[kM]?N|tf|kgf)([*·/]?c?m{1,2})?[2-6²³⁴]?$/.test(unit) ? unit : "";
}

// `shown` is the unit of the column's bare numbers, if that is not the job's.
export function fieldColumn(field, path = [field.name], shown = "") {
  const choices = choicesOf(field);
  const labels = new Map(choices.map(([value, label]) => [String(value), label]));
  const values = new Map(
    choices.flatMap(([value, label]) => [label, String(value)].map((word) => [folded(word), value])),
  );
  const own = field.unitText ?? "";
  const unit = (own && shown) || own;
  const numeric = field.type === "number" && !choices.length;
  const text = (value) => {
    const [, number, stated] = (own && typeof value === "string" && QUANTITY.exec(value)) || [];
    if (!number) return labels.get(String(value)) ?? summary(value);
    return unitKey(stated || own) === unitKey(unit) ? number : `${number} ${stated || own}`;
  };
  const value = (typed, bare = unit) => {
    if (!typed) return undefined;
    if (!numeric) return values.get(folded(typed)) ?? typed;
    const narrow = asNumber(typed);
    return own && bare && unitKey(bare) !== unitKey(own) && BARE_NUMBER.test(narrow) ? `${narrow} ${bare}` : narrow;
  };
  return {
    id: path.join("."),
    name: path.at(-1),
    label: field.label,
    symbol: field.symbol,
    default: field.default,
    unit: prettyUnit(unit),
    width: field.width ?? (numeric ? Math.min(Math.max(field.label.length * 6 + 10, 64), 100) : 118),
    live: true,
    choices,
    numeric,
    text,
    value,
    get: (data) => text(valueAt(data, path)),
    set(data, typed, bare) {
      if (field.type === "list" && typed) throw new Unfit(_("Give this list in the member's form."));
      putAt(data, path, value(typed, bare));
    },
  };
}

export const textColumn = (name, label, more = {}) => ({ ...fieldColumn({ name, label, ...more }), ...more.column });

// The keys that the record's forms have, each once.
export function innerFields({ forms }) {
  const found = new Map();
  for (const form of forms)
    for (const field of form.fields)
      if (field.name !== form.shorthand && !found.has(field.name)) found.set(field.name, field);
  return [...found.values()];
}

// The cell of a record, such as a section: a catalogue's name, or the shape whose dimensions stand beside it.
export function recordColumn(field, path = [field.name]) {
  const { forms, by } = field;
  const tags = [...new Set(forms.map(({ tag }) => tag).filter(Boolean))];
  const shapes = tags.map((tag) => [tag, forms.find((form) => form.tag === tag).shape]);
  const names = forms.flatMap(catalogueOf).map(([name]) => [name, name]);
  const key = by || forms.find(({ shorthand }) => shorthand)?.shorthand;
  const column = fieldColumn({ ...field, type: "text", choices: [...shapes, ...names], width: by ? 128 : 74 }, path);
  const word = (value) => (isRecord(value) ? value[key] : value);
  return {
    ...column,
    get: (data) => column.text(word(valueAt(data, path))),
    set(data, typed) {
      const [old, value] = [valueAt(data, path), column.value(typed)];
      const rest = Object.entries(isRecord(old) ? old : {}).filter(([name]) => name !== key);
      if (value === undefined) return putAt(data, path, rest.length ? Object.fromEntries(rest) : undefined);
      // The dimensions that the new shape has too are kept.
      const own = tags.includes(value) ? forms.filter(({ tag }) => tag === value) : [forms[formOf(field, value)]];
      const kept = rest.filter(([name]) => own.some((form) => form.fields.some((one) => one.name === name)));
      putAt(data, path, kept.length || tags.includes(value) ? { [key]: value, ...Object.fromEntries(kept) } : value);
    },
    // Wraps the column of one of its keys, which must first make a record of a lone word.
    inner: (inner) => ({
      ...inner,
      set(data, typed, bare) {
        const old = valueAt(data, path);
        if (typed && old !== undefined && !isRecord(old)) putAt(data, path, by ? { [by]: old } : {});
        inner.set(data, typed, bare);
        const now = valueAt(data, path);
        if (isRecord(now) && Object.keys(now).join() === key && !tags.includes(now[key])) putAt(data, path, now[key]);
      },
    }),
  };
}
