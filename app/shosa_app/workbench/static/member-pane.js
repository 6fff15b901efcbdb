// The pane beside the sheet: the chosen member's result, form, force diagram and page of the report.

import { call } from "./api.js";
import { $, $$, _, button, element, fill, hint, judged, problemList } from "./dom.js";
import { explain, refreshExplanation, suspendExplanation } from "./explanation.js";
import { focusSheet, goToField } from "./grid/book.js";
import { allColumns } from "./grid/members.js";
import { checkedMember, edit, emit, flush, inTurn, inputOf, memberPath, on, state, verdictOf } from "./store.js";

const pane = $("#pane");
const panel = $("#result");
const dialog = $("#sizing");
// The answer that each tab shows.
const shown = new Map();

function showTab(name) {
  pane.dataset.tab = name;
  for (const tab of $$("[role=tab]", pane)) tab.setAttribute("aria-selected", tab.dataset.tab === name);
  emit("status");
}

function update() {
  if (!state.job) return;
  const [member, input, tab] = [checkedMember(), inputOf(state.key), pane.dataset.tab];
  pane.classList.toggle("nobody", !input);
  $("#member-name").textContent = input?.id ?? "";
  $("#size").disabled = !member || member.verdict === "INVALID";
  for (const [name, part] of Object.entries({ result: panel, diagram: $("#diagram"), sheet: $("#printed") })) {
    if (shown.get(name) === member) continue;
    part.setAttribute("aria-busy", true);
    shown.set(name, name === "result" || name === tab ? member : null);
    if (name === "result") showResult(member);
    else if (name === tab && member) showPrinted(part, name, member);
  }
}

function showResult(member) {
  const visible = document.body.dataset.view === "members";
  panel.setAttribute("aria-busy", !member);
  if (!member) {
    for (const mark of $$(".judged", panel)) mark.replaceWith(judged("PENDING"));
    return visible && suspendExplanation();
  }
  if (member.html) panel.innerHTML = member.html;
  else fill(panel, withoutResult(member));
  if (visible) refreshExplanation(Boolean(member.html));
}

// Typesetting takes a moment, so it waits for a pause in the typing.
async function showPrinted(part, name, member) {
  await new Promise((resolve) => setTimeout(resolve, 150));
  if (shown.get(name) !== member) return;
  const answer = await call("GET", `${memberPath(member.key)}/printed/${name}`).catch((failure) => failure);
  if (shown.get(name) !== member) return;
  const figure = (svg) => Object.assign(element("figure"), { innerHTML: svg.slice(svg.indexOf("<svg")) });
  const none = hint(_("There is a diagram once a force table gives this member's forces at several positions."));
  fill(part, answer.svg ? (answer.svg.length ? answer.svg.map(figure) : none) : hint(answer.message));
  part.setAttribute("aria-busy", false);
}

function withoutResult(member) {
  const own = member.problems.map(({ field, message, missing }) => {
    const plain = field.replace(/\[\d+\]/, "");
    const column = allColumns().find(({ id }) => id === plain);
    const label = (column ?? allColumns().find(({ id }) => plain.startsWith(`${id}.`)))?.label;
    const place = label && button(label, () => goToField(plain), { class: "quiet" });
    return element("li", {}, place, missing && column ? _("This is needed.") : message);
  });
  const verdict = verdictOf(member.key);
  const said =
    verdict === "INVALID"
      ? _("There is no result until the input is corrected.")
      : _("The result appears once these are given.");
  return [
    element(
      "div",
      { class: `outcome-card ${verdict === "INVALID" ? "invalid" : "pending"}` },
      element("p", { class: "word" }, judged(verdict)),
      element("p", {}, said),
    ),
    element("ul", { class: "problems" }, own),
    problemList(state.job.problems),
  ];
}

function explainMember(value) {
  if (!checkedMember()?.html) return;
  explain({
    load: () => call("GET", `${memberPath()}/explanation`, { query: { value } }),
    opener: () => $(`[data-value="${CSS.escape(value)}"]`, panel),
    form: $("#member-form"),
    showForm: () => showTab("form"),
    fieldOf: ({ field }) => {
      const start = `members[${state.member?.input.id}].`;
      return field.startsWith(start) ? field.slice(start.length) : null;
    },
  });
}

function size() {
  const body = $(".body", dialog);
  fill(body, hint(_("Searching…")));
  dialog.showModal();
  inTurn(async () => {
    try {
      await flush();
      const { html, groups } = await call("GET", `${memberPath()}/sizing`);
      const options = [groups[0].best, ...groups[0].runners_up];
      body.innerHTML = html;
      body.onclick = ({ target }) => target.dataset.option && adopt(options[target.dataset.option].changes);
      $("[data-option]", body)?.focus();
    } catch (failure) {
      fill(body, problemList(failure.problems));
    }
  });
}

function adopt(changes) {
  dialog.close();
  const spelt = JSON.parse(JSON.stringify(changes), (_key, value) =>
    typeof value === "number" ? String(value) : value,
  );
  const sized = (row, { id }) => (Object.hasOwn(spelt, id) ? { ...row, data: { ...row.data, ...spelt[id] } } : row);
  edit({ members: state.work.members.map((row) => sized(row, state.results.get(row.id) ?? {})) });
  focusSheet();
}

export function startMemberPane() {
  on("status", update);
  on("to pane", () => $("[aria-selected=true]", pane).focus());
  for (const tab of $$("[role=tab]", pane)) tab.addEventListener("click", () => showTab(tab.dataset.tab));
  $("#fold").addEventListener("click", () =>
    $("#fold").setAttribute("aria-expanded", !pane.classList.toggle("folded")),
  );
  pane.addEventListener("keydown", (event) => {
    if (event.isComposing || !(event.key === "F6" || (event.key === "Escape" && $("#explanation").hidden))) return;
    event.preventDefault();
    focusSheet();
  });
  panel.addEventListener("click", ({ target }) => {
    const number = target.closest("[data-value]");
    if (number) explainMember(number.dataset.value);
  });
  $("#size").addEventListener("click", size);
}
