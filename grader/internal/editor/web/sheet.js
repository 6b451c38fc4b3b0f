// An answer as rows of cells, and its text in the notation.

import { stateKey } from "./actions.js";
import { readCell, shown, sidesOf } from "./fields.js";
import { nameOf, quote, spell, wordsOf } from "./words.js";
/** @import { Alphabet, Column, Context, Layout, Reading, Row } from "./types.js" */

/**
 * Finds the blocks of a text.
 * @param {string} text
 * @returns {{question: string, variant: string, rows: Row[]}[]}
 */
export function blocksOf(text) {
  const blocks = text.matchAll(/\[\[grade(?:\s+(\S+?))?(?:\s+variant\s+(\S+?))?\]\](.*?)\[\[end\]\]/gs);
  return [...blocks].map(([, question = "", variant = "", body]) => {
    /** @type {Row[]} */
    const rows = [];
    let open = false;
    for (const word of wordsOf(body)) {
      const cells = rows.at(-1)?.cells ?? [];
      if (!open) rows.push({ key: word, cells: [""] });
      else if (word === "|") cells.push("");
      else if (word !== ";") cells.push(`${cells.pop()} ${word}`.trim());
      open = word !== ";";
    }
    return { question: nameOf(question), variant: nameOf(variant), rows };
  });
}

/** @param {Row} row */
export const rowText = ({ key, cells }) => wordsOf(`${key} ${cells.join(" | ")} ;`).join(" ") + "\n";

export class Sheet {
  /**
   * @param {Layout} layout
   * @param {Alphabet} alphabet
   */
  constructor(layout, alphabet) {
    this.layout = layout;
    this.alphabet = alphabet;
    /** @type {Row[]} */
    this.rows = [];
    /** @type {string[]} the symbols of a table's columns */
    this.symbols = [];
    /** @type {Row[]} the student's own numbers for the productions */
    this.numbers = [];
    this.none = false;
    this.load([]);
  }

  /**
   * Reports whether the rows of a block are of this kind of answer.
   * @param {Row[]} rows
   */
  fits(rows) {
    const width = rows.find(({ key }) => key === "columns")?.cells.length ?? 0;
    const isOwn = (/** @type {Row} */ row) => this.layout.lines.some(({ key, columns }) => key === row.key && row.cells.length <= Math.max(columns.length, 1) + width);
    return rows.every((row) => isOwn(row) || ["columns", "none", "number"].includes(row.key));
  }

  /** @param {Row[]} rows those of a block */
  load(rows) {
    const isOwn = (/** @type {Row} */ { key }) => this.layout.lines.some((line) => line.key === key);
    this.none = rows.some(({ key }) => key === "none");
    this.symbols = rows.find(({ key }) => key === "columns")?.cells.map(nameOf) ?? [];
    this.rows = rows.filter(isOwn).map(({ key, cells }) => {
      const columns = this.columnsOf(key);
      return { key, cells: columns.map((column, i) => shown(cells[i] ?? "", column.field)) };
    });
    this.setAlphabet(this.alphabet);
    if (this.rows.length === 0) this.seed();
  }

  /** Gives an empty answer something to type into. */
  seed() {
    const { view, lines, seeds = [] } = this.layout;
    if (view === "choices" || view === "text") return;
    for (const symbol of seeds) this.insert(this.rows.length, lines[0].key)[0].cells[0] = spell(symbol);
    const rows = view === "boxes" && lines[0].columns.length === 0 ? 2 : 1;
    for (let n = 0; n < rows && seeds.length === 0; n++) this.insert(this.rows.length, lines[0].key);
  }

  /**
   * A table gets a column for each symbol, and keeps any other that has entries.
   * @param {Alphabet} alphabet
   */
  setAlphabet(alphabet) {
    this.alphabet = alphabet;
    if (!this.layout.entries) return;
    const old = this.symbols;
    const filled = old.filter((_, i) => this.rows.some((row) => row.cells[i + 1]));
    const nonterminals = this.layout.entries === "actions" ? alphabet.nonterminals : [];
    this.symbols = [...new Set([...alphabet.terminals, ...nonterminals, ...filled])];
    for (const row of this.rows) row.cells = [row.cells[0], ...this.symbols.map((x) => (old.includes(x) ? row.cells[old.indexOf(x) + 1] : ""))];
  }

  /** @param {string} key */
  lineOf(key) {
    return this.layout.lines.find((line) => line.key === key) ?? this.layout.lines[0];
  }

  /**
   * @param {string} key
   * @returns {Column[]}
   */
  columnsOf(key) {
    const fieldUnder = (/** @type {string} */ x) => (this.alphabet.nonterminals.includes(x) ? "gotos" : (this.layout.entries ?? ""));
    return [...this.lineOf(key).columns, ...this.symbols.map((symbol) => ({ field: fieldUnder(symbol), title: symbol, symbol }))];
  }

  /** @param {Row} row */
  opensBox(row) {
    return this.layout.view === "boxes" && row.key === this.layout.lines[0].key;
  }

  /** @param {Row} row */
  hasTitle(row) {
    return this.lineOf(row.key).columns[0]?.field === "title";
  }

  /**
   * Gives a row with, if it opens a box, all that is in the box.
   * @param {Row} row
   */
  groupOf(row) {
    const from = this.rows.indexOf(row);
    let to = from + 1;
    while (this.opensBox(row) && to < this.rows.length && !this.opensBox(this.rows[to])) to++;
    return this.rows.slice(from, to);
  }

  /**
   * Gives the row that opens the box of another.
   * @param {Row} row
   */
  boxOf(row) {
    return this.rows.slice(0, this.rows.indexOf(row) + 1).filter((other) => this.opensBox(other)).at(-1) ?? row;
  }

  /**
   * Lists the transitions that lead to a state, or that only one item accounts for.
   * @param {Row} row
   */
  transitionsWith(row) {
    const isGoto = (/** @type {Row} */ { key }) => key === "goto";
    if (row.key === "state") return this.rows.filter((other) => isGoto(other) && stateKey(other.cells[1]) === stateKey(row.cells[0]));
    const afterDot = (/** @type {Row} */ { key, cells }) => (key === "item" ? nameOf(/• (\S+)/.exec(cells[0])?.[1] ?? "") : "");
    const others = this.groupOf(this.boxOf(row)).filter((other) => other !== row);
    if (others.some((other) => !other.struck && afterDot(other) === afterDot(row))) return [];
    return others.filter((other) => isGoto(other) && nameOf(other.cells[0]) === afterDot(row));
  }

  /**
   * Adds an empty row, or a box with its first line. A state is numbered after the highest so far.
   * @param {number} at
   * @param {string} key
   */
  insert(at, key) {
    /** @type {(key: string) => Row} */
    const empty = (key) => ({ key, cells: this.columnsOf(key).map(() => "") });
    const rows = [empty(key)];
    if (this.hasTitle(rows[0]) && !this.layout.single) {
      const titles = this.titles();
      const numbers = titles.map(stateKey).filter((name) => /^\d+$/.test(name)).map(Number);
      const prefix = /^\p{L}?(?=\d+$)/u.exec(titles.at(-1) ?? "0")?.[0];
      if (prefix !== undefined) rows[0].cells[0] = prefix + (Math.max(-1, ...numbers) + 1);
    }
    if (this.opensBox(rows[0])) rows.push(empty(this.layout.lines[1].key));
    this.rows.splice(at, 0, ...rows);
    return rows;
  }

  titles() {
    return this.rows.filter((row) => this.hasTitle(row) && !row.struck).map((row) => nameOf(row.cells[0].trim()));
  }

  /** @returns {Context} */
  context() {
    const { terminals, nonterminals, added } = this.alphabet;
    const heads = this.rows.filter(({ key, struck }) => key === "rule" && !struck).flatMap(({ cells }) => sidesOf(cells[0])?.head || []);
    return { alphabet: this.alphabet, symbols: [...terminals, ...nonterminals, added], heads, titles: this.titles() };
  }

  /**
   * Reads every cell of the rows that say something.
   * @returns {Map<Row, Reading[]>}
   */
  read() {
    const context = this.context();
    /** @type {Map<Row, Reading[]>} */
    const all = new Map();
    const named = new Set();
    for (const row of this.none ? [] : this.rows.filter(({ struck }) => !struck)) {
      const columns = this.columnsOf(row.key);
      const cells = row.cells.map((text, i) => readCell(text, context, columns[i]));
      const saysSomething = cells.slice(this.lineOf(row.key).named ? 1 : 0).some(({ text }) => text);
      if (!saysSomething && !this.opensBox(row) && this.layout.view !== "text") continue;
      cells.forEach((cell, i) => (cell.problem ??= columns[i].required && !cell.text ? ["missing"] : undefined));
      all.set(row, cells);
    }
    for (const [row, cells] of all) {
      if (this.opensBox(row) && !this.groupOf(row).slice(1).some((inner) => all.has(inner))) all.delete(row);
      else if (this.hasTitle(row) && cells[0].text && named.size === named.add(cells[0].text).size) cells[0].problem = ["twice", row.cells[0]];
    }
    return all;
  }

  /**
   * Gives the answer's block, which has no rows if the answer is blank.
   * @param {Row[]} [part] the rows to write
   */
  text(part = this.rows) {
    const { question, variant, entries } = this.layout;
    const rows = [...this.read()].filter(([row]) => part.includes(row)).map(([{ key }, cells]) => ({ key, cells: cells.map(({ text }) => text) }));
    const { symbols } = this.context();
    if (rows.length > 0 && entries) rows.unshift({ key: "columns", cells: this.symbols.map((x) => (symbols.includes(x) ? spell(x) : quote(x))) });
    if (rows.length > 0) rows.push(...this.numbers);
    if (this.none) rows.push({ key: "none", cells: [] });
    return `[[grade ${spell(question)}${variant && " variant " + spell(variant)}]]\n${rows.map(rowText).join("")}[[end]]\n`;
  }

  isBlank() {
    return !this.none && this.read().size === 0;
  }
}
