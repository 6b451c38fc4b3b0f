// A grammar of the student's own, in whose symbols the later answers are written.

import { nameOf, wordsOf } from "../../editor/web/words.js";
/** @import { Sheet } from "../../editor/web/sheet.js" */
/** @import { Alphabet } from "../../editor/web/types.js" */

/**
 * Gives the symbols and the productions of a sheet of rules, as the reader will take them: each production once, and not the added one.
 * @param {Sheet} sheet
 * @returns {{alphabet: Alphabet, productions: string[]} | undefined} nothing while it has no rule
 */
export function grammarOf(sheet) {
  const texts = [...sheet.read().values()].map(([{ text }]) => text).filter((text) => !text.startsWith("? "));
  const rules = texts.map((text) => {
    const [head, , ...body] = wordsOf(text);
    return { head: nameOf(head), body: body.filter((word) => word !== "ε").map(nameOf) };
  });
  if (rules.length === 0) return undefined;
  const [first, ...others] = rules;
  const leadsToStart = first.head === first.body[0] + "'" && ["", "$"].includes(first.body.slice(1).join(" "));
  const isAugmented = leadsToStart && others.length > 0 && !others.some(({ head, body }) => [head, ...body].includes(first.head));
  const kept = isAugmented ? others : rules;
  const start = isAugmented ? first.body[0] : first.head;
  const nonterminals = [...new Set([start, ...kept.map(({ head }) => head)])];
  const terminals = [...new Set([...kept.flatMap(({ body }) => body), "$"])].filter((x) => !nonterminals.includes(x));
  let added = start + "'";
  while ([...terminals, ...nonterminals].includes(added)) added += "'";
  const productions = [...new Set(kept.map(({ head, body }) => `${head} → ${body.join(" ") || "ε"}`))];
  return { alphabet: { terminals, nonterminals, start, added }, productions };
}
