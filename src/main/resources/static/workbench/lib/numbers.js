// Numbers as people type them and like to read them.

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

/** A space that separates thousands for certain: it is a special one, or no number starts like the digits after it. */
const GROUPING = /(?<=\d)[\u00a0\u202f\u2009](?=\d{3}\b)|(?<=\d) (?=0\d\d\b)/g;
const GROUPED = /^[+-]?\d{1,3}(\s\d{3})+([.,]\d*)?$/;

/** Returns a number without the spaces between its thousands. */
export const ungrouped = (text) => (GROUPED.test(text) ? text.replace(/\s/g, "") : text);

/**
 * Returns the number that a text spells, with either decimal mark, or a sentence that says why there is none.
 * `ifSeveral` says what to do if the text was meant as several numbers.
 */
export function parse(text, ifSeveral = "This field takes only one number.") {
  const bare = GROUPED.test(text.trim()) ? text.trim().replace(GROUPING, "") : text.trim();
  if (/\d\s+[\d.]/.test(bare)) {
    const ifOne = GROUPED.test(text.trim()) ? ` If you mean ${ungrouped(text.trim())}, write it without spaces.` : "";
    return { fault: `${ifSeveral}${ifOne}` };
  }
  if (AMBIGUOUS.test(bare)) {
    return {
      fault: `Write ${bare.replace(",", "")} or ${bare.replace(",", ".")}, because a comma before three digits is ambiguous.`,
    };
  }
  const value = DECIMAL.test(bare) ? Number(bare.replace(",", ".")) : Number.NaN;
  return Number.isFinite(value) ? { value } : { fault: "This is not a number." };
}

/** Spells a number with so many significant digits, or all its whole ones, and with an exponent if it is far from 1. */
export function format(value, digits = 6) {
  if (typeof value !== "number") {
    return typeof value === "boolean" ? (value ? "yes" : "no") : (value ?? "none");
  }
  const whole = Math.abs(value) < 1e9 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 0;
  const rounded = Number(value.toPrecision(Math.max(digits, whole)));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e9) ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

/** Spells a name such as noPeak as "no peak". */
export function words(name) {
  return name?.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** Spells a count with its noun, such as "1 part" or "5,000 parts". */
export function counted(count, noun, plural = `${noun}s`) {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** Lists the first few names, and counts the rest. */
export function listed(names, most = 5) {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** Returns the least of 1, 1.5, 2, 3, 4, 5, 6 and 8 times a power of ten that a positive value does not pass. */
export function roundedUp(value) {
  const exponent = Math.floor(Math.log10(value));
  return [1, 1.5, 2, 3, 4, 5, 6, 8, 10].map((step) => Number(`${step}e${exponent}`)).find((round) => round >= value);
}
