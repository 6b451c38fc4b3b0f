// Leads the eye from findings and rival answers to their lines.

import { lineAt, lines, linesOf } from "./listing.js";

/**
 * @param {HTMLElement} pointer an element with data-file and data-line
 * @returns {Element | undefined}
 */
const pointedAt = (pointer) => lineAt(Number(pointer.dataset.file), Number(pointer.dataset.line));

/** @param {Element | undefined} line */
function leadTo(line) {
  document.querySelector(".rv-here")?.classList.remove("rv-here");
  line?.classList.add("rv-here");
  line?.scrollIntoView({ block: "center" });
  line?.querySelector("mark")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function leadToNextDoubt() {
  const doubted = lines.filter((line) => line.matches(".doubt"));
  leadTo(doubted[(doubted.findIndex((line) => line.matches(".rv-here")) + 1) % doubted.length]);
}

/** Puts each rival answer's key on its first line. */
function tagRivals() {
  for (const button of document.querySelectorAll("button[name=rival][data-key]")) {
    const { value, dataset } = /** @type {HTMLButtonElement} */ (button);
    const tag = Object.assign(document.createElement("span"), { className: "rv-tag" });
    tag.dataset.keyName = dataset.key;
    const [first] = linesOf(value);
    first?.prepend(tag);
    first?.setAttribute("data-rival", "");
  }
}

/** @param {Event} event the pointer or the focus has come to an element */
function shadeRival(event) {
  const button = event.target instanceof Element ? event.target.closest("button[name=rival]") : null;
  document.querySelectorAll(".rv-pointed").forEach((line) => line.classList.remove("rv-pointed"));
  if (button instanceof HTMLButtonElement) linesOf(button.value).forEach((line) => line.classList.add("rv-pointed"));
}

/** @param {MouseEvent} event */
function click({ target }) {
  if (target instanceof HTMLImageElement) target.classList.toggle("rv-zoomed");
  if (target instanceof HTMLElement && target.matches(".rv-place")) leadTo(pointedAt(target));
  if (target instanceof HTMLElement && target.id === "next-doubted") leadToNextDoubt();
}

/**
 * Keeps columns aligned, and scrolls to the ink that is in doubt or else to where the answer starts.
 * @param {HTMLElement} submission
 */
export function showPlaces(submission) {
  // Prose is wrapped, but that would break up a table.
  for (const line of lines) line.classList.toggle("rv-columns", /[\t|&]|\S {2,}\S/.test(line.textContent ?? ""));
  tagRivals();
  document.addEventListener("click", click);
  document.addEventListener("pointerover", shadeRival);
  document.addEventListener("focusin", shadeRival);

  // Pictures and PDFs are shown first, and matter more than any text that was understood.
  const showsPicture = submission.querySelector("#pictures, iframe");
  const doubted = submission.querySelector(showsPicture ? "#submission:not(:has(#pictures)) .doubt:has(mark)" : ".doubt");
  if (doubted) leadTo(doubted);
  else if (!showsPicture) pointedAt(submission)?.scrollIntoView();
}
