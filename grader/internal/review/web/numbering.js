// The fields in which an examiner types a student's own numbers for the states and the productions.

import { renameState, renumberProduction, statesOf } from "../../editor/web/renaming.js";
import { element } from "../../editor/web/views.js";
/** @import { Editor } from "../../editor/web/editor.js" */

/**
 * Makes a field take a new value when it is left. Space and Enter go on to the next.
 * @param {HTMLInputElement} input
 * @param {HTMLElement} group
 * @param {(before: string, now: string) => void} change
 */
function watchNumber(input, group, change) {
  input.addEventListener("focus", () => input.select());
  input.addEventListener("change", () => change(input.defaultValue, input.value.trim() || input.defaultValue));
  input.addEventListener("keydown", (event) => {
    if (event.ctrlKey || (event.key !== " " && event.key !== "Enter")) return;
    event.preventDefault();
    const all = [...group.querySelectorAll("input")];
    input.blur();
    all[all.indexOf(input) + 1]?.focus();
  });
}

/**
 * @param {HTMLInputElement} input
 * @param {string} text
 */
function setNumber(input, text) {
  if (input.defaultValue !== text || input !== document.activeElement) input.value = input.defaultValue = text;
}

/**
 * Lists the states of an answer that has no box or row for each, such as a trace.
 * @param {Editor} editor
 * @param {HTMLElement} strip
 * @returns {() => void} brings the list up to date
 */
export function listStates(editor, strip) {
  const { sheet } = editor;
  return () => {
    const hasTitles = sheet.rows.some((row) => sheet.hasTitle(row)) && !sheet.layout.single;
    const names = hasTitles || editor.isTyping() ? undefined : statesOf(sheet);
    if (!names) return;
    const inputs = [...strip.querySelectorAll("input")];
    for (const spare of inputs.splice(names.length)) spare.remove();
    names.forEach((name, i) => {
      if (!inputs[i]) watchNumber((inputs[i] = strip.appendChild(element("input"))), strip, (before, now) => editor.change(() => renameState(sheet, before, now)));
      setNumber(inputs[i], name);
      inputs[i].ariaLabel = name;
    });
    strip.hidden = names.length === 0;
  };
}

/**
 * A production that is given another's number exchanges with it, and the reductions follow.
 * @param {Editor} editor
 * @param {HTMLElement} list
 * @returns {() => void} brings the list up to date
 */
export function listProductions(editor, list) {
  const { sheet } = editor;
  const inputs = [...list.querySelectorAll("input")];
  const rowsOf = (/** @type {string[]} */ numbers) => numbers.map((number, i) => ({ key: "number", cells: [number, inputs[i].dataset.rule ?? ""] }));
  const numbered = sheet.layout.entries || sheet.layout.lines[0].columns.some(({ field }) => field === "move" || field === "expansion");
  if (numbered && inputs.some(({ value, dataset }) => value !== dataset.usual)) sheet.numbers = rowsOf(inputs.map(({ value }) => value));
  for (const input of inputs) {
    input.disabled = !numbered;
    watchNumber(input, list, (before, now) => editor.change(() => {
      if (!/^\d{1,4}$/.test(now)) return void (input.value = before);
      renumberProduction(sheet, before, now);
      sheet.numbers = rowsOf(inputs.map(({ defaultValue }) => (defaultValue === before ? now : defaultValue === now ? before : defaultValue)));
    }));
  }
  return () => numbered && inputs.forEach((input, i) => setNumber(input, sheet.numbers[i]?.cells[0] ?? input.dataset.usual ?? ""));
}
