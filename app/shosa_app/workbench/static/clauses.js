// An edition's clauses, each with its calculator.

import { call, edition } from "./api.js";
import { _, $, element, fill, folded, hint, problemBox, remember } from "./dom.js";
import { closeExplanation, explain, refreshExplanation, suspendExplanation } from "./explanation.js";
import { more, showProblems, split } from "./fields.js";
import { emit, state } from "./store.js";

const list = $("#clause-list");
const form = $("#calculator form");
const output = $("#evaluation");
let code = null;
// The clause on show: its id, its path in the API and its calculator's inputs.
let shown = null;
// Only the answer to the latest request counts.
let latest = 0;

export async function showClause(name, id) {
  const ticket = ++latest;
  closeExplanation(false);
  fill(output);
  form.inert = true;
  try {
    const found = await edition(name, state.job);
    const chosen = found.clauses.some((clause) => clause.id === id) ? id : found.clauses[0].id;
    const path = `editions/${encodeURIComponent(name)}/clauses/${encodeURIComponent(chosen)}`;
    const readings = Object.entries(settingsOf(name).readings ?? {}).map((pair) => ["reading", pair.join("=")]);
    const query = [...readings, ...ofJob()];
    const clause = await call("GET", path, { query });
    if (ticket !== latest) return;
    [code, shown] = [found, { id: chosen, edition: name, path, inputs: clause.shown.example }];
    remember({ edition: name, clause: shown.id });
    $("#clause-edition").value = name;
    fill($("#edition-title"), code.title, code.shown.notice && element("span", { class: "remark" }, code.shown.notice));
    $("#clause").innerHTML = clause.html;
    $("#clause").scrollTop = 0;
    const [main, rest] = split(clause.shown.fields, shown.inputs, "", evaluate);
    fill(form, main, more(rest));
    form.inert = false;
    listClauses();
    await evaluate();
  } catch (failure) {
    emit("failure", failure);
  }
}

export const shownEdition = () => shown?.edition;
const ofJob = () => (state.job ? [["job", state.job.id]] : []);

function listClauses() {
  if (!code) return;
  const wanted = folded($("#clause-search").value).trim();
  const found = code.clauses.filter(({ id, title }) => folded(`${id} ${title}`).includes(wanted));
  const named = (id, title) => (code.shown.numbered.includes(id) ? `${id}\u2003${title}` : title);
  const options = found.map(({ id, title }) => element("option", { value: id, title }, named(id, title)));
  fill(list, options);
  list.value = shown.id;
}

// Under the open job's edition its readings and factors hold, so that the calculator agrees with its members.
function settingsOf(name) {
  const { job } = state;
  const { readings, factors } = job?.shown.edition === name && !job.problems.length ? job.conditions : {};
  return { readings, factors };
}

const question = () => ({ inputs: shown.inputs, ...settingsOf(shown.edition) });

async function evaluate() {
  const ticket = ++latest;
  output.setAttribute("aria-busy", true);
  suspendExplanation();
  const body = question();
  const answer = await call("POST", shown.path, { body, query: ofJob() }).catch((failure) => failure);
  if (ticket !== latest) return;
  const unplaced = showProblems(form, answer.problems ?? []);
  if (answer.problems) fill(output, unplaced.length > 0 && problemBox(unplaced));
  else output.innerHTML = answer.html;
  if (Object.keys({ ...body.readings, ...body.factors }).length)
    output.append(hint(_("With the readings and factors of the open job.")));
  output.setAttribute("aria-busy", false);
  refreshExplanation(!answer.problems);
}

export function startClauses() {
  $("#clause-edition").addEventListener("change", ({ target }) => showClause(target.value, shown?.id));
  $("#clause-search").addEventListener("input", listClauses);
  list.addEventListener("change", () => showClause(shown.edition, list.value));
  output.addEventListener("click", ({ target }) => {
    const name = target.closest("[data-value]")?.dataset.value;
    if (!name) return;
    explain({
      load: () => call("POST", shown.path, { body: { ...question(), explain: name }, query: ofJob() }),
      opener: () => $(`[data-value="${CSS.escape(name)}"]`, output),
      form,
      fieldOf: ({ field }) => field,
    });
  });
}
