// The pages are plain forms. These modules add shortcuts, the choosing of lines, and live marking.

import { offerComments } from "./comments.js";
import { listenForKeys } from "./keys.js";
import { showPlaces } from "./places.js";
import { previewer, watchTranscription } from "./preview.js";
import { watchSelection } from "./selection.js";

listenForKeys();
offerComments();

const submission = document.getElementById("submission");
const field = /** @type {HTMLTextAreaElement | null} */ (document.getElementById("transcription"));
const marking = document.getElementById("marking");
if (submission && marking && field?.form) {
  const preview = previewer(field, field.form, marking);
  showPlaces(submission);
  watchTranscription(field, field.form, preview);
  watchSelection(submission, preview);
  const criteria = document.getElementById("criteria");
  criteria?.addEventListener("change", () => {
    criteria.dataset.ticked = "";
    preview();
  });
}
document.querySelector(".rv-groups [aria-current]")?.scrollIntoView({ block: "nearest" });
