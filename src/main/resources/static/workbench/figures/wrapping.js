// Breaks the names in drawings into lines. No name is cut short, because two names may differ only at their ends.

/**
 * Returns lines of at most so many letters. A name is broken at a space, or else after a punctuation mark, if it has one.
 * @param {unknown} name
 * @param {number} letters
 * @returns {string[]}
 */
export function wrapped(name, letters) {
  const line = new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{2,${letters - 1}}[,_/-]|\\S{${letters}}`, "gsu");
  return String(name).match(line) ?? [""];
}
