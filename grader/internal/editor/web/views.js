// Draws a sheet. Text only ever enters the page as text.

/** @import { Editor } from "./editor.js" */
/** @import { Line, Row } from "./types.js" */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/**
 * @param {Editor} editor
 * @param {Row} row
 * @param {() => string} place says which row it is, to a screen reader
 */
function inputsOf(editor, row, place) {
  return editor.sheet.columnsOf(row.key).map((column, i) => {
    const input = element("input", { className: "ed-" + column.field, autocomplete: "off", autocapitalize: "off", spellcheck: false, placeholder: " " });
    const isWholeLine = column.title === editor.sheet.lineOf(row.key).title || column.field === "title";
    const label = () => (isWholeLine && !column.symbol ? place() : `${place()}, ${column.title}`);
    if (column.options) input.setAttribute("list", editor.id + "-options");
    editor.cells.set(input, { row, column: i, label });
    return input;
  });
}

/**
 * The buttons of a row are for the mouse: the keyboard has shortcuts, and Tab goes from cell to cell.
 * @param {Editor} editor
 * @param {Row} row
 */
function toolsOf(editor, row) {
  /** @type {(sign: string, title: string, onclick: () => void) => HTMLElement} */
  const tool = (sign, title, onclick) => element("button", { type: "button", tabIndex: -1, title, ariaLabel: title, onclick }, sign);
  const { pointing, sheet } = editor;
  const tools = element("span", { className: "ed-tools" }, tool("×", editor.say(pointing ? "strike" : "remove"), () => editor.strike(row)));
  const isInBox = sheet.layout.view === "boxes" && !sheet.opensBox(row);
  const canCut = pointing && !sheet.layout.single && !isInBox;
  if (canCut) tools.prepend(tool("✂", editor.say("cut"), () => editor.cut(row)));
  return tools;
}

/**
 * @param {Editor} editor
 * @param {Line} line
 * @param {() => number} at where the new row goes
 */
function adder(editor, line, at) {
  return element("button", { type: "button", className: "ed-add ed-add-" + line.key, title: "+ " + line.title, onclick: () => editor.add(at(), line.key) }, "+ " + line.title);
}

/**
 * @param {Editor} editor
 * @param {Row} row
 * @param {() => string} place
 */
function drawLine(editor, row, place) {
  const line = editor.sheet.lineOf(row.key);
  const cells = inputsOf(editor, row, place).flatMap((input, i) => {
    const { before, after } = line.columns[i];
    const text = (/** @type {string | undefined} */ sign) => (sign ? [element("span", { ariaHidden: "true" }, sign)] : []);
    return [...text(before), input, ...text(after)];
  });
  return element("div", { className: "ed-line ed-key-" + row.key }, ...(cells.length > 0 ? cells : [element("b", {}, place())]), toolsOf(editor, row));
}

/**
 * @param {Editor} editor
 * @param {Row} row
 * @param {Row[]} among
 */
function placeOf(editor, row, among) {
  const { title, named } = editor.sheet.lineOf(row.key);
  const name = (named || editor.sheet.hasTitle(row)) && row.cells[0];
  return `${title} ${name || among.filter(({ key }) => key === row.key).indexOf(row) + 1}`;
}

/** @param {Editor} editor */
function drawLines(editor) {
  const { rows } = editor.sheet;
  return element("div", { className: "ed-lines" }, ...rows.map((row) => drawLine(editor, row, () => placeOf(editor, row, rows))));
}

/** @param {Editor} editor */
function drawBoxes(editor) {
  const { sheet } = editor;
  const inner = sheet.layout.lines.slice(1);
  const boxes = sheet.rows.filter((row) => sheet.opensBox(row)).map((head) => {
    const group = sheet.groupOf(head);
    const place = () => placeOf(editor, head, sheet.rows);
    const lines = group.map((row) => drawLine(editor, row, row === head ? place : () => `${place()}, ${placeOf(editor, row, group)}`));
    const rank = (/** @type {{key: string}} */ { key }) => inner.findIndex((line) => line.key === key);
    const adders = inner.map((line) => adder(editor, line, () => sheet.rows.indexOf(head) + group.filter((row) => rank(row) <= rank(line)).length));
    for (const button of adders) button.tabIndex = -1;
    return element("div", { className: "ed-box" }, ...lines, element("div", { className: "ed-adders" }, ...adders));
  });
  const all = element("div", { className: "ed-boxes ed-of-" + sheet.layout.lines[0].key }, ...boxes);
  const widest = (/** @type {number} */ column) => Math.max(0, ...sheet.rows.map(({ key, cells }) => (key === "item" && cells[column]?.length) || 0));
  all.style.setProperty("--widest-item", String(widest(0)));
  all.style.setProperty("--widest", String(widest(0) + (widest(1) && widest(1) + 2)));
  return all;
}

/** @param {Editor} editor */
function drawGrid(editor) {
  const { rows, layout } = editor.sheet;
  const columns = editor.sheet.columnsOf(layout.lines[0].key);
  const firstGoto = columns.findIndex(({ field }) => field === "gotos");
  const className = (/** @type {number} */ i) => (i === firstGoto || (i === 1 && layout.entries) ? "ed-rule" : "");
  const head = element("tr", {}, ...columns.map(({ title }, i) => element("th", { scope: "col", className: className(i) }, title)), element("td"));
  const body = rows.map((row) => {
    const cells = inputsOf(editor, row, () => placeOf(editor, row, rows)).map((input, i) => element("td", { className: className(i) }, input));
    return element("tr", { className: "ed-line" }, ...cells, element("td", {}, toolsOf(editor, row)));
  });
  const options = columns.flatMap((column) => column.options ?? []).map((value) => element("option", { value }));
  const table = element("table", { className: layout.entries ? "ed-table" : "" }, element("thead", {}, head), element("tbody", {}, ...body));
  return element("div", { className: "ed-grid" }, table, element("datalist", { id: editor.id + "-options" }, ...options));
}

/** @param {Editor} editor */
function drawChoices(editor) {
  const { sheet } = editor;
  const { options = [], several, lines } = sheet.layout;
  const labels = options.map(({ value, label }, i) => {
    const isThis = (/** @type {Row} */ row) => row.cells[0] === value;
    const input = element("input", { type: several ? "checkbox" : "radio", name: editor.id, checked: sheet.rows.some(isThis) });
    // A second click takes the choice back, so that the answer can be left blank.
    input.onclick = () => editor.change(() => {
      input.checked = !sheet.rows.some(isThis);
      sheet.rows = sheet.rows.filter((row) => several && !isThis(row));
      if (input.checked) sheet.rows.push({ key: lines[0].key, cells: [value] });
    });
    if (editor.pointing) input.dataset.key = String(i + 1);
    return element("label", {}, input, label, ...(editor.pointing && i < 9 ? [element("kbd", {}, String(i + 1))] : []));
  });
  return element("div", { className: "ed-choices", role: several ? "group" : "radiogroup", ariaLabel: lines[0].title }, ...labels);
}

/** @param {Editor} editor */
function drawText(editor) {
  const { sheet } = editor;
  const [{ key, title }] = sheet.layout.lines;
  const area = element("textarea", { className: "ed-prose", rows: 5, ariaLabel: title });
  area.value = sheet.rows.map(({ cells }) => cells[0]).join("\n");
  area.oninput = () => {
    sheet.rows = area.value.trim() ? area.value.trimEnd().split("\n").map((line) => ({ key, cells: [line] })) : [];
    editor.onChange();
  };
  return area;
}

/**
 * Gives the elements of an editor, and enters each input among its cells.
 * @param {Editor} editor
 */
export function draw(editor) {
  const { sheet } = editor;
  const { view, single, none, lines } = sheet.layout;
  const views = { lines: drawLines, boxes: drawBoxes, grid: drawGrid, choices: drawChoices, text: drawText };
  /** @type {HTMLElement[]} */
  const parts = sheet.none ? [] : [views[view](editor)];
  const foot = element("div", { className: "ed-foot" });
  const grows = !single && view !== "choices" && view !== "text";
  if (grows && !sheet.none) foot.append(adder(editor, lines[0], () => sheet.rows.length));
  if (none) {
    const box = element("input", { type: "checkbox", checked: sheet.none, onclick: () => editor.toggleNone() });
    if (editor.pointing) box.dataset.key = "0";
    foot.append(element("label", { className: "ed-none" }, box, none, ...(editor.pointing ? [element("kbd", {}, "0")] : [])));
  }
  return [...parts, foot];
}
