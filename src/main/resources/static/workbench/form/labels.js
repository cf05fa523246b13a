// The labels of a form's fields, by which messages name the fields and the places in a request.
import { labelOf, reword, standardLabel } from "../lib/wording.js";
import { unescaped } from "./pointer.js";

/** @type {(pointer: string) => string} All rows of a list have the same pattern. */
const patternOf = (pointer) => pointer.replace(/\/\d+(?=\/|$)/g, "/*");

/** @type {(label: string) => string} Leaves out a label's unit, and the word that ties it to the column before it. */
export const bare = (label) => label.replace(/^Or |, (1\/\w+|h)$/g, "");

export class Labels {
  /** @type {Map<string, string>} */
  #byPattern = new Map();

  /**
   * @param {string} pointer A row of a list may be written as *.
   * @param {string} label
   */
  add(pointer, label) {
    this.#byPattern.set(patternOf(pointer), label);
  }

  /**
   * Returns the label for a name of the API. If several fields have that name, the nearest around the scope is meant.
   * @param {string} name
   * @param {string} scope The pointer of the place that the message is about.
   */
  ofName(name, scope = "") {
    const ending = `/${name.replaceAll(".", "/")}`;
    const named = [...this.#byPattern].filter(([pattern]) => pattern.endsWith(ending));
    const [nearest] = named
      .filter(([pattern]) => `${patternOf(scope)}/`.startsWith(`${pattern.slice(0, -ending.length)}/`))
      .sort(([a], [b]) => b.length - a.length);
    return bare(nearest?.[1] ?? standardLabel(name) ?? named[0]?.[1] ?? labelOf(name));
  }

  /**
   * Spells a pointer, such as /events/1/rate, in the words of the form: "Events, row 2, Rate, 1/h".
   * @param {string} pointer
   * @param {Map<string, string>} rowNames The names of rows, by their pointers, to use in place of their numbers.
   */
  ofPlace(pointer, rowNames = new Map()) {
    const keys = pointer.split("/").filter(Boolean);
    const pointers = keys.map((_, k) => `/${keys.slice(0, k + 1).join("/")}`);
    const labels = pointers.map((at) => this.#byPattern.get(patternOf(at)));
    const words = keys.flatMap((key, k) => {
      if (/^\d+$/.test(key)) {
        const name = rowNames.get(pointers[k]);
        return name ? `“${name}”` : `${this.#isValueOfField(pointers[k]) ? "value" : "row"} ${Number(key) + 1}`;
      }
      // An object that only groups labelled fields, such as the design, has no name on the page.
      return labels[k] ?? (labels.slice(k).some(Boolean) ? [] : labelOf(unescaped(key)));
    });
    return words.join(", ");
  }

  /**
   * Puts a message of the service into the words of the form.
   * @param {string} message
   * @param {string} [scope]
   */
  reword(message, scope) {
    return reword(
      message,
      (/** @type {string} */ name) => this.ofName(name, scope),
      (/** @type {string} */ pointer) => this.ofPlace(pointer),
    );
  }

  /** @param {string} pointer */
  #isValueOfField(pointer) {
    const pattern = patternOf(pointer);
    return (
      this.#byPattern.has(pattern.slice(0, -2)) && ![...this.#byPattern.keys()].some((each) => each.startsWith(pattern))
    );
  }
}
