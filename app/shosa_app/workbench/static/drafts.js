// The work that is kept on disk, offered on the first page.

import { call } from "./api.js";
import { $, _, address, button, element, fill, hint, jobName } from "./dom.js";
import { start, whileBusy } from "./files.js";
import { close, emit, inTurn, on, state } from "./store.js";

// The address that `shosa serve` opens has the key. It is taken out of sight at once.
if (address().has("key")) {
  localStorage.setItem("key", address().get("key"));
  history.replaceState(null, "", location.pathname + location.search);
}

async function list() {
  const answer = await call("GET", "drafts", { query: { key: localStorage.getItem("key") ?? "" } }).catch(
    (failure) => failure,
  );
  $("#drafts").hidden = answer.drafts?.length === 0;
  fill($("#drafts > div"), answer.drafts?.map(entry) ?? hint(answer.message));
}

function entry({ id, name, title, members, changed, saved }) {
  const resume = () => whileBusy(_("Reading and checking…"), () => start(() => call("GET", `jobs/${id}`)));
  const discard = () =>
    confirm(_("Discard this work? What is not saved in a file of yours is lost.")) &&
    inTurn(async () => {
      await call("DELETE", `jobs/${id}`);
      if (state.job?.id === id) close();
      emit("show", "start");
    });
  const about = _("{count} members, last changed {time}", { count: members.toLocaleString(), time: changed });
  const words = [
    element("span", {}, jobName({ title, name }), !saved && element("span", { class: "tag caution" }, _("Not saved"))),
    element("small", {}, about),
  ];
  return element("div", { class: "draft" }, button(words, resume), button(_("Discard"), discard, { class: "quiet" }));
}

export function startDrafts() {
  on("shown", (view) => view === "start" && list());
}
