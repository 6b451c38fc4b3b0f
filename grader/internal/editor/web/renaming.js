// Lets the rows, targets and stacks follow when a state or a production gets another number.

import { moveTo, stateKey } from "./actions.js";
import { spellName } from "./fields.js";
import { nameOf, wordsOf } from "./words.js";
/** @import { Sheet } from "./sheet.js" */

const namingFields = ["title", "name", "names"];
const movingFields = ["actions", "gotos", "move"];

/**
 * Gives the state that an action leads to, if it is a move.
 * @param {string} action
 */
export const targetOf = (action) => /^(?:[sg](\S+)|(\d+))$/.exec(action)?.slice(1).find(Boolean);

/**
 * Rewrites every cell, and what it was at first, so that the change is not shown as a difference.
 * @param {Sheet} sheet
 * @param {(text: string, field: string) => string} change
 */
function rewrite(sheet, change) {
  for (const row of sheet.rows) {
    const columns = sheet.columnsOf(row.key);
    row.cells = row.cells.map((text, i) => change(text, columns[i].field));
    row.was = row.was?.map((text, i) => change(text, columns[i].field));
  }
}

/**
 * @param {Sheet} sheet
 * @param {(name: string) => string} rename
 */
function rewriteStates(sheet, rename) {
  /** @type {(action: string) => string} */
  const redirect = (action) => {
    const target = targetOf(action);
    const renamed = target && rename(nameOf(target));
    return !renamed || renamed === nameOf(target) ? action : moveTo(spellName(stateKey(renamed)), /^[sg]/.exec(action)?.[0] ?? "");
  };
  rewrite(sheet, (text, field) => {
    if (namingFields.includes(field)) return wordsOf(text).map((word) => spellName(rename(nameOf(word)))).join(" ");
    return movingFields.includes(field) ? text.split(" / ").map(redirect).join(" / ") : text;
  });
}

/**
 * Lists the states that an answer mentions.
 * @param {Sheet} sheet
 */
export function statesOf(sheet) {
  /** @type {Map<string, string>} */
  const names = new Map();
  rewriteStates(sheet, (name) => {
    if (!names.has(stateKey(name))) names.set(stateKey(name), name);
    return name;
  });
  return [...names.values()];
}

/**
 * Gives a state another name. A state that has that name takes the old one, so names can be typed in any order.
 * @param {Sheet} sheet
 * @param {string} from
 * @param {string} to
 */
export function renameState(sheet, from, to) {
  const named = /^\d+$/.test(to) ? (/^\p{L}(?=\d+$)/u.exec(from)?.[0] ?? "") + to : to;
  rewriteStates(sheet, (name) => {
    if (stateKey(name) === stateKey(from)) return named;
    return stateKey(name) === stateKey(to) ? from : name;
  });
}

/**
 * Exchanges two numbers in every reduction.
 * @param {Sheet} sheet
 * @param {string} one
 * @param {string} other
 */
export function renumberProduction(sheet, one, other) {
  rewrite(sheet, (text, field) => {
    const letter = movingFields.includes(field) ? "r" : "";
    if (!letter && field !== "predictions" && field !== "expansion") return text;
    const swapped = new Map([[letter + one, letter + other], [letter + other, letter + one]]);
    return text.split(" / ").map((action) => swapped.get(action) ?? action).join(" / ");
  });
}

/**
 * Puts the states or rows in the order of their names.
 * @param {Sheet} sheet
 */
export function sortStates(sheet) {
  const groups = sheet.rows.filter((row) => sheet.hasTitle(row)).map((row) => sheet.groupOf(row));
  groups.sort(([a], [b]) => stateKey(a.cells[0]).localeCompare(stateKey(b.cells[0]), "en", { numeric: true }));
  if (groups.length > 0) sheet.rows = groups.flat();
}
