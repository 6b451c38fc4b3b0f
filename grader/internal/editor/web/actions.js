// Reads the actions in a cell of a table, or in a step of a trace.

import { illegible, readRule, sidesOf, spellName } from "./fields.js";
import { isQuoted, nameOf, wordsOf } from "./words.js";
/** @import { Column, Context, Reading } from "./types.js" */

/**
 * Gives what two names of one state share: "I3" and "3" are both "3".
 * @param {string} name
 */
export const stateKey = (name) => /^\p{L}?_?0*(\d+)$/u.exec(name)?.[1] ?? name;

/**
 * Writes a move to a state.
 * @param {string} word
 * @param {string} letter s or g, or none in a column of gotos, where a number stands alone
 */
export function moveTo(word, letter) {
  const name = spellName(nameOf(word));
  return (letter || (/^\d+$/.test(name) ? "" : "g")) + name;
}

/**
 * @param {string} text
 * @param {Context} context
 * @param {Column} column
 * @returns {string | undefined}
 */
function readMove(text, context, column) {
  const isStep = column.field === "move";
  const isGoto = column.field === "gotos";
  const isTitle = (/** @type {string} */ word) => context.titles.includes(nameOf(word));
  const [, letter, rest] = /^([sg]?)(.*)$/s.exec(text) ?? [];
  if (letter && (isTitle(rest) || isQuoted(rest))) return moveTo(rest, isGoto ? "" : letter);
  if (isGoto && isTitle(text)) return moveTo(text, "");

  const reduction = /^(?:reduce|riduci|r)\s*(\d{1,9})?$/i.exec(text);
  if (reduction) return reduction[1] || isStep ? "r" + (reduction[1] ?? "") : undefined;
  const [, verb, gap, target] = /^(shift|sposta|goto|s|g)(\s*)(\S*)$/i.exec(text) ?? [];
  const namesSymbol = gap && !/^\d+$/.test(target) && context.symbols.includes(target);
  const namesNoState = !target || namesSymbol;
  if (verb && isStep && namesNoState) return /^s/i.test(verb) ? "s" : undefined;
  if (verb && target) return moveTo(target, isGoto ? "" : verb[0].toLowerCase());
  const isLetteredGoto = isGoto && /^\p{Lu}$/u.test(text);
  const isName = /^\p{L}?\d+$/u.test(text) || isTitle(text) || isLetteredGoto;
  return isName ? moveTo(text, isGoto ? "" : "s") : undefined;
}

/**
 * @param {string} text
 * @param {Context} context
 * @param {Column} column
 * @returns {Reading | undefined}
 */
function readAction(text, context, column) {
  const rule = [text, text.replace(/^(?:reduce|riduci|output|r)\s*\d*\s+(?:by\s+|con\s+)?/i, "")].find(sidesOf);
  if (rule && !isQuoted(text.slice(1))) return readRule(rule, context, ["/", ",", ";"]);
  if (/^acc(?:ept|etta)?$/i.test(text)) return { text: "acc" };
  if (/^err(?:ore?)?$/i.test(text)) return { text: "err" };
  if (column.field === "expansion" && /^(?:match|pop|m)(?:\s+\S+)?$/i.test(text)) return { text: "match" };
  const predicts = column.field === "predictions" || column.field === "expansion";
  const action = predicts ? /^r?(\d{1,9})$/i.exec(text)?.[1] : readMove(text, context, column);
  return action ? { text: action } : undefined;
}

/**
 * @param {string} text
 * @param {Context} context
 * @param {Column} column
 * @returns {Reading}
 */
export function readActions(text, context, column) {
  if (/^\s*[-–—]\s*$/.test(text)) return { text: "" };
  const read = (/** @type {string} */ piece) => readAction(piece.trim(), context, column);
  /** @type {string[]} */
  const pieces = [];
  for (const [whole, piece] of text.matchAll(/(?:^|[/,;])((?:"[^"\s]+"|[^/,;])*)/g)) {
    // A sign that is also a symbol goes on with the production before it, unless it is a slash before an action.
    const isSymbol = whole[0] !== "/" && context.symbols.includes(whole[0]) && sidesOf(pieces.at(-1) ?? "");
    if (pieces.length > 0 && (isSymbol || !read(piece))) pieces[pieces.length - 1] += whole;
    else pieces.push(piece);
  }
  const actions = pieces.flatMap((piece) => read(piece) ?? wordsOf(piece).map(read));
  const isStep = column.field === "move" || column.field === "expansion";
  const tooMany = isStep && actions.length > 1;
  if (tooMany || actions.length === 0 || actions.includes(undefined)) return illegible(text, "action", text.trim());
  return { text: actions.map((action) => action?.text).join(" / "), problem: actions.find((action) => action?.problem)?.problem };
}
