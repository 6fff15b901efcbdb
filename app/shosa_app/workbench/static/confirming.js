// Confirming an edition's unverified values against the user's own copy of the standard.

import { call } from "./api.js";
import { $, _, button, element, fill, hint, problemBox } from "./dom.js";
import { folding, single, slot } from "./fields.js";
import { act, flush, inTurn, jobPath } from "./store.js";

const dialog = $("#confirming");
const [by, all] = [$("#confirmer"), $("#all-unverified")];
// The page and the corrections that were typed for each value, which outlast the list's being drawn again.
const typed = new Map();

export function showConfirming() {
  typed.clear();
  fill($(".body", dialog), hint(_("Reading and checking…")));
  by.value ||= localStorage.getItem("confirmer") ?? "";
  dialog.showModal();
  inTurn(list);
}

async function list() {
  await flush();
  const { unverified, confirmed } = await call("GET", `${jobPath()}/unverified`, {
    query: all.checked ? { all: "" } : {},
  });
  const done = (one) => element("li", {}, _("{title}: confirmed by {by} on {date}, page {page}", one));
  fill(
    $(".body", dialog),
    unverified.length ? unverified.map(card) : element("p", {}, _("Nothing is left to confirm.")),
    confirmed.length > 0 && element("ul", { class: "hint" }, confirmed.map(done)),
  );
}

function card({ clause, of, title, where, figures, html }) {
  const key = `${clause} ${of}`;
  if (!typed.has(key)) typed.set(key, { corrections: {} });
  const own = typed.get(key);
  const problems = element("div", { role: "alert" });
  const label = () => (Object.keys(own.corrections).length ? _("Correct it") : _("The book says this"));
  const send = () =>
    inTurn(async () => {
      localStorage.setItem("confirmer", by.value);
      try {
        await act(() => call("POST", `${jobPath()}/confirmations`, { body: { clause, of, by: by.value, ...own } }));
      } catch (failure) {
        return fill(problems, problemBox(failure.problems));
      }
      await list();
      $(".body input", dialog)?.focus();
    });
  const accept = button(label(), send, { class: "primary" });
  const figure = ([name, text]) =>
    single(
      { label: text, default: _("What the book says"), wide: true },
      slot(own.corrections, name, "", () => fill(accept, label())),
    );
  const page = single(
    { label: _("Page of the book") },
    slot(own, "page", "", () => {}),
  );
  page.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && send());
  const corrections = Object.entries(figures).map(figure);
  const paper = Object.assign(element("div", { class: "paper" }), { innerHTML: html });
  const differs = folding(_("The book differs"), corrections, Object.keys(own.corrections).length > 0);
  return element(
    "article",
    { class: "card provision" },
    element("div", {}, element("h3", {}, title), hint(where), paper),
    element("div", {}, page, differs, accept, problems),
  );
}

export function startConfirming() {
  all.addEventListener("change", () => inTurn(list));
  addEventListener("click", ({ target }) => target.closest("[data-confirm]") && showConfirming());
}
