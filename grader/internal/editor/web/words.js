// The words of the notation, as package exact reads them, and the splitting of typed text into symbols.

const reservedWords = ["|", ";", "→", "•", "ε", "∅", "?"];
const fragile = /[\s\p{Cc}"<&\uFFFD]/u;

/** @param {string} name */
export function quote(name) {
  const escape = (/** @type {string} */ c) => [...new TextEncoder().encode(c)].map((b) => "%" + b.toString(16).toUpperCase().padStart(2, "0")).join("");
  const special = name.length > 1 ? "%[]" : "%";
  const escaped = (/** @type {string} */ c) => fragile.test(c) || special.includes(c);
  return `"${[...name].map((c) => (escaped(c) ? escape(c) : c)).join("")}"`;
}

/**
 * Writes a name as one word.
 * @param {string} name
 * @param {string[]} [signs] those that the cell has beside the general ones
 */
export function spell(name, signs = []) {
  const likeSign = reservedWords.includes(name) || signs.includes(name);
  return likeSign || fragile.test(name) || /\[\[|\]\]/.test(name) ? quote(name) : name;
}

/** @param {string} word */
export const isQuoted = (word) => /^"[^"\s]+"$/.test(word);

/**
 * Gives what a word spells.
 * @param {string} word
 */
export function nameOf(word) {
  if (!isQuoted(word)) return word;
  try {
    return decodeURIComponent(word.slice(1, -1));
  } catch {
    return word.slice(1, -1); // a percent sign that somebody typed
  }
}

/** @param {string} text */
export const wordsOf = (text) => text.split(/[\s\x85]+/).filter(Boolean);

/**
 * @typedef {{name: string, sign?: undefined} | {sign: string, name?: undefined}} Token a symbol, known or not, or a sign
 * @typedef {Map<string, string>} Signs each way to type a sign, and the sign; "" for one that is passed over
 */

const endMarkers = ["#", "EOF", "eof", "⊣"];

/**
 * Splits typed text into symbols and signs. Symbols need no spaces where the alphabet tells them apart.
 * @param {string} text
 * @param {string[]} symbols
 * @param {Signs} signs
 * @returns {Token[]}
 */
export function scan(text, symbols, signs) {
  /** @type {(word: string) => Token | undefined} */
  const whole = (word) => {
    if (isQuoted(word)) return { name: nameOf(word) };
    if (signs.has(word)) return { sign: signs.get(word) ?? "" };
    if (symbols.includes(word)) return { name: word };
    if (endMarkers.includes(word)) return { name: "$" };
    return /^'.+'$/.test(word) && symbols.includes(word.slice(1, -1)) ? { name: word.slice(1, -1) } : undefined;
  };
  const punctuation = [...signs.keys()].filter((sign) => sign.length === 1);
  /** @type {(word: string) => Token[]} */
  const joined = (word) => {
    const token = whole(word);
    return token ? [token] : (piecesOf(word, whole) ?? [{ name: word }]);
  };
  /** @type {(word: string) => Token[]} */
  const tokens = (word) => {
    const found = joined(word);
    return found[0].name === word && !whole(word) ? around(word, punctuation).flatMap(joined) : found;
  };
  return wordsOf(text).flatMap(tokens).filter((token) => token.sign !== "");
}

/** The longest symbol that is looked for within a word. */
const longestPiece = 24;

/**
 * Splits a word wholly into tokens, the longest first, if that can be done.
 * @param {string} word
 * @param {(word: string) => Token | undefined} whole
 */
function piecesOf(word, whole) {
  /** @type {({token: Token, end: number} | undefined)[]} */
  const from = [];
  for (let start = word.length - 1; start >= 0; start--) {
    for (let end = Math.min(word.length, start + longestPiece); end > start && !from[start]; end--) {
      const token = end === word.length || from[end] ? whole(word.slice(start, end)) : undefined;
      if (token) from[start] = { token, end };
    }
  }
  const tokens = [];
  for (let piece = from[0]; piece; piece = from[piece.end]) tokens.push(piece.token);
  return tokens.length > 0 ? tokens : undefined;
}

/**
 * Splits a word before and after some characters.
 * @param {string} word
 * @param {string[]} marks
 */
function around(word, marks) {
  const parts = [""];
  for (const c of word) {
    if (marks.includes(c)) parts.push(c, "");
    else parts[parts.length - 1] += c;
  }
  return parts.filter(Boolean);
}

/**
 * Gives the signs of a cell. A way of typing one gives way to a symbol that is spelled alike.
 * @param {string[]} symbols
 * @param {Record<string, string[]>} ways by sign
 * @returns {Signs}
 */
export function signsOf(symbols, ways) {
  /** @type {Signs} */
  const signs = new Map();
  for (const [sign, typed] of Object.entries({ ε: ["eps", "epsilon", "ϵ", "ɛ", "λ", "%empty"], ...ways })) {
    for (const way of typed) if (!symbols.includes(way)) signs.set(way, sign);
    if (sign) signs.set(sign, sign);
  }
  return signs;
}
