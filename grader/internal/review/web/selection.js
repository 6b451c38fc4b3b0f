// Selects lines of the submission, by mouse or by keyboard, to give them to a question.

import { lines, stretchesOf } from "./listing.js";

/** The selection is the lines that were kept, and those from the anchor to the cursor. */
const kept = /** @type {Set<HTMLElement>} */ (new Set());
let anchor = -1;
let cursor = -1;

const isInk = (/** @type {HTMLElement} */ line) => line.textContent?.trim() !== "";

function selected() {
  const [from, to] = [Math.min(anchor, cursor), Math.max(anchor, cursor)];
  return lines.filter((line, i) => kept.has(line) || (from <= i && i <= to));
}

const keep = () => selected().forEach((line) => kept.add(line));

function clear() {
  kept.clear();
  anchor = cursor = -1;
}

/**
 * @param {number} index of a line
 * @param {boolean} extending
 */
function moveTo(index, extending) {
  cursor = Math.max(0, Math.min(index, lines.length - 1));
  if (!extending || anchor < 0) anchor = cursor;
}

/** Starts at the line that the page has led to, or else at the first that is in view. */
function begin(/** @type {HTMLElement} */ submission) {
  const top = submission.getBoundingClientRect().top;
  const led = lines.findIndex((line) => line.matches(".rv-here"));
  moveTo(led >= 0 ? led : lines.findIndex((line) => isInk(line) && line.getBoundingClientRect().top >= top), false);
}

/** Shows the selection, and puts it in the form. */
function show() {
  const chosen = selected();
  const isChosen = new Set(chosen);
  lines.forEach((line, i) => {
    line.classList.toggle("rv-selected", isChosen.has(line));
    line.classList.toggle("rv-cursor", i === cursor);
  });
  const stretches = chosen.some(isInk) ? stretchesOf(chosen) : [];
  const field = /** @type {HTMLInputElement} */ (document.getElementById("lines"));
  const output = /** @type {HTMLOutputElement} */ (document.getElementById("selected"));
  field.value = stretches.map(({ file, first, last }) => `${file}:${first}-${last}`).join(" ");
  const numbers = stretches.map(({ first, last }) => (first === last ? first : `${first}–${last}`));
  output.value = `${output.dataset.label} ${numbers.join(", ")}`;
  document.getElementById("giving")?.toggleAttribute("hidden", chosen.length === 0);
}

/**
 * Handles a key while lines are selected, and says whether it meant something.
 * @param {KeyboardEvent} event
 */
function press({ key, shiftKey }) {
  if (key === "ArrowDown" || key === "ArrowUp") moveTo(cursor + (key === "ArrowDown" ? 1 : -1), shiftKey);
  else if (key === " ") keep();
  else if (key === "Escape") clear();
  else return false;
  return true;
}

/** @param {Event} event */
const indexUnder = ({ target }) => (target instanceof Element ? lines.indexOf(/** @type {HTMLElement} */ (target.closest("li"))) : -1);

/**
 * @param {HTMLElement} submission
 * @param {() => void} preview called after each change
 */
export function watchSelection(submission, preview) {
  let dragging = false;
  function changed() {
    show();
    preview();
  }
  submission.addEventListener("mousedown", (event) => {
    dragging = event.button === 0 && indexUnder(event) >= 0;
    if (!dragging) return;
    if (event.ctrlKey || event.metaKey) keep();
    else if (!event.shiftKey) clear();
    moveTo(indexUnder(event), event.shiftKey);
    changed();
  });
  submission.addEventListener("mouseover", (event) => {
    dragging &&= event.buttons === 1;
    if (!dragging || indexUnder(event) < 0) return;
    moveTo(indexUnder(event), true);
    changed();
  });
  document.addEventListener("keydown", (event) => {
    const inField = event.target instanceof Element && event.target.matches("textarea, input, button, summary");
    if (cursor < 0 || inField || !press(event)) return;
    event.preventDefault();
    changed();
    lines[cursor]?.scrollIntoView({ block: "nearest" });
  });
  document.getElementById("select")?.addEventListener("click", () => {
    submission.focus();
    if (cursor < 0) begin(submission);
    changed();
    lines[cursor]?.scrollIntoView({ block: "nearest" });
  });
  // Someone who starts to type selected the lines only to copy them.
  document.getElementById("transcription")?.addEventListener("input", () => {
    clear();
    show();
  });
}
