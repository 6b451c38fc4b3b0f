// Runs the editor's sheet without a page, for the tests of package editor.

import { shown } from "../web/fields.js";
import { blocksOf, Sheet } from "../web/sheet.js";
/** @import { Alphabet, Layout } from "../web/types.js" */

/**
 * Opens a block, types its signs again as a keyboard gives them, and types some other texts over its cells.
 * @param {{layout: Layout, alphabet: Alphabet, block: string, typed: string[]}} trial
 */
export function runTrial({ layout, alphabet, block, typed }) {
  const opened = (/** @type {string} */ text) => {
    const sheet = new Sheet(layout, alphabet);
    sheet.load(blocksOf(text)[0].rows);
    return sheet;
  };
  const sheet = opened(block);
  const cells = sheet.rows.flatMap((row) => row.cells.map((_, column) => ({ row, column })));
  for (const { row, column } of cells) {
    const keyed = (/** @type {string} */ word) => ({ "→": "->", "•": ".", ε: "eps", ".": row.key === "item" && column === 0 ? '"."' : "." })[word] ?? word;
    if (layout.view !== "text" && layout.view !== "choices") row.cells[column] = shown(row.cells[column], "", sheet.context().symbols).split(" ").map(keyed).join(" ");
  }
  if (layout.view !== "choices" && cells.length > 0) {
    typed.forEach((text, i) => {
      const { row, column } = cells[(text.length + 7 * i) % cells.length];
      row.cells[column] = text;
    });
  }
  const text = sheet.text();
  return { Text: text, Again: opened(text).text(), PointsOut: [...sheet.read().values()].flat().some(({ problem }) => problem) };
}
