// What stands above every view of a job: its edition, its overall verdict and the banners.

import { $, $$, WORST_FIRST, _, button, element, fill, jobName, judged, problemList, verdictWord } from "./dom.js";
import { showOnly } from "./grid/book.js";
import { problemsOf, hasMoved } from "./grid/members.js";
import { anyPending, editConditions, emit, flush, inTurn, on, state, verdictOf } from "./store.js";

// The job whose results the counts are of.
let counted = { job: null };

function only(which) {
  emit("show", "members");
  showOnly(which);
}

function count() {
  if (counted.job === state.job) return counted;
  const keys = state.work.members.map(({ id }) => id);
  const [results, groups] = [keys.map((key) => state.results.get(key)), Map.groupBy(keys, verdictOf)];
  const switched = results.filter((result) => result.before);
  const sign = _("Choose the sign of axial force at the top of the page.");
  return (counted = {
    job: state.job,
    verdicts: WORST_FIRST.filter((verdict) => groups.has(verdict)).map((verdict) => [
      verdict,
      groups.get(verdict).length,
    ]),
    provisional: results.filter((result) => result.provisional).length,
    lacksSign: [...state.job.problems, ...keys.flatMap(problemsOf)].some(({ message }) => message === sign),
    switched: switched.length > 0 && {
      verdicts: switched.filter((result) => result.before.verdict !== result.verdict).length,
      ratios: switched.filter((result) => result.shown.before !== result.shown.ratio).length,
      any: switched.some(hasMoved),
    },
  });
}

function showEditions() {
  for (const menu of $$("#edition, #clause-edition")) {
    const own = $$("[data-own]", menu);
    if (own.map(({ value }) => value).join() === state.job.shown.editions.join()) continue;
    for (const option of own) option.remove();
    menu.append(...state.job.shown.editions.map((name) => element("option", { "data-own": true, value: name }, name)));
  }
  $("#edition").value = state.work.conditions.edition ?? $("#edition").options[0].value;
  $("#edition").title = state.edition.title;
  const { notice } = state.edition.shown;
  Object.assign($("#notice"), { textContent: notice, title: notice, hidden: !notice });
}

function update() {
  if (!state.job) return;
  const { name, problems, warnings, shown } = state.job;
  const { conditions } = state.work;
  const pending = anyPending();
  showEditions();
  $("#axial").value = conditions.axial ?? "";
  $("#job-title").textContent = jobName({ title: conditions.title, name });
  $("#unsaved").hidden = shown.saved && !pending;
  if (pending) {
    fill($("#overall"), judged("PENDING"));
    return ($("#moved span").textContent = _("Checking…"));
  }

  const { verdicts, provisional, lacksSign, switched } = count();
  const mark = ([verdict, found]) =>
    button(
      judged(verdict, `${verdictWord(verdict)} ${found.toLocaleString()}`),
      () => only(verdict === "UNFINISHED" ? "INVALID" : verdict),
      { title: _("Show only these") },
    );
  const tag = element("span", { class: "tag caution" }, `${_("provisional")} ${provisional}`);
  const doubt = provisional > 0 && button(tag, null, { "data-confirm": true, title: _("Confirm them…") });
  fill($("#overall"), verdicts.map(mark), doubt);
  $("#axial").setAttribute("aria-invalid", lacksSign);
  for (const one of $$("[data-download]")) one.disabled = !verdicts.length || state.job.verdict === "INVALID";

  $("#moved").hidden = !switched;
  $("#moved span").textContent = _("After the switch: {verdicts} changed verdict, {ratios} changed ratio.", switched);
  $("#moved button").hidden = !switched.any;

  const remarks = [...problems, ...warnings];
  const others = remarks.length > 1 ? ` (+${remarks.length - 1})` : "";
  const said = remarks.length
    ? `${problems.length ? _("Input error") : _("Warning")}: ${remarks[0].message}${others}`
    : "";
  $("#cautions").hidden = !remarks.length;
  $("#cautions").classList.toggle("bad", problems.length > 0 || !shown.kept);
  Object.assign($("#cautions span"), { textContent: said, title: said });
}

function fail(failure) {
  if (!failure.problems) console.error(failure);
  fill($("#failure > div"), problemList(failure.problems ?? [{ message: String(failure) }]));
  $("#failure").hidden = false;
  $("#retry").hidden = !anyPending() || failure.status === 422;
}

export function startToolbar() {
  on("status", update);
  on("failure", fail);
  on("opened", () => ($("#failure").hidden = true));
  on("status", () => !$("#retry").hidden && !anyPending() && ($("#failure").hidden = true));
  $("#dismiss").addEventListener("click", () => ($("#failure").hidden = true));
  $("#retry").addEventListener("click", () => inTurn(flush));
  $("#moved button").addEventListener("click", () => only("moved"));
  $("#notice").addEventListener("click", () => $("#notice").classList.toggle("whole"));
  for (const key of ["edition", "axial"]) {
    $(`#${key}`).addEventListener("change", ({ target }) => editConditions({ [key]: target.value || null }));
  }
}
