const table = /** @type {HTMLTableElement} */ (document.getElementById("class"));
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

/**
 * Compares two cells: by their data-v number where they have one, and else as text.
 * @param {{number: number, text: string}} a
 * @param {{number: number, text: string}} b
 * @returns {number}
 */
function compare(a, b) {
  return a.number - b.number || collator.compare(a.text, b.text);
}

/**
 * Sorts the class by a column, the other way round on a second click. Empty cells go last.
 * @param {HTMLTableCellElement} header
 */
function sortBy(header) {
  const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[header.cellIndex];
    return { row, number: Number(cell.dataset.v ?? 0), text: (cell.textContent ?? "").trim() };
  });
  keyed.sort((a, b) => Number(!a.text) - Number(!b.text) || direction * compare(a, b));
  const body = document.createElement("tbody");
  table.tBodies[0].remove();
  for (const { row } of keyed) body.append(row);
  table.append(body);
}

for (const header of table.rows[0].cells) {
  header.addEventListener("click", () => sortBy(header));
}
