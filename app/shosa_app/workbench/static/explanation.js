// The trail from a number down to its inputs: a card for each value that was followed.

import { _, $, $$, button, element, fill, hint, problemList } from "./dom.js";
import { focusField, holderOf } from "./fields.js";

const drawer = $("#explanation");
const trail = $("#trail");
// What is explained: `load()` gives the nodes, `opener()` the number's button, `fieldOf(given)` its field in `form`.
let subject = null;
let nodes = [];
// Which operand was followed on each card, so that the same trail can be laid again after an edit.
let steps = [];
// Only the answer to the latest request counts.
let latest = 0;

export async function explain(newSubject) {
  [subject, steps] = [newSubject, []];
  drawer.hidden = false;
  fill(trail);
  await refreshExplanation(true);
  trail.firstElementChild?.focus();
}

export function suspendExplanation() {
  latest += 1;
  trail.setAttribute("aria-busy", true);
}

export async function refreshExplanation(hasResult) {
  if (!subject) return;
  const ticket = ++latest;
  const stands = hasResult && subject.opener();
  if (hasResult && !stands) return closeExplanation(false);
  try {
    const answer = stands ? await subject.load() : { roots: [], nodes: [] };
    if (ticket !== latest) return;
    nodes = answer.nodes;
    if (answer.roots.length) fill(trail, card(answer.roots[0]));
    else fill(trail, hint(_("There is no result until the input is corrected.")));
    for (const step of answer.roots.length ? steps.splice(0) : []) {
      const operand = $$("[data-node]", trail.lastElementChild)[step];
      if (!operand) break;
      follow(operand);
    }
  } catch (failure) {
    if (ticket === latest) fill(trail, problemList(failure.problems));
  }
  if (ticket === latest) trail.setAttribute("aria-busy", false);
}

export function closeExplanation(giveFocusBack = true) {
  const opener = giveFocusBack && subject?.opener();
  latest += 1;
  subject = null;
  drawer.hidden = true;
  if (opener) opener.focus();
}

function card(index) {
  const made = element("article", { class: "card", tabindex: -1 });
  made.innerHTML = nodes[index].html;
  const { form, showForm, fieldOf } = subject;
  const field = nodes[index].given && fieldOf(nodes[index].given);
  if (field && (showForm || holderOf(form, field))) {
    const go = () => {
      showForm?.();
      focusField(form, field);
    };
    $(".source", made).append(button(_("Go to the field"), go, { class: "quiet" }));
  }
  return made;
}

function follow(operand) {
  const from = operand.closest("article");
  const operands = $$("[data-node]", from);
  while (from.nextElementSibling) from.nextElementSibling.remove();
  steps = [...steps.slice(0, trail.children.length - 1), operands.indexOf(operand)];
  for (const other of operands) other.setAttribute("aria-expanded", other === operand);
  return trail.appendChild(card(operand.dataset.node));
}

export function startExplanation() {
  $("header button", drawer).addEventListener("click", () => closeExplanation());
  trail.addEventListener("click", ({ target }) => {
    const operand = target.closest("[data-node]");
    if (!operand) return;
    const next = follow(operand);
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest" });
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.isComposing && subject && !$("dialog[open]")) closeExplanation();
  });
}
