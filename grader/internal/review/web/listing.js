// The submission's lines, and the stretches such as "0:4-9" by which the server knows them.

/** @typedef {{file: number, first: number, last: number}} Stretch files count from 0, and lines from 1 */

const files = [...document.querySelectorAll("#submission .file")];

/** Every listed line, in order. */
export const lines = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("#submission .listing li")]);

/**
 * Finds a line, or else its file.
 * @param {number} file
 * @param {number} line
 * @returns {Element | undefined}
 */
export function lineAt(file, line) {
  return files[file] && (document.getElementById(`${files[file].id}-${line}`) ?? files[file]);
}

/**
 * @param {string} text stretches, as the server writes them
 * @returns {HTMLElement[]}
 */
export function linesOf(text) {
  return [...text.matchAll(/(\d+):(\d+)-(\d+)/g)].flatMap(([, file, first, last]) => {
    const start = lines.findIndex((line) => line === lineAt(Number(file), Number(first)));
    return start < 0 ? [] : lines.slice(start, start + Number(last) - Number(first) + 1);
  });
}

/**
 * @param {HTMLElement[]} chosen lines, in order
 * @returns {Stretch[]}
 */
export function stretchesOf(chosen) {
  /** @type {Stretch[]} */
  const stretches = [];
  for (const line of chosen) {
    const [anchor, number] = line.id.split("-");
    const file = files.findIndex((heading) => heading.id === anchor);
    const open = stretches.at(-1);
    if (open?.file === file && open.last + 1 === Number(number)) open.last++;
    else stretches.push({ file, first: Number(number), last: Number(number) });
  }
  return stretches;
}
