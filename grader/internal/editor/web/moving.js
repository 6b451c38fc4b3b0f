// The editor's keys. A cell is selected whole when it is entered, so typing replaces it, as in a spreadsheet.

import { fillOn } from "./filling.js";
/** @import { Editor } from "./editor.js" */
/** @import { Row } from "./types.js" */

/** @type {Record<string, [number, number]>} */
const directions = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Tells a cell that is mended in part, such as an item, from one that is typed anew, such as an action.
 * @param {HTMLInputElement} input
 */
export const isLong = (input) => input.value.includes(" ") && !input.matches(".ed-actions, .ed-gotos, .ed-predictions, .ed-move, .ed-expansion");

/**
 * Finds the nearest cell on the screen in a direction.
 * @param {Editor} editor
 * @param {HTMLInputElement} from
 * @param {[number, number]} direction
 */
function neighbour(editor, from, [dx, dy]) {
  const here = from.getBoundingClientRect();
  let nearest;
  let least = Infinity;
  for (const input of editor.cells.keys()) {
    const there = input.getBoundingClientRect();
    const [x, y] = [there.left - here.left, there.top - here.top];
    const ahead = dx ? dx * x >= Math.min(here.width, there.width) - 2 : dy * y > here.height / 2;
    const aside = dx ? Math.abs(y) : Math.max(0, there.left - here.right, here.left - there.right) + Math.abs(x) / 100;
    const distance = dx * x + dy * y + 4 * aside;
    if (ahead && distance < least) [nearest, least] = [input, distance];
  }
  return nearest;
}

/**
 * Enter goes down, and makes a row where there is none. In a box, an empty line leads to the next kind of line, and then to the next box.
 * @param {Editor} editor
 * @param {Row} row
 * @param {number} column
 */
function goOn(editor, row, column) {
  const { sheet } = editor;
  const { view, lines, single, entries } = sheet.layout;
  const at = sheet.rows.indexOf(row);
  const next = sheet.rows[at + 1];
  const isEmpty = row.cells.every((cell) => !cell.trim());
  const boxGoesOn = next && !sheet.opensBox(next);
  if (view !== "boxes") {
    if (next) editor.focus(next, column);
    else if (!single && !isEmpty) editor.add(at + 1, row.key, entries ? 1 : 0);
  } else if (boxGoesOn && (!isEmpty || next.key !== row.key)) {
    editor.focus(next, 0);
  } else if (!isEmpty) {
    editor.add(at + 1, sheet.opensBox(row) ? lines[1].key : row.key);
  } else {
    const kind = lines[lines.findIndex(({ key }) => key === row.key) + 1];
    const kept = at === 0 || sheet.opensBox(sheet.rows[at - 1]);
    if (!kept) sheet.rows.splice(at, 1);
    if (kind || !next) return editor.add(at + Number(kept), (kind ?? lines[0]).key);
    editor.redraw();
    editor.focus(sheet.groupOf(next).at(1) ?? next, 0);
  }
}

/**
 * Handles a key in a cell, and says whether it meant something.
 * @param {Editor} editor
 * @param {HTMLInputElement} input
 * @param {KeyboardEvent} event
 */
export function pressInCell(editor, input, event) {
  const cell = editor.cells.get(input);
  if (!cell || event.isComposing) return false;
  const { sheet } = editor;
  const { row, column } = cell;
  const { key, code, altKey, shiftKey } = event;
  if (event.ctrlKey || event.metaKey) {
    const undoes = key === "z" && !editor.isTyping();
    if (undoes) editor.undo();
    return undoes;
  }
  const isNumbering = editor.pointing && column === 0 && sheet.hasTitle(row);
  if (altKey) {
    if (code === "KeyX") editor.strike(row);
    else if (code === "KeyC" && editor.pointing) editor.cut(row);
    else if (code === "KeyF") fillOn(editor, row, column);
    else return false;
  } else if (key === "Enter" && shiftKey) {
    const last = editor.commit() ?? row;
    if (!sheet.layout.single) editor.add(sheet.rows.indexOf(last) + sheet.groupOf(last).length, row.key);
  } else if (isNumbering && (key === "Enter" || key === " ")) {
    editor.nextTitle(row);
  } else if (key === "Enter") {
    goOn(editor, editor.commit() ?? row, column);
  } else {
    return key in directions && !shiftKey && arrow(editor, input, directions[key]);
  }
  return true;
}

/**
 * Left and right move within a cell that is being typed into, and leave one that is selected whole.
 * @param {Editor} editor
 * @param {HTMLInputElement} input
 * @param {[number, number]} direction
 */
function arrow(editor, input, direction) {
  const { selectionStart, selectionEnd, value } = input;
  const isAtEdge = direction[0] > 0 ? selectionEnd === value.length : selectionStart === 0;
  const leaves = direction[0] === 0 || isAtEdge;
  const entersText = direction[0] !== 0 && isLong(input) && selectionStart !== selectionEnd;
  // In a long cell the first press only puts the caret at that end.
  if (!leaves || entersText) return false;
  const cell = editor.cells.get(neighbour(editor, input, direction) ?? input);
  if (cell) editor.focus(cell.row, cell.column);
  return true;
}
