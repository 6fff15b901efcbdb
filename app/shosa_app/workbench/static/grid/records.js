// A sheet over a part of the job that is not a plain list of rows.
//
// Its rows stand as they were typed until that part changes in another way. So one that is still incomplete, and
// has no place in the job yet, stays on the sheet.

import { isWithin } from "../dom.js";
import { emit } from "../store.js";

// `get()` and `put(value, group)` reach that part. `toRows(value)` and `fromRows(rows, before)` convert it.
// The rows are made anew when `stamp()` changes too.
export function recordSheet({ get, put, toRows, fromRows, stamp = () => "", ...rest }) {
  let held = null;
  // Undoing brings back the rows that an earlier value had.
  const earlier = new WeakMap();
  const hold = (value, rows) => {
    held = { value, rows, stamp: stamp() };
    if (value instanceof Object) earlier.set(value, held);
  };
  const rows = () => {
    const value = get();
    if (held?.value !== value) held = earlier.get(value);
    if (!held || held.stamp !== stamp()) hold(value, toRows(value));
    return held.rows;
  };
  return {
    ...rest,
    rows,
    save(changed, group) {
      const value = fromRows(changed, rows());
      const unchanged = value === held.value;
      hold(value, changed);
      if (unchanged) emit("work");
      else put(value, group);
    },
  };
}

export const numbered = (list) => list.map((data, index) => ({ id: index, data }));

// Names for keys of a mapping. A repeated one gets a number, and so shows as a problem or as an entry of its own.
export function distinct(names) {
  const counts = new Map();
  return names.map((name) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return counts.get(name) > 1 ? `${name} (${counts.get(name)})` : name;
  });
}

// The problems under `path`, with their fields counted from there.
export function within(problems, path) {
  const own = problems.filter(({ field }) => isWithin(field, path));
  return own.map((problem) => ({ ...problem, field: problem.field.slice(path.length + 1) }));
}
