// The answer editor: a sheet, its view, and what can be done to it.

import { shown } from "./fields.js";
import { isLong, pressInCell } from "./moving.js";
import { renameState, sortStates, targetOf } from "./renaming.js";
import { blocksOf, Sheet } from "./sheet.js";
import { pasteBlock, spread } from "./spreading.js";
import { draw, element } from "./views.js";
import { nameOf } from "./words.js";
/** @import { Alphabet, Layout, Row } from "./types.js" */

/** How many changes can be undone. */
const mostUndone = 200;
let editorsMade = 0;

export class Editor {
  /**
   * @param {HTMLElement} host
   * @param {Layout} layout
   * @param {Alphabet} alphabet
   * @param {Record<string, string>} words
   * @param {boolean} pointing an examiner points out differences from what is shown: rows are struck out
   *   instead of removed, and a state that gets another name has it everywhere
   */
  constructor(host, layout, alphabet, words, pointing) {
    this.host = host;
    this.words = words;
    this.pointing = pointing;
    this.id = "ed" + ++editorsMade;
    this.sheet = new Sheet(layout, alphabet);
    /** @type {Map<HTMLInputElement, {row: Row, column: number, label: () => string}>} */
    this.cells = new Map();
    /** @type {{input: HTMLInputElement, before: string, state: string} | undefined} the cell that has been typed into */
    this.typing = undefined;
    /** @type {string[]} */
    this.history = [];
    this.problems = element("ul", { className: "ed-problems", role: "status" });
    this.onChange = () => {};
    /** @type {((block: string) => Promise<string>) | undefined} goes on with a trace; only an examiner's page can */
    this.sequelOf = undefined;
    host.classList.add("ed", pointing ? "ed-pointing" : "ed-writing");
    this.listen();
    this.redraw();
  }

  /**
   * @param {string} name
   * @param {...string} args
   */
  say(name, ...args) {
    return this.words[name].replace(/\{(\d)\}/g, (_, n) => args[n - 1]);
  }

  listen() {
    /** @type {<K extends keyof HTMLElementEventMap>(type: K, handle: (input: HTMLInputElement, event: HTMLElementEventMap[K]) => void) => void} */
    const on = (type, handle) => this.host.addEventListener(type, (event) => {
      if (event.target instanceof HTMLInputElement && this.cells.has(event.target)) handle(event.target, event);
    });
    on("input", (input) => this.type(input));
    // Finishing a cell may draw the sheet again, so it waits until the focus has arrived, if it goes anywhere.
    const finish = () => this.typing?.input !== document.activeElement && this.commit();
    document.addEventListener("focusin", finish);
    on("focusout", () => setTimeout(finish));
    on("keydown", (input, event) => pressInCell(this, input, event) && event.preventDefault());
    on("paste", (input, event) => this.paste(input, event.clipboardData?.getData("text/plain") ?? "") && event.preventDefault());
    // The first click takes a short cell whole. In a long one it places the caret.
    on("mousedown", (input, event) => {
      if (document.activeElement === input || isLong(input)) return;
      event.preventDefault();
      const cell = this.cells.get(input);
      if (cell) this.focus(cell.row, cell.column);
    });
  }

  /**
   * Shows the first block of a text, and reports false if it has none that fits.
   * @param {string} text
   */
  load(text) {
    const [block] = blocksOf(text);
    const fits = block !== undefined && this.sheet.fits(block.rows);
    if (fits) this.show(block.rows);
    return fits;
  }

  /** @param {Row[]} rows */
  show(rows) {
    this.sheet.load(rows);
    this.tidy();
    if (this.pointing) for (const row of this.sheet.rows) row.was = [...row.cells];
    this.redraw();
  }

  /** All that undoing, or a reload, has to bring back. */
  state() {
    const { rows, symbols, none, numbers } = this.sheet;
    return JSON.stringify({ rows, symbols, none, numbers });
  }

  /** @param {string} state */
  restore(state) {
    Object.assign(this.sheet, JSON.parse(state));
    this.sheet.setAlphabet(this.sheet.alphabet);
    for (const row of [...this.sheet.rows]) if (row.cells.length > 0) spread(this.sheet, row, 0); // it may have been kept in mid-cell
    this.redraw();
  }

  /** @param {string} state */
  remember(state) {
    this.history = [...this.history.slice(-mostUndone), state];
  }

  /**
   * Makes a change that can be undone.
   * @param {() => void} change
   */
  change(change) {
    this.commit();
    this.remember(this.state());
    change();
    this.refresh();
    this.onChange();
  }

  undo() {
    this.commit();
    const place = [...this.cells.keys()].findIndex((input) => input === document.activeElement);
    const state = this.history.pop();
    if (state === undefined) return;
    this.restore(state);
    [...this.cells.keys()][Math.min(place, this.cells.size - 1)]?.focus();
    this.onChange();
  }

  isTyping() {
    return this.typing !== undefined;
  }

  /**
   * Says which state a cell renames, if what is typed into it is a new name.
   * @param {HTMLInputElement} input
   * @param {string} before
   */
  renamed(input, before) {
    if (!this.pointing || !input.value.trim()) return undefined;
    if (input.matches(".ed-title")) return before || undefined;
    if (!input.value.startsWith("=")) return undefined;
    return input.matches(".ed-name") ? before : input.matches(".ed-actions, .ed-gotos, .ed-move") ? targetOf(before.split(" / ")[0]) : undefined;
  }

  /** @param {HTMLInputElement} input */
  type(input) {
    const { row, column } = this.cells.get(input) ?? {};
    if (!row || column === undefined) return;
    this.typing ??= { input, before: row.cells[column], state: this.state() };
    row.cells[column] = this.renamed(input, this.typing.before) ? this.typing.before : input.value;
    fit(input);
    this.onChange();
  }

  /**
   * Finishes the cell that has been typed into.
   * @returns {Row | undefined} the last row that it filled
   */
  commit() {
    const { typing, sheet } = this;
    const cell = typing && this.cells.get(typing.input);
    this.typing = undefined;
    if (!typing || !cell) return undefined;
    this.remember(typing.state);
    const state = this.renamed(typing.input, typing.before);
    const name = typing.input.value.replace(/^=|\s/g, "");
    if (state && name) renameState(sheet, nameOf(state), nameOf(name));
    const last = spread(sheet, cell.row, cell.column);
    this.tidy();
    if (last === cell.row) this.refresh();
    else this.redraw();
    this.onChange();
    return last;
  }

  /** Rewrites in the notation every cell that can be read. The others stay as they were typed. */
  tidy() {
    const { symbols } = this.sheet.context();
    for (const [row, cells] of this.sheet.read()) {
      const columns = this.sheet.columnsOf(row.key);
      cells.forEach(({ text, problem }, i) => problem || (row.cells[i] = shown(text, columns[i].field, symbols)));
    }
  }

  redraw() {
    const focused = [...this.cells].find(([input]) => input === document.activeElement)?.[1];
    this.typing = undefined;
    this.cells.clear();
    this.host.replaceChildren(...draw(this), this.problems);
    this.refresh();
    if (focused) this.focus(focused.row, focused.column);
  }

  /** Brings the inputs up to date, and lists what cannot be read. */
  refresh() {
    const readings = this.sheet.read();
    /** @type {HTMLElement[]} */
    const problems = [];
    for (const [input, { row, column, label }] of this.cells) {
      input.ariaLabel = label();
      const text = row.cells[column];
      const was = row.was?.[column] ?? "";
      const [name, ...args] = readings.get(row)?.[column].problem ?? [];
      if (input.value !== text && input !== this.typing?.input) input.value = text;
      fit(input);
      input.classList.toggle("ed-changed", this.pointing && text !== was);
      input.closest(".ed-line")?.classList.toggle("ed-struck", row.struck === true);
      input.title = this.pointing && was && text !== was ? this.say("was", was) : "";
      input.ariaInvalid = String(Boolean(name));
      const id = `${this.id}-problem${problems.length}`;
      input.setAttribute("aria-describedby", name ? id : "");
      if (name) problems.push(element("li", { id, onclick: () => this.focus(row, column) }, element("b", {}, input.ariaLabel + ": "), this.say(name, ...args)));
    }
    const isSame = problems.map((item) => item.textContent).join("") === this.problems.textContent;
    if (!isSame) this.problems.replaceChildren(...problems);
  }

  /**
   * @param {Row} row
   * @param {number} column
   */
  focus(row, column) {
    this.commit();
    const inputs = [...this.cells].filter(([, cell]) => cell.row === row).map(([input]) => input);
    const input = inputs[Math.min(column, inputs.length - 1)];
    input?.focus();
    input?.select();
  }

  /**
   * @param {number} at
   * @param {string} key
   * @param {number} [column]
   */
  add(at, key, column = 0) {
    this.change(() => {
      const rows = this.sheet.insert(at, key);
      this.redraw();
      this.focus(rows[rows.length - 1], column);
    });
  }

  /**
   * Takes a row out of the answer. When pointing, the transitions that rest on it go with it.
   * @param {Row} row
   */
  strike(row) {
    const { sheet } = this;
    this.change(() => {
      const group = sheet.groupOf(row);
      if (this.pointing && row.was) {
        const struck = !row.struck;
        for (const each of [...group, ...sheet.transitionsWith(row)]) each.struck = struck;
        return;
      }
      const at = sheet.rows.indexOf(row);
      sheet.rows.splice(at, group.length);
      if (sheet.rows.length === 0) sheet.seed();
      this.redraw();
      this.focus(sheet.rows[Math.max(at - 1, 0)], 0);
    });
  }

  /**
   * Strikes out a row and all that follow, or restores them.
   * @param {Row} row
   */
  cut(row) {
    const struck = !row.struck;
    this.change(() => this.sheet.rows.slice(this.sheet.rows.indexOf(row)).forEach((each) => (each.struck = struck)));
  }

  toggleNone() {
    this.change(() => (this.sheet.none = !this.sheet.none));
    const hadFocus = this.host.contains(document.activeElement);
    this.redraw();
    if (hadFocus) /** @type {HTMLElement | null} */ (this.host.querySelector(".ed-none input"))?.focus();
  }

  /**
   * Goes on to the name of the next state or, after the last, puts the states in order.
   * @param {Row} row
   */
  nextTitle(row) {
    const { sheet } = this;
    const next = sheet.rows.slice(sheet.rows.indexOf(row) + 1).find((other) => sheet.hasTitle(other) && !other.struck);
    if (next) return this.focus(next, 0);
    this.change(() => sortStates(sheet));
    this.cells.clear(); // so that the focus leaves the editor, and single keys work again
    this.redraw();
  }

  /**
   * Takes a whole answer, or a block of cells, and says whether it did.
   * @param {HTMLInputElement} input
   * @param {string} text
   */
  paste(input, text) {
    const cell = this.cells.get(input);
    if (!cell || !/[\t\n]|\[\[end\]\]/.test(text.trim())) return false;
    let pasted = false;
    this.change(() => {
      pasted = blocksOf(text).length > 0 ? this.load(text) : pasteBlock(this.sheet, cell.row, cell.column, text);
      this.tidy();
      this.redraw();
      this.focus(cell.row, cell.column);
    });
    if (!pasted) this.problems.append(element("li", {}, this.say("unfit")));
    return true;
  }
}

/**
 * Makes an input as wide as its text.
 * @param {HTMLInputElement} input
 */
function fit(input) {
  input.style.setProperty("--length", String([...input.value].length));
}
