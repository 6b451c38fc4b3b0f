// @ts-check
// The pages are plain forms. This adds shortcuts and the live marking of a transcription.

/** How long typing must pause, in milliseconds, before the text is marked. */
const pause = 200;

/**
 * Does what a click on an element would: a text field takes the focus.
 * @param {HTMLElement} element
 */
function activate(element) {
  if (element.matches("textarea, input:not([type=checkbox])")) {
    element.closest("details")?.setAttribute("open", "");
    element.focus();
  } else if (element.hidden || element.offsetParent) {
    // A button that the style sheet has put away does not apply just now.
    element.click();
  }
}

/**
 * Handles a key pressed in a text field, and says whether it meant something.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} field
 * @returns {boolean}
 */
function pressInField(event, field) {
  if (event.key === "Escape") {
    field.blur();
    return true;
  }
  if (event.key !== "Enter" || !field.matches("textarea")) return false;
  const transcribing = field.id === "transcription";
  const saves = transcribing ? event.ctrlKey || event.metaKey : !event.shiftKey;
  if (saves) document.getElementById(transcribing ? "transcribe" : "save")?.click();
  return saves;
}

document.addEventListener("keydown", (event) => {
  const target = /** @type {HTMLElement} */ (event.target);
  if (target.matches("textarea, input:not([type=checkbox])")) {
    if (!event.isComposing && pressInField(event, target)) event.preventDefault();
    return;
  }
  // A key held down must not accept one answer after another.
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const element = document.querySelector(`[data-key="${CSS.escape(event.key)}"]`);
  if (element instanceof HTMLElement) {
    event.preventDefault();
    activate(element);
  }
});

/**
 * Marks the transcription while it is typed, and guards it until it is saved.
 * @param {HTMLTextAreaElement} field
 * @param {HTMLFormElement} form
 * @param {HTMLElement} marking
 */
function watchTranscription(field, form, marking) {
  let timer = 0;
  let latest = 0;
  let saving = false;
  async function preview() {
    const request = ++latest;
    const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    const response = await fetch(marking.dataset.preview ?? "", { method: "POST", body }).catch(() => null);
    const html = response?.ok ? await response.text() : null;
    if (request !== latest) return;
    if (html === null) marking.textContent = marking.dataset.failed ?? "";
    else marking.innerHTML = html;
  }
  field.addEventListener("input", () => {
    // These buttons speak of the saved mark, which is no longer the one on show.
    form.querySelectorAll("button:not(#transcribe)").forEach((button) => {
      button.toggleAttribute("disabled", field.value !== field.defaultValue);
    });
    clearTimeout(timer);
    timer = setTimeout(preview, pause);
  });
  form.addEventListener("submit", () => (saving = true));
  addEventListener("beforeunload", (event) => {
    if (!saving && field.value !== field.defaultValue) event.preventDefault();
  });
}

/**
 * Finds the line of the submission, or else the file, that an element points at.
 * @param {HTMLElement} pointer an element with data-file, from 0, and data-line, from 1
 * @returns {Element | undefined}
 */
function pointedAt(pointer) {
  const file = document.querySelectorAll("#submission .file")[Number(pointer.dataset.file)];
  return file && (document.getElementById(`${file.id}-${pointer.dataset.line}`) ?? file);
}

/**
 * Flags the lines that findings are about, keeps columns aligned, and scrolls to where the answer starts.
 * @param {HTMLElement} submission
 */
function showPlaces(submission) {
  for (const place of document.querySelectorAll(".rv-findings > li > div > .rv-place")) {
    pointedAt(/** @type {HTMLElement} */ (place))?.closest("li")?.classList.add("flag");
  }
  // Prose is wrapped, but that would break up a table.
  for (const line of submission.querySelectorAll(".listing li")) {
    line.classList.toggle("rv-columns", /[\t|&]|\S {2,}\S/.test(line.textContent ?? ""));
  }
  // Pictures and PDFs are shown first, and matter more than the text.
  if (!submission.querySelector("#pictures, iframe")) pointedAt(submission)?.scrollIntoView();
}

document.addEventListener("click", (event) => {
  if (event.target instanceof HTMLImageElement) event.target.classList.toggle("rv-zoomed");
  if (!(event.target instanceof HTMLElement) || !event.target.matches(".rv-place")) return;
  const line = pointedAt(event.target);
  document.querySelector(".rv-here")?.classList.remove("rv-here");
  line?.classList.add("rv-here");
  line?.scrollIntoView({ block: "center", behavior: "smooth" });
});

const submission = document.getElementById("submission");
if (submission) showPlaces(submission);
const field = document.getElementById("transcription");
const marking = document.getElementById("marking");
if (field instanceof HTMLTextAreaElement && field.form && marking) {
  watchTranscription(field, field.form, marking);
}
document.querySelector(".rv-groups [aria-current]")?.scrollIntoView({ block: "nearest" });
