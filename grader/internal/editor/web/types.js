// What the editor's modules pass to each other. Package editor writes the Layout and the Alphabet.

/**
 * @typedef {object} Layout
 * @property {string} question
 * @property {string} variant
 * @property {"lines" | "grid" | "boxes" | "choices" | "text"} view
 * @property {Line[]} lines the kinds of row; among boxes, the first opens a box
 * @property {string} how a sentence on how to write the answer
 * @property {string} [none] the words for "there is none", where that is an answer
 * @property {"actions" | "predictions"} [entries] in a table, what stands under each symbol
 * @property {{value: string, label: string}[]} [options]
 * @property {boolean} [several] more than one option can be chosen
 * @property {boolean} [single] the answer has one row
 * @property {string[]} [seeds] the symbols whose rows the question asks for
 */

/**
 * @typedef {object} Line
 * @property {string} key
 * @property {string} title
 * @property {Column[]} columns
 * @property {boolean} [named] its first cell alone says nothing
 */

/**
 * @typedef {object} Column
 * @property {string} field how typed text is read; see fields.js
 * @property {string} title
 * @property {string} [before]
 * @property {string} [after]
 * @property {boolean} [required]
 * @property {string[]} [options]
 * @property {string} [symbol] the one that a table's column stands for
 */

/**
 * @typedef {object} Alphabet
 * @property {string[]} terminals
 * @property {string[]} nonterminals
 * @property {string} start
 * @property {string} added
 */

/**
 * @typedef {object} Row
 * @property {string} key
 * @property {string[]} cells as typed
 * @property {string[]} [was] as they were shown at first
 * @property {boolean} [struck]
 */

/**
 * @typedef {object} Reading what was made of a cell
 * @property {string} text in the notation
 * @property {string[]} [problem] the name of a wording, and its arguments
 */

/**
 * @typedef {object} Context
 * @property {Alphabet} alphabet
 * @property {string[]} symbols all of the alphabet
 * @property {string[]} heads of the productions of a grammar that is being written
 * @property {string[]} titles of the states or rows
 */
