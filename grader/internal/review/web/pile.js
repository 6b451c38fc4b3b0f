// Finds a student of the pile as their name or matricola is typed.

import { listenForKeys } from "./keys.js";

/** @type {{label: string, matricola: string, url: string, state: string, status: string}[]} */
const students = JSON.parse(document.getElementById("pile")?.textContent ?? "[]");
const find = /** @type {HTMLInputElement} */ (document.getElementById("find"));
const list = /** @type {HTMLElement} */ (document.getElementById("students"));

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/[\p{M}'’]/gu, "").toLowerCase();

const rows = students.map(({ label, matricola, url, state, status }) => {
  const link = Object.assign(document.createElement("a"), { href: url });
  const name = Object.assign(document.createElement("b"), { textContent: `${label} ${matricola}` });
  link.append(name, Object.assign(document.createElement("span"), { textContent: state, className: status ? "rv-score rv-" + status : "" }));
  return { link, known: plain(name.textContent), waits: status === "" || status === "review" };
});

/** @param {Element | null | undefined} link */
function choose(link) {
  if (!link) return;
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  link.setAttribute("aria-current", "true");
  link.scrollIntoView({ block: "nearest" });
}

/** Those who are still to be marked come first, and among them those whose words begin with what is typed. */
function filter() {
  const words = plain(find.value).split(/\s+/).filter(Boolean);
  const found = rows.filter(({ known }) => words.every((word) => known.includes(word)));
  const rank = (/** @type {typeof rows[0]} */ { known, waits }) =>
    2 * words.filter((word) => !known.split(/[\s(]/).some((own) => own.startsWith(word))).length + Number(!waits);
  list.replaceChildren(...found.sort((a, b) => rank(a) - rank(b)).map(({ link }) => link));
  for (const { link } of rows) link.removeAttribute("aria-current");
  // With nothing typed nobody is chosen, so that one Enter too many opens no script.
  if (words.length > 0) choose(list.firstElementChild);
}

find.addEventListener("input", filter);
find.addEventListener("keydown", (event) => {
  const chosen = /** @type {HTMLElement | null} */ (list.querySelector("[aria-current]"));
  if (event.key === "Enter") chosen?.click();
  else if (event.key === "ArrowDown") choose(chosen ? chosen.nextElementSibling : list.firstElementChild);
  else if (event.key === "ArrowUp") choose(chosen?.previousElementSibling);
  else return;
  event.preventDefault();
});
listenForKeys();
filter();
