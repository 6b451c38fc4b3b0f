// Fills in what goes on from one cell.

import { blocksOf } from "./sheet.js";
/** @import { Editor } from "./editor.js" */
/** @import { Row } from "./types.js" */

/**
 * Puts an action of a table under every terminal that has none, or replaces the steps after one of a trace.
 * @param {Editor} editor
 * @param {Row} row
 * @param {number} column
 */
export async function fillOn(editor, row, column) {
  const { sheet } = editor;
  const fields = sheet.columnsOf(row.key).map(({ field }) => field);
  editor.commit();
  if (fields[column] === "actions") {
    editor.change(() => (row.cells = row.cells.map((text, i) => (fields[i] === "actions" && !text ? row.cells[column] : text))));
  } else if (row.key === "step" && fields.includes("move") && editor.sequelOf) {
    const begun = sheet.rows.slice(0, sheet.rows.indexOf(row) + 1);
    const [sequel] = blocksOf(await editor.sequelOf(sheet.text(begun)));
    const readings = sheet.read();
    const last = begun.filter((step) => readings.has(step)).length - 1;
    if (!sequel?.rows[last] || !readings.has(row)) return;
    editor.change(() => {
      row.cells[fields.indexOf("move")] ||= sequel.rows[last].cells[fields.indexOf("move")];
      sheet.rows = [...begun, ...sequel.rows.slice(last + 1)];
      editor.tidy();
      editor.redraw();
    });
  }
}
