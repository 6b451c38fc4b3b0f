// Live marking of a transcription, or of the selected lines, before it is saved.

/** How long typing or selecting must pause, in milliseconds, before the draft is marked. */
const pause = 200;

/**
 * Makes the function to call whenever the transcription or the selection changes.
 * @param {HTMLTextAreaElement} field the transcription
 * @param {HTMLFormElement} form
 * @param {HTMLElement} marking where the mark is shown
 * @returns {() => void}
 */
export function previewer(field, form, marking) {
  let timer = 0;
  let latest = 0;
  const typing = () => field.value !== field.defaultValue;
  async function refresh() {
    const request = ++latest;
    const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    if (!typing()) body.set(document.querySelector("#criteria[data-ticked]") ? "ticked" : "saved", "1");
    const response = await fetch(marking.dataset.preview ?? "", { method: "POST", body }).catch(() => null);
    const html = response?.ok ? await response.text() : null;
    if (request !== latest) return;
    if (html === null) marking.textContent = marking.dataset.failed ?? "";
    else marking.innerHTML = html;
  }
  return () => {
    // These buttons speak of the saved mark, which is no longer the one on show.
    const drafting = typing() || new FormData(form).get("lines") !== "" || document.querySelector("#criteria[data-ticked]") !== null;
    form.querySelectorAll("#accept, #clear").forEach((button) => button.toggleAttribute("disabled", drafting));
    // And these would lose what was typed.
    document.querySelectorAll("[value=save], #full, [name=give]").forEach((button) => button.toggleAttribute("disabled", typing()));
    clearTimeout(timer);
    timer = setTimeout(refresh, pause);
  };
}

/**
 * Marks the transcription while it is typed, and guards it until it is saved.
 * @param {HTMLTextAreaElement} field
 * @param {HTMLFormElement} form
 * @param {() => void} preview
 */
export function watchTranscription(field, form, preview) {
  let saving = false;
  field.addEventListener("input", preview);
  form.addEventListener("submit", () => (saving = true));
  addEventListener("beforeunload", (event) => {
    if (!saving && field.value !== field.defaultValue) event.preventDefault();
  });
}
