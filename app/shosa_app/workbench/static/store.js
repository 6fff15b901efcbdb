// The open job: what the user has typed, what the server has checked of it, and the steps to undo.
//
// `state.work` is never changed in place. So it differs from what was sent exactly where a result is outstanding,
// and no verdict is shown there.

import { call, edition } from "./api.js";
import { address, equal, remember } from "./dom.js";

const MOST_STEPS = 200;
const RETRY_MS = 1500;
const REFUSED = [400, 413, 422];

export const state = {
  job: null,
  edition: null,
  // `members` are rows of {id, data}, whose id is the member's key. `tables` has the cells of edited force tables.
  work: null,
  // The server's summary of each member, by key.
  results: new Map(),
  // Force tables as they were fetched, by name.
  fetched: new Map(),
  // The chosen member's key, and the server's view of it.
  key: null,
  member: null,
};

// The work that the server has acknowledged; and that of a request which got no answer, and may have been taken.
let sent = null;
let doubtful = null;
// The force tables whose cells such a request may have changed.
let unsure = new Set();
// How many requests are under way after which any result may differ.
let unsettled = 0;
const noSteps = () => ({ undo: [], redo: [], group: null });
let steps = noSteps();
let queue = Promise.resolve();
let retry = 0;

// Events: opened (another job), work (the input changed), job (results came), status (after any of these), failure.
const events = new EventTarget();
export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

const indexes = new WeakMap();
export function byId(rows) {
  if (!indexes.has(rows)) indexes.set(rows, new Map(rows.map((row) => [row.id, row])));
  return indexes.get(rows);
}

// Drawn at random, so that two windows never give the same key to different members.
export const newId = () => 2 ** 32 + Math.floor(Math.random() * 2 ** 48);
export const jobPath = () => `jobs/${state.job.id}`;
export const memberPath = (key = state.key) => `${jobPath()}/members/${key}`;
export const tablePath = (name) => `${jobPath()}/tables/${encodeURIComponent(name)}`;
export const inputOf = (key) => byId(state.work.members).get(key)?.data;
export const cellsOf = (name, work = state.work) => work.tables.get(name) ?? state.fetched.get(name)?.rows;
export const canStep = (way) => steps[way].length > 0;

export const allPending = () =>
  unsettled > 0 || doubtful !== null || state.work.conditions !== sent.conditions || state.work.tables !== sent.tables;
export const isPending = (key) => allPending() || inputOf(key) !== byId(sent.members).get(key)?.data;
export const anyPending = () => state.job !== null && (allPending() || state.work.members !== sent.members);

// A member's verdict as the page words it. One that only lacks entries is not an error yet.
export function verdictOf(key) {
  const result = state.results.get(key);
  if (!result || isPending(key)) return "PENDING";
  const { problems } = result.shown;
  return problems.length && problems.every(({ missing }) => missing) ? "UNFINISHED" : result.verdict;
}

// One request at a time, so that answers cannot overtake each other.
export function inTurn(task) {
  queue = queue.then(task).catch((failure) => {
    emit("failure", failure);
    clearTimeout(retry);
    if (failure.status === 0 && state.job) retry = setTimeout(() => inTurn(flush), RETRY_MS);
  });
  return queue;
}

export async function open(job, key) {
  const forms = await edition(job.shown.edition, job);
  sent = state.work = { members: [], conditions: {}, tables: new Map() };
  [doubtful, steps] = [null, noSteps()];
  Object.assign(state, { member: null, key, fetched: new Map() });
  remember({ job: job.id }, address().has("job") && address().get("job") !== job.id);
  merge(job, forms);
  for (const name of ["opened", "work", "job", "status"]) emit(name);
  await flush();
}

export function close() {
  Object.assign(state, { job: null, member: null });
  remember({ job: "" });
}

export function choose(key) {
  if (key === state.key) return;
  state.key = key;
  emit("status");
  inTurn(flush);
}

// Changes of one `group` that follow each other, such as the keys typed into a cell, are undone as one.
export function edit(changes, group = null) {
  if (group === null || group !== steps.group) steps.undo = [...steps.undo.slice(1 - MOST_STEPS), state.work];
  Object.assign(steps, { redo: [], group });
  setWork({ ...state.work, ...changes });
}

export function editMember(key, data, group) {
  const row = { id: key, data: structuredClone(data) };
  edit({ members: state.work.members.map((old) => (old.id === key ? row : old)) }, group);
}

// Null or undefined takes a key away.
export function editConditions(changes, group) {
  const all = Object.entries({ ...state.work.conditions, ...changes });
  edit({ conditions: Object.fromEntries(all.filter(([, value]) => value != null)) }, group);
}

// Takes back a group of changes that is still being made, and leaves nothing to redo.
export function abandon(group) {
  if (steps.group !== group) return;
  steps.group = null;
  setWork(steps.undo.pop());
}

// `way` is undo or redo.
export function step(way) {
  if (!canStep(way)) return;
  steps[way === "undo" ? "redo" : "undo"].push(state.work);
  steps.group = null;
  setWork(steps[way].pop());
}

function setWork(work) {
  state.work = work;
  emit("work");
  emit("status");
  inTurn(flush);
}

// For a change that the server makes, such as reading a table. `request` gives the job as it is afterwards.
// Call it in turn.
export async function act(request) {
  unsettled += 1;
  announce();
  try {
    await flush();
    await adopt(await request());
  } finally {
    unsettled -= 1;
    announce();
  }
  await flush();
}

// Sends what the server lacks. Call it in turn.
export async function flush() {
  if (!state.job) return;
  if (doubtful) await adopt(await call("GET", jobPath()));
  await send("conditions", sendConditions);
  await send("tables", sendTables);
  await send("members", sendMembers);
  await loadMember();
}

async function send(part, request) {
  const mine = state.work;
  if (mine[part] === sent[part]) return;
  let job, forms;
  try {
    job = await request(mine);
    forms =
      job && job.shown.edition !== state.job.shown.edition ? await edition(job.shown.edition, job) : state.edition;
  } catch (failure) {
    if (REFUSED.includes(failure.status)) edit({ [part]: sent[part] });
    else doubtful = mine;
    announce();
    throw failure;
  }
  // A revision that was skipped is another window's.
  if (job && job.revision !== state.job.revision + 1) {
    doubtful = mine;
    return adopt(await call("GET", jobPath()));
  }
  sent = { ...sent, [part]: mine[part] };
  if (job) takeResults(job, forms);
  announce();
}

function announce() {
  emit("job");
  emit("status");
}

function sendConditions({ conditions }) {
  const changes = changedKeys(sent.conditions, conditions).map((key) => [key, conditions[key] ?? null]);
  return changes.length > 0 && call("PATCH", jobPath(), { body: Object.fromEntries(changes) });
}

async function sendTables(mine) {
  let job = null;
  for (const [name, table] of state.fetched) {
    if (cellsOf(name, mine) === cellsOf(name, sent) && !unsure.has(name)) continue;
    if (job) state.job.revision += 1;
    job = await call("PUT", `${tablePath(name)}/cells`, { body: { rows: cellsOf(name, mine) } });
    table.lines = job.lines;
  }
  unsure = new Set();
  return job;
}

function sendMembers({ members }) {
  // The server starts an empty job with a blank member, which the page does not show.
  const blank = [...state.results.values()].filter(({ shown }) => !shown.input).map(({ key }) => key);
  const keys = [...changedRows(sent.members, members), ...blank];
  const body = { members: keys.map((key) => ({ key, input: byId(members).get(key)?.data ?? null })) };
  if (members.some((row, index) => row.id !== sent.members[index]?.id)) body.order = members.map(({ id }) => id);
  return (keys.length > 0 || body.order) && call("PATCH", `${jobPath()}/members`, { body });
}

const changedKeys = (one, other) => Object.keys({ ...one, ...other }).filter((key) => !equal(one[key], other[key]));

function changedRows(before, after) {
  const changed = after.filter((row) => byId(before).get(row.id)?.data !== row.data);
  return [...changed, ...before.filter((row) => !byId(after).has(row.id))].map(({ id }) => id);
}

function takeResults(job, forms) {
  for (const member of job.members) state.results.set(member.key, member);
  const listed = new Set(job.members.map(({ key }) => key));
  for (const key of state.results.keys())
    if (!byId(sent.members).has(key) && !listed.has(key)) state.results.delete(key);
  Object.assign(state, { job, edition: forms });
}

async function adopt(job) {
  const before = state.work;
  merge(job, await edition(job.shown.edition, job));
  // What was done before may no longer fit.
  if (state.work !== before || [...steps.undo, ...steps.redo].some(({ tables }) => tables.size)) steps = noSteps();
  for (const name of ["work", "job", "status"]) emit(name);
  if (anyPending()) inTurn(flush);
}

// Takes the server's job, and keeps over it whatever was typed here and is not known to have arrived.
function merge(job, forms) {
  const { work } = state;
  const lost = doubtful ?? sent;
  const same = (one, other) => one.length === other.length && one.every((row, index) => row === other[index]);
  const theirs = job.members
    .filter(({ shown }) => shown.input)
    .map(({ key, shown }) =>
      equal(inputOf(key), shown.input) ? byId(work.members).get(key) : { id: key, data: shown.input },
    );
  const mine = new Set([...changedRows(sent.members, work.members), ...changedRows(sent.members, lost.members)]);
  const kept = work.members.map((row) => (mine.has(row.id) ? row : byId(theirs).get(row.id))).filter(Boolean);
  const joined = mine.size ? [...kept, ...theirs.filter(({ id }) => !mine.has(id) && !inputOf(id))] : theirs;
  const members = same(joined, work.members) ? work.members : joined;

  const own = [...changedKeys(sent.conditions, work.conditions), ...changedKeys(sent.conditions, lost.conditions)];
  const united = { ...job.conditions, ...Object.fromEntries(own.map((key) => [key, work.conditions[key]])) };
  const conditions = changedKeys(united, work.conditions).length ? united : work.conditions;

  // Cells that are outstanding are sent again whole. Others may have changed there, and are fetched anew.
  const outstanding = work.tables !== sent.tables || lost.tables !== sent.tables;
  const tables = outstanding || !work.tables.size ? work.tables : new Map();
  unsure = new Set(outstanding ? [...unsure, ...sent.tables.keys(), ...lost.tables.keys()] : []);
  if (!outstanding) state.fetched = new Map();

  if (members !== work.members || conditions !== work.conditions || tables !== work.tables)
    state.work = { members, conditions, tables };
  sent = {
    members: same(theirs, members) ? members : theirs,
    conditions: changedKeys(job.conditions, conditions).length ? job.conditions : conditions,
    tables: outstanding ? new Map(sent.tables) : tables,
  };
  doubtful = null;
  state.results = new Map();
  takeResults(job, forms);
}

async function loadMember() {
  const { key, member, job } = state;
  if (!inputOf(key) || isPending(key) || (member?.key === key && member.revision === job.revision)) return;
  const found = await call("GET", memberPath(key)).catch((failure) => {
    if (failure.status !== 404) throw failure;
  });
  if (found?.revision !== job.revision) return ((doubtful = sent), flush());
  state.member = found;
  remember({ member: key });
  emit("status");
}

// The chosen member as the server has checked it, or null while that is outstanding.
export function checkedMember() {
  const { key, member, job } = state;
  return member?.key === key && inputOf(key) && member.revision === job.revision && !isPending(key) ? member : null;
}

// Another window may have changed the job.
addEventListener("focus", () =>
  inTurn(async () => {
    if (!state.job || anyPending()) return;
    const { revision } = await call("GET", state.member ? memberPath(state.member.key) : jobPath()).catch(() => ({}));
    if (revision !== state.job.revision) await act(() => call("GET", jobPath()));
  }),
);
