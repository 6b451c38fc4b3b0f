// The page on which an answer is entered by pointing: the editor, and the mark that follows it.

import { Editor } from "../../editor/web/editor.js";
import { offerComments } from "./comments.js";
import { isCommand, listenForKeys } from "./keys.js";
import { listProductions, listStates } from "./numbering.js";
import { showScans } from "./viewer.js";
/** @import { Alphabet, Layout } from "../../editor/web/types.js" */

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const decision = /** @type {HTMLFormElement} */ (document.getElementById("decision"));
const pointed = byId("pointed");

let marking = false;
let outdated = false;

/**
 * Sends the page's fields to the server, and gives its answer or null.
 * @param {string} page
 * @param {Record<string, string>} fields in place of the page's own
 */
async function ask(page, fields) {
  const body = new URLSearchParams([...new FormData(decision)].map(([name, value]) => [name, String(value)]));
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  const response = await fetch(page, { method: "POST", body }).catch(() => null);
  return response?.ok ? response.text() : null;
}

/** Marks what is on the page. While one request is under way, further changes wait for the next. */
async function markDraft() {
  outdated = true;
  if (marking) return;
  marking = true;
  pointed.ariaBusy = "true";
  while (outdated) {
    outdated = false;
    const html = await ask("mark", { action: "save" });
    if (html === null) pointed.textContent = pointed.dataset.failed ?? "";
    else pointed.innerHTML = html;
  }
  marking = false;
  pointed.ariaBusy = "false";
}

/** @param {{layout: Layout, alphabet: Alphabet, words: Record<string, string>, shown: string, expected: string}} editing */
function startEditor({ layout, alphabet, words, shown: opening, expected }) {
  const editor = new Editor(byId("editor"), layout, alphabet, words, true);
  editor.load(opening);
  editor.sequelOf = async (transcription) => (await ask("sequel", { transcription })) ?? "";
  const lists = [listStates(editor, byId("names")), ...(byId("productions") ? [listProductions(editor, byId("productions"))] : [])];
  const atFirst = editor.sheet.text();
  const follow = () => {
    for (const update of lists) update();
    byId("written").value = editor.sheet.text();
    byId("changed").disabled = byId("written").value === atFirst;
    byId("number").hidden = !document.querySelector("#names input, .ed-title");
  };
  follow();
  editor.onChange = () => {
    follow();
    markDraft();
  };

  const start = (/** @type {string} */ selector) => {
    const input = /** @type {HTMLInputElement | null} */ (document.querySelector(selector));
    input?.focus();
    input?.select();
  };
  byId("edit").hidden = layout.view === "choices";
  byId("edit").onclick = () => start(layout.lines[0].named ? "#editor .ed-line input:not(.ed-title, .ed-symbol)" : "#editor input:not(.ed-title)");
  byId("number").onclick = () => start("#names input, .ed-title");
  byId("reset").onclick = () => {
    editor.change(() => editor.load(expected));
    byId("caption").textContent = byId("reset").dataset.caption ?? "";
  };
  document.addEventListener("keydown", (event) => {
    const isOutside = event.target instanceof Element && !event.target.matches("textarea, input:not([type])");
    if (isOutside && isCommand(event, "z")) editor.undo();
  });
  let saving = false;
  decision.addEventListener("submit", () => {
    editor.commit();
    saving = true;
  });
  addEventListener("beforeunload", (event) => !saving && !byId("changed").disabled && event.preventDefault());
}

if (byId("editing")) startEditor(JSON.parse(byId("editing").textContent ?? ""));
if (byId("viewer")) showScans(byId("viewer"));
for (const source of document.querySelectorAll("#criteria, [name=points]")) source.addEventListener("input", markDraft);
document.addEventListener("keydown", (event) => {
  if (!isCommand(event, "Enter") || event.repeat) return;
  event.preventDefault();
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  byId("save")?.click();
});
offerComments();
listenForKeys();
