// The section of a report that says what its result was computed from.
import { plainTable } from "../figures/results.js";
import { el } from "../lib/dom.js";
import { format } from "../lib/numbers.js";

/** @typedef {{version: string, inputs: {name: string, sha256: string}[], options: object}} Provenance */

/**
 * Spells each single value with its full name, such as "alert.method = exact".
 * @param {string} name
 * @param {unknown} value
 * @returns {string[]}
 */
function spelled(name, value) {
  if (typeof value !== "object") {
    return [`${name} = ${typeof value === "number" ? format(value, 15) : value}`];
  }
  return Object.entries(value ?? {}).flatMap(([key, part]) =>
    spelled(Array.isArray(value) && !Array.isArray(part) ? name : [name, key].filter(Boolean).join("."), part),
  );
}

/** @param {{provenance: Provenance, reading?: Record<string, {steps?: {step: string, description: string}[]}>}} answer */
export function provenanceSection({ provenance: { version, inputs, options }, reading }) {
  const leftOut = Object.entries(reading ?? {}).flatMap(([table, read]) =>
    (read?.steps ?? [])
      .filter(({ step }) => step === "filter")
      .map(({ description }) => el("p", {}, `In the table “${table}”: ${description}`)),
  );
  const files = plainTable(
    ["Input", "SHA-256 checksum"],
    inputs.map(({ name, sha256 }) => [name, sha256]),
  );
  for (const cell of files.querySelectorAll("td:last-child")) {
    cell.className = "checksum";
  }
  const used = spelled("", options);
  return [
    el(
      "p",
      {},
      `The result was computed by Periodica ${version} from these inputs. A checksum identifies a file without showing its contents.`,
    ),
    files,
    leftOut,
    used.length > 0 && el("p", {}, `These options were used, with the names of the API: ${used.join("; ")}.`),
  ];
}
