// Spreads over several cells and rows what is pasted, or typed into one.

import { sidesOf } from "./fields.js";
import { nameOf, wordsOf } from "./words.js";
/** @import { Sheet } from "./sheet.js" */
/** @import { Row } from "./types.js" */

/**
 * Gives the alternatives of a production a row each, lookaheads their own cell, and the symbols of a mixed stack theirs.
 * @param {Sheet} sheet
 * @param {Row} row
 * @param {number} column
 * @returns {Row} the last row that it filled
 */
export function spread(sheet, row, column) {
  const { symbols } = sheet.context();
  const { field } = sheet.columnsOf(row.key)[column];
  const text = row.cells[column];
  const isSign = (/** @type {string} */ sign) => !symbols.includes(sign) && !text.includes(`"${sign}"`);

  const sides = row.key === "rule" && isSign("|") ? sidesOf(text) : undefined;
  if (sides?.body.includes("|")) {
    const [first, ...others] = sides.body.split("|").map((body) => text.slice(0, -sides.body.length) + " " + body);
    row.cells[column] = first;
    for (const other of others) {
      [row] = sheet.insert(sheet.rows.indexOf(row) + 1, row.key);
      row.cells[column] = other;
    }
  }
  const lookaheads = field === "item" && row.cells.length > 1 && isSign(",") ? /^\s*\[(.*?),(.*)\]\s*$|^(.*?),(.*)$/s.exec(text) : null;
  if (lookaheads) row.cells = [lookaheads[1] ?? lookaheads[3], lookaheads[2] ?? lookaheads[4]];

  const stack = row.key === "step" && field === "names" && !row.cells[1] ? wordsOf(text) : [];
  if (stack.length > 2 && stack.every((word, i) => symbols.includes(nameOf(word)) === (i % 2 === 1))) {
    [0, 1].forEach((side) => (row.cells[side] = stack.filter((_, i) => i % 2 === side).join(" ")));
  }
  return row;
}

/**
 * Parts what a spreadsheet puts on the clipboard. It quotes a cell of several lines, which are several actions.
 * @param {string} text
 */
function cellsOf(text) {
  const joined = text.replace(/\r\n?/g, "\n").replace(/(?<=^|[\t\n])"([^"\t]*\n[^"\t]*)"(?=$|[\t\n])/g, (_, cell) => cell.replaceAll("\n", " / "));
  return joined.replace(/\n+$/, "").split("\n").map((line) => line.split("\t"));
}

/**
 * Fills the cells from one on, adding rows as needed. It reports false, and changes nothing, if the block is too wide.
 * @param {Sheet} sheet
 * @param {Row} row
 * @param {number} column
 * @param {string} text
 */
export function pasteBlock(sheet, row, column, text) {
  const lines = cellsOf(text);
  const heading = sheet.layout.entries ? lines.findIndex((cells) => isHeading(sheet, cells)) : -1;
  const placeOf = (/** @type {number} */ i) => {
    if (heading < 0) return column + i;
    return sheet.symbols.indexOf(lines[heading][i]?.trim()) + 1 || (i === 0 ? 0 : Infinity);
  };
  const body = lines.slice(heading + 1).filter((cells) => cells.some((cell) => cell.trim()));
  const width = sheet.columnsOf(row.key).length;
  const overflows = body.some((cells) => cells.some((cell, i) => cell.trim() && placeOf(i) >= width));
  if (overflows || (sheet.layout.single && body.length > 1)) return false;

  const { key } = row;
  body.forEach((cells, n) => {
    const title = key === "item" && sheet.layout.view === "boxes" ? /^\s*(\w*\s*\d+)\s*[:=]?\s*$/.exec(cells.join("")) : null;
    const next = sheet.rows[sheet.rows.indexOf(row) + 1];
    if (title) {
      row = openBox(sheet, row, title[1]);
      return;
    }
    if (n > 0) row = next?.key === key ? next : sheet.insert(sheet.rows.indexOf(row) + 1, key)[0];
    cells.forEach((cell, i) => placeOf(i) < width && (row.cells[placeOf(i)] = cell.trim()));
    row = spread(sheet, row, column);
  });
  return true;
}

/**
 * @param {Sheet} sheet
 * @param {string[]} cells
 */
function isHeading(sheet, cells) {
  const titles = cells.slice(1).map((cell) => cell.trim()).filter(Boolean);
  return titles.includes("$") && titles.every((title) => sheet.symbols.includes(title));
}

/**
 * Starts the state that a pasted line names, in the box in hand if that is empty.
 * @param {Sheet} sheet
 * @param {Row} row
 * @param {string} name
 */
function openBox(sheet, row, name) {
  let box = sheet.boxOf(row);
  const group = sheet.groupOf(box);
  if (group.slice(1).some(({ cells }) => cells.some(Boolean))) [box] = sheet.insert(sheet.rows.indexOf(box) + group.length, box.key);
  box.cells[0] = name;
  return box;
}
