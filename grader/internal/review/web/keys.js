// Shortcuts: a key presses the element that names it in data-key.

const textFields = "textarea, input:not([type=checkbox], [type=radio])";

/**
 * Reports whether a key was pressed with Ctrl, or with a Mac's Command.
 * @param {KeyboardEvent} event
 * @param {string} key
 */
export const isCommand = (event, key) => event.key === key && (event.ctrlKey || event.metaKey);

/**
 * Does what a click on an element would: a text field takes the focus.
 * @param {HTMLElement} element
 */
function activate(element) {
  if (element.matches(textFields)) {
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
  const saves = transcribing ? isCommand(event, "Enter") : !event.shiftKey;
  const ticking = document.querySelector("#criteria[data-ticked]") && document.querySelector("[name=points]:placeholder-shown");
  const button = transcribing ? "transcribe" : ticking ? "tick" : "save";
  if (saves) (document.getElementById(button) ?? document.getElementById("save"))?.click();
  return saves;
}

/** @param {KeyboardEvent} event */
function press(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  if (event.defaultPrevented) return;
  if (target.matches(textFields)) {
    if (!event.isComposing && pressInField(event, target)) event.preventDefault();
    return;
  }
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  // A key held down must not accept one answer after another.
  if (modified || event.repeat) return;
  if (event.key === "Enter" && target.matches(":is(a, button, summary):focus-visible")) return;
  const element = document.querySelector(`[data-key="${CSS.escape(event.key)}"]`);
  if (element instanceof HTMLElement) {
    event.preventDefault();
    activate(element);
  }
}

export function listenForKeys() {
  document.addEventListener("keydown", press);
}
