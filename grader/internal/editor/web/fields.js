// Reads what is typed into a cell. It points out what cannot be read, and knows nothing of what is right.

import { readActions } from "./actions.js";
import { isQuoted, nameOf, quote, scan, signsOf, spell, wordsOf } from "./words.js";
/** @import { Column, Context, Reading } from "./types.js" */
/** @import { Token } from "./words.js" */

/**
 * Keeps a text that cannot be read, for a person to look at.
 * @param {string} text
 * @param {...string} problem
 * @returns {Reading}
 */
export const illegible = (text, ...problem) => ({ text: ["?", ...wordsOf(text).map((word) => spell(word))].join(" "), problem });

/**
 * Writes tokens in the notation, where an unknown symbol stands in quotes.
 * @param {Token[]} tokens
 * @param {string[]} symbols
 * @param {string[]} [signs]
 * @returns {Reading}
 */
function written(tokens, symbols, signs) {
  const unknown = tokens.find(({ name }) => name !== undefined && !symbols.includes(name))?.name;
  const words = tokens.map(({ name, sign }) => (name === undefined ? sign : symbols.includes(name) ? spell(name, signs) : quote(name)));
  return { text: words.join(" "), problem: unknown === undefined ? undefined : ["unknown", unknown] };
}

/**
 * Parts a production at its arrow.
 * @param {string} text
 */
export function sidesOf(text) {
  const found = /^\s*(\S+)\s+→(?:\s(.*))?$/s.exec(text) ?? /^\s*(\S+?)\s*(?:-+>|→|⟶|::=|=>)(.*)$/s.exec(text);
  return found ? { head: nameOf(found[1]), body: found[2] ?? "" } : undefined;
}

/**
 * Writes a production. Any name will do for the added start symbol.
 * @param {string} head
 * @param {Token[]} body
 * @param {Context} context
 * @param {string[]} [signs]
 * @returns {Reading}
 */
function production(head, body, { symbols, alphabet }, signs) {
  const kept = body.filter(({ sign }) => sign !== "ε");
  const left = written([{ name: head }], symbols, signs);
  const right = written(kept.length > 0 ? kept : [{ sign: "ε" }], symbols, signs);
  const named = kept.flatMap(({ name }) => name ?? []).join(" ");
  const isAdded = named === alphabet.start || named === alphabet.start + " $";
  return { text: `${left.text} → ${right.text}`, problem: (isAdded ? undefined : left.problem) ?? right.problem };
}

/**
 * @param {string} text
 * @param {Context} context
 * @param {string[]} [signs]
 */
export function readRule(text, context, signs) {
  const sides = sidesOf(text);
  if (!sides) return illegible(text, "noArrow");
  return production(sides.head, scan(sides.body, context.symbols, signsOf(context.symbols, {})), context, signs);
}

/** @typedef {(text: string, context: Context, column: Column) => Reading} Field */

/** @type {Field} */
function readNewRule(text, context) {
  const sides = sidesOf(text);
  if (!sides) return illegible(text, "noArrow");
  const symbols = [...context.alphabet.terminals, ...context.heads, sides.head];
  const capitals = sides.body.match(/[A-Z]'*/g) ?? [];
  const body = scan(sides.body, [...symbols, ...capitals], signsOf(symbols, {}));
  const reading = production(sides.head, body, { ...context, symbols });
  return { text: reading.text, problem: reading.problem && ["undefined", reading.problem[1]] };
}

/** @type {Field} */
function readItem(text, context) {
  const bracketed = /^\s*\[(.*)\]\s*$/s.exec(text);
  const sides = sidesOf(bracketed?.[1] ?? text);
  if (!sides) return illegible(text, "noArrow");
  const signs = signsOf(context.symbols, { "•": ["·", "∙", "●"] });
  const dotsIn = (/** @type {Token[]} */ tokens) => tokens.filter(({ sign }) => sign === "•").length;
  let body = scan(sides.body, context.symbols, signs);
  if (dotsIn(body) === 0 || !context.symbols.includes(".")) body = scan(sides.body, context.symbols, signs.set(".", "•"));
  if (body.every(({ sign }) => sign === "ε")) body = [{ sign: "•" }];
  const reading = production(sides.head, body, context, ["."]);
  const dots = dotsIn(body);
  return dots === 1 ? reading : { text: reading.text, problem: [dots === 0 ? "noDot" : "twoDots"] };
}

/** @type {Field} */
function readMembers(text, { symbols }) {
  if (/^\s*\{\s*\}\s*$/.test(text) && !symbols.includes("{")) text = "∅";
  // Where the comma is a symbol, one that touches another symbol only parts it from the next.
  const parted = wordsOf(text).flatMap((word) => {
    if (symbols.includes(word)) return [word];
    return /^,+$/.test(word) ? [","] : (word.match(/(?:"[^"]+"|','|[^,])+/g) ?? []);
  });
  const tokens = scan(parted.join(" "), symbols, signsOf(symbols, { "": [",", "/", ";", "|", "{", "}"], "∅": ["Ø", "ø"] }));
  const distinct = tokens.filter((token, i) => i === tokens.findIndex(({ name, sign }) => name === token.name && sign === token.sign));
  const members = distinct.filter(({ sign }) => sign !== "∅");
  return written(members.length > 0 ? members : distinct, symbols, [","]);
}

/** @type {Field} */
function readSymbols(text, { symbols }) {
  const tokens = scan(text, symbols, signsOf(symbols, { "": [",", "=>", "⇒"] }));
  const named = tokens.filter(({ name }) => name !== undefined);
  return written(named.length > 0 ? named : tokens.slice(0, 1), symbols);
}

/** @type {Field} */
function readSymbol(text, { symbols }) {
  const tokens = scan(text, symbols, new Map());
  return tokens.length === 1 ? written(tokens, symbols) : illegible(text, "oneSymbol");
}

/**
 * Writes the name of a state, in quotes where it could be taken for several.
 * @param {string} name
 */
export const spellName = (name) => (/[,{}/;]|:$|^\$$/.test(name) ? quote(name) : spell(name));

/** @type {Field} */
function readName(text) {
  const word = wordsOf(text).join("");
  return { text: spellName(isQuoted(word) ? nameOf(word) : word.replace(/(?<=.):$/, "")) };
}

/** @type {Field} */
function readNames(text) {
  const words = wordsOf(text).flatMap((word) => (isQuoted(word) ? [word] : word.split(/[,{}]/)));
  return { text: words.filter((word) => word && word !== "$").map((word) => spellName(nameOf(word))).join(" ") };
}

/** @type {Field} */
function readTree(text, { symbols }) {
  const tokens = scan(text, symbols, signsOf(symbols, { "[": [], "]": [] }));
  let depth = 0;
  const balanced = tokens.every(({ sign }, i) => {
    depth += Number(sign === "[") - Number(sign === "]");
    const labelled = sign !== "[" || tokens[i + 1]?.name !== undefined;
    return labelled && depth > 0 === i < tokens.length - 1;
  });
  return balanced && tokens[0].sign === "[" ? written(tokens, symbols, ["[", "]"]) : illegible(text, "tree");
}

/**
 * Takes any letters that only one option has in that order, as "sr" for shift/reduce.
 * @type {Field}
 */
function readOption(text, _, { options = [] }) {
  const letters = new RegExp([...text.replace(/[^a-z]/gi, "")].join(".*"), "i");
  const fitting = options.filter((option) => letters.test(option));
  return fitting.length === 1 ? { text: fitting[0] } : illegible(text, "option", options.join(", "));
}

/**
 * Keeps every space but the last before a word, which the reader puts back.
 * @param {string} text
 */
export const spellText = (text) => (text.match(/ *[^ ]+/g) ?? []).map((word, i) => spell(i > 0 ? word.slice(1) : word)).join(" ");

/** @type {Record<string, Field>} */
const fields = {
  title: readName,
  name: readName,
  names: readNames,
  symbol: readSymbol,
  symbols: readSymbols,
  members: readMembers,
  rule: (text, context) => readRule(text, context),
  newRule: readNewRule,
  item: readItem,
  tree: readTree,
  option: readOption,
  number: (text) => (/^\s*\d{1,9}\s*$/.test(text) ? { text: text.trim() } : illegible(text, "number")),
  text: (text) => ({ text: spellText(text) }),
};

/** @type {Field} */
export function readCell(text, context, column) {
  if (wordsOf(text).length === 0) return { text: "" };
  return (fields[column.field] ?? readActions)(text, context, column);
}

/**
 * Gives what a cell shows for a text of the notation. A symbol that is quoted only for a platform's sake is shown bare.
 * @param {string} text
 * @param {string} field
 * @param {string[]} [symbols]
 */
export function shown(text, field, symbols = []) {
  const words = wordsOf(text);
  if (words[0] === "?") return words.slice(1).map(nameOf).join(" ");
  const isShownBare = (/** @type {string} */ name) => field === "text" || (symbols.includes(name) && /^[^\s"]*[<&][^\s"]*$/.test(name));
  return words.map((word) => (isShownBare(nameOf(word)) ? nameOf(word) : word)).join(" ");
}
