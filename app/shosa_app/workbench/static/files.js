// Opening jobs, adding files to them, and downloading what comes of them.

import { Refusal, call, request } from "./api.js";
import { $, $$, _, element, fill, hint, problemBox, remember } from "./dom.js";
import { focusSheet, pasteIntoSheet } from "./grid/book.js";
import { act, editConditions, emit, flush, inTurn, jobPath, on, open, state } from "./store.js";
import { addTable } from "./table-dialog.js";

// Files that could not be opened by themselves, kept so that a job and its tables can be dropped one after another.
const waiting = new Map();
const isJob = (name) => /\.ya?ml$/i.test(name);
const isArchive = (name) => /\.zip$/i.test(name);
const atStart = () => document.body.dataset.view === "start" || !state.job;

export function whileBusy(label, task) {
  return inTurn(async () => {
    Object.assign($("#busy"), { textContent: label, hidden: false });
    try {
      await task();
    } finally {
      $("#busy").hidden = true;
    }
  });
}

// The job that was open stays on disk, so leaving it needs no question.
export async function start(job) {
  // If that job cannot be reached, it must not keep another from opening.
  await flush().catch((failure) => failure.status === 0 && Promise.reject(failure));
  const opened = await job();
  remember({ sheet: "" });
  await open(opened);
  showWaiting(null);
  emit("show", "members");
  focusSheet();
}

const startWith = (details) => start(() => call("POST", "jobs", details));

function showWaiting(problems) {
  if (!problems) waiting.clear();
  $("#waiting").hidden = !problems;
  const names = waiting.size > 0 && hint(_("Files so far: {names}", { names: [...waiting.keys()].join(", ") }));
  fill($("#waiting > div"), problems && [problemBox(problems), names]);
}

function formOf(files) {
  const body = new FormData();
  for (const [name, content] of files) body.append("files", content, name);
  return body;
}

function openFiles(given) {
  if (!given.length) return;
  whileBusy(_("Reading and checking…"), async () => {
    const size = [...given, ...waiting.values()].reduce((sum, file) => sum + file.size, 0);
    const most = Number($("#drop").dataset.most);
    if (size > most)
      throw new Refusal(413, [
        { message: _("This is more than the workbench takes at once ({most} MB).", { most: most / 1e6 }) },
      ]);
    // Copies, because a browser will not send a file that has changed on disk since it was chosen.
    const files = new Map(await Promise.all(given.map(async (file) => [file.name, new Blob([await bytesOf(file)])])));
    const names = [...files.keys()];
    if (names.some(isJob) || (atStart() && ([...waiting.keys()].some(isJob) || names.some(isArchive))))
      return openJob(files);
    if (atStart()) await startWith({});
    await addFiles(files);
  });
}

async function openJob(files) {
  if ([...files.keys()].some(isJob)) for (const name of [...waiting.keys()].filter(isJob)) waiting.delete(name);
  for (const [name, content] of files) waiting.set(name, content);
  try {
    await startWith({ body: formOf(waiting) });
  } catch (failure) {
    if (failure.status !== 422) throw (waiting.clear(), failure);
    // A file that is itself wrong must be mended and given again.
    for (const { file, field } of failure.problems) if (!/^(tables|edition)/.test(field)) waiting.delete(file);
    for (const name of [...waiting.keys()].filter(isArchive)) waiting.delete(name);
    emit("show", "start");
    showWaiting(failure.problems);
  }
}

async function addFiles(files) {
  await flush();
  const { job, edition, tables } = await call("POST", `${jobPath()}/uploads`, { body: formOf(files) });
  if (job) return openJob(files);
  if (edition) {
    await act(() => call("GET", jobPath()));
    editConditions({ edition });
  }
  $("#busy").hidden = true;
  // Members come first, so that forces can be matched to them.
  for (const role of ["members", "forces", undefined])
    for (const { name } of tables.filter(({ holds }) => (role ? holds.includes(role) : !holds.length)))
      await addTable(name, role);
  if (document.body.dataset.view === "members") focusSheet();
}

function addPasted(text) {
  const taken = new Set(state.job.shown.tables.map(({ file }) => file));
  let number = 1;
  while (taken.has(_("pasted-{number}.tsv", { number }))) number += 1;
  whileBusy(_("Reading and checking…"), () =>
    addFiles(new Map([[_("pasted-{number}.tsv", { number }), new Blob([text])]])),
  );
}

function bytesOf(file) {
  return file.arrayBuffer().catch(() => {
    throw new Refusal(422, [
      { file: file.name, message: _("This cannot be read. Give the files themselves, not their folder.") },
    ]);
  });
}

// The server must have all that was typed, or the file would be of something else.
export function download(path, query) {
  document.activeElement.blur();
  return whileBusy(_("Writing the file…"), async () => {
    await flush();
    const response = await request("GET", path, { query });
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (/\/files\/(yaml|zip)$/.test(path)) state.job.shown.saved = true;
    emit("status");
    if (document.body.dataset.view === "members") focusSheet();
  });
}

function save() {
  const { tables, editions } = state.job?.shown ?? {};
  if (state.job) download(`${jobPath()}/files/${tables.length || editions.length ? "zip" : "yaml"}`);
}

export function startFiles() {
  const begin = (query) => whileBusy(_("Reading and checking…"), () => startWith({ query }));
  for (const one of $$("[data-example]")) one.addEventListener("click", () => begin({ example: one.dataset.example }));
  for (const one of $$("[data-download]"))
    one.addEventListener("click", () =>
      download(`${jobPath()}/files/${one.dataset.download}`, { detail: $("#detail").value }),
    );
  $("#new").addEventListener("click", () => begin({}));
  $("#save").addEventListener("click", save);
  for (const one of $$("[data-browse]")) one.addEventListener("click", () => $("#files").click());
  $("#waiting > button").addEventListener("click", () => showWaiting(null));
  $("#files").addEventListener("change", ({ target }) => {
    openFiles([...target.files]);
    target.value = "";
  });
  on("forces pasted", addPasted);
  addEventListener("paste", async ({ clipboardData }) => {
    const text = clipboardData.getData("text/plain");
    if (document.body.dataset.view !== "start" || !text.includes("\t")) return;
    await begin({});
    if (!atStart()) pasteIntoSheet(text);
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") openFiles([...event.dataTransfer.files]);
    });
  }
}
