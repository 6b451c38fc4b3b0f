// The students' form: an editor for each question, and the keeping, saving and opening of the work.

import { Editor } from "../../editor/web/editor.js";
import { shown, spellText } from "../../editor/web/fields.js";
import { blocksOf, rowText } from "../../editor/web/sheet.js";
import { element } from "../../editor/web/views.js";
import { grammarOf } from "./grammar.js";
/** @import { Alphabet, Layout } from "../../editor/web/types.js" */

/**
 * @typedef {object} Setup
 * @property {string} storage
 * @property {Record<string, string>} words
 * @property {{alphabet: Alphabet, questions: {givesGrammar: boolean, layout: Layout}[]}[]} exercises
 */

const field = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @type {Setup} */
const setup = JSON.parse(field("setup").textContent ?? "");
const identity = [field("matricola"), field("name")];

const exercises = setup.exercises.map(({ alphabet, questions }, e) => {
  const section = document.querySelectorAll(".exercise")[e];
  const hosts = /** @type {NodeListOf<HTMLElement>} */ (section.querySelectorAll(".answer"));
  const answers = questions.map(({ givesGrammar, layout }, q) => ({ givesGrammar, editor: new Editor(hosts[q], layout, alphabet, setup.words, false) }));
  return { alphabet, answers, own: /** @type {HTMLElement} */ (section.querySelector(".own")) };
});
const editors = exercises.flatMap(({ answers }) => answers.map(({ editor }) => editor));
const answered = () => editors.filter(({ sheet }) => !sheet.isBlank());

/** @type {(name: string, ...args: string[]) => string} */
const say = (name, ...args) => editors[0].say(name, ...args);
/** @type {(...sentences: string[]) => void} */
const tell = (...sentences) => void (field("status").textContent = sentences.join(" "));

/** Gives each answer the symbols of the last grammar that the student wrote before it. */
function passGrammars() {
  for (const exercise of exercises) {
    /** @type {ReturnType<typeof grammarOf>} */
    let own;
    for (const { givesGrammar, editor } of exercise.answers) {
      const alphabet = own?.alphabet ?? exercise.alphabet;
      if (JSON.stringify(alphabet) !== JSON.stringify(editor.sheet.alphabet)) {
        editor.sheet.setAlphabet(alphabet);
        editor.redraw();
      }
      if (givesGrammar) own = grammarOf(editor.sheet) ?? own;
    }
    exercise.own.hidden = !own;
    exercise.own.querySelector("ol")?.replaceChildren(...(own?.productions ?? []).map((text) => element("li", {}, text)));
  }
}

let savedOnce = false;

/** Runs after every keystroke, so that a crash loses nothing. */
function keep() {
  passGrammars();
  try {
    localStorage.setItem(setup.storage, JSON.stringify({ identity: identity.map(({ value }) => value), answers: editors.map((editor) => editor.state()) }));
    tell(savedOnce ? say("unsaved") : "");
  } catch {
    tell(say("notKept"));
  }
}

/** Shows the work that the browser has kept, or an empty form. */
function recall() {
  /** @type {{identity?: string[], answers?: string[]}} */
  let kept = {};
  try {
    kept = JSON.parse(localStorage.getItem(setup.storage) ?? "{}");
  } catch {
    tell(say("notKept"));
  }
  show(kept.identity ?? [], (editor, i) => kept.answers?.[i] && editor.restore(kept.answers[i]));
}

/**
 * Replaces all that is on the page.
 * @param {string[]} who
 * @param {(editor: Editor, index: number) => void} fill
 */
function show(who, fill) {
  identity.forEach((input, i) => (input.value = who[i] ?? ""));
  document.querySelector(".copied")?.remove();
  editors.forEach((editor, i) => {
    editor.sheet.load([]);
    editor.history = [];
    editor.redraw();
    fill(editor, i);
    passGrammars();
  });
}

/** @param {Editor[]} among */
function unreadable(among) {
  const faulty = among.filter(({ problems }) => problems.hasChildNodes()).map(({ sheet }) => sheet.layout.question);
  return faulty.length > 0 ? say("unreadable", faulty.join(", ")) : "";
}

function save() {
  const number = identity[0].value.trim().replace(/[^\p{L}\p{N}_-]+/gu, "_");
  if (!number) {
    identity[0].focus();
    return tell(say("needNumber"));
  }
  for (const editor of editors) editor.commit();
  const student = `[[grade]]\n${rowText({ key: "student", cells: identity.map(({ value }) => spellText(value.trim())) })}[[end]]\n`;
  const text = [student, ...answered().map(({ sheet }) => sheet.text())].join("\n");
  const link = element("a", { download: number + ".txt", href: URL.createObjectURL(new Blob([text], { type: "text/plain" })) });
  link.click();
  savedOnce = true;
  tell(say("saved", link.download, String(answered().length), String(editors.length)), unreadable(editors));
}

/** @param {File} file */
async function open(file) {
  const text = await file.text();
  const [student, ...blocks] = blocksOf(text);
  const editorOf = (/** @type {typeof student} */ { question, variant, rows }) =>
    editors.find(({ sheet }) => sheet.layout.question === question && sheet.layout.variant === variant && sheet.fits(rows));
  const isWhole = blocks.length + 1 === text.split("[[grade").length - 1;
  if (student?.rows[0]?.key !== "student" || !isWhole || !blocks.every(editorOf)) return tell(say("foreign", file.name));
  if (answered().length > 0 && !confirm(say("replace"))) return;
  const who = student.rows[0].cells.map((cell) => shown(cell, "text"));
  show(who, (editor) => editor.show(blocks.find((block) => editorOf(block) === editor)?.rows ?? []));
  savedOnce = false;
  keep();
  tell(say("opened", file.name));
}

/** @param {Editor} editor */
async function copy(editor) {
  const { sheet, host } = editor;
  editor.commit();
  if (sheet.isBlank()) return tell(say("empty", sheet.layout.question));
  document.querySelector(".copied")?.remove();
  try {
    await navigator.clipboard.writeText(sheet.text());
    tell(say("copied", sheet.layout.question), unreadable([editor]));
  } catch {
    const area = element("textarea", { className: "copied", readOnly: true, rows: 4, value: sheet.text(), ariaLabel: say("copyByHand") });
    host.after(area);
    area.select();
    tell(say("copyByHand"));
  }
}

function clear() {
  if (!confirm(say("clear"))) return;
  show([], () => {});
  savedOnce = false;
  tell();
  localStorage.removeItem(setup.storage);
}

for (const editor of editors) {
  editor.onChange = keep;
  editor.host.parentElement?.querySelector(".copy")?.addEventListener("click", () => copy(editor));
}
for (const input of identity) input.oninput = keep;
field("save").onclick = save;
field("open").onclick = () => field("file").click();
field("print").onclick = () => print();
field("clear").onclick = clear;
field("file").onchange = async () => {
  const [file] = field("file").files ?? [];
  if (file) await open(file);
  field("file").value = "";
};
// Ctrl+S would save the page, which holds no answers.
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save();
});
// Two tabs show the same work, so that neither overwrites the other's.
addEventListener("storage", ({ key }) => key === setup.storage && recall());
recall();
