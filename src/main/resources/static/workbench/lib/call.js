// Turns a form's request into a call. The request is the route's JSON, with two more fields:
// `files`, by the name of their part, and `view`, for what only the page uses.
import { Problem, typedFile } from "./api.js";

/** Beside files, the fields of these objects are query parameters. */
const SPREAD = ["design", "alert", "life", "uncertainty"];

/** The names of the parts that are made from the form's own rows end in this. */
const FROM_FORM = " in the form";

const isObject = (value) => typeof value === "object" && value !== null;

export function csvLine(cells, delimiter = ",") {
  const cell = (text) => (/[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `${cells.map((value) => cell(String(value ?? ""))).join(delimiter)}\r\n`;
}

/** Splits a text, such as what a spreadsheet puts on the clipboard, into lines of cells. A cell may stand in quotation marks. */
export function splitCells(text, delimiter) {
  const lines = [[]];
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${delimiter}\\r\\n]*))(${delimiter}|\\r\\n?|\\n|$)`, "g");
  for (const [, quoted, plain, end] of text.replace(/\r?\n$/, "").matchAll(cell)) {
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "") {
      break;
    }
    if (end !== delimiter) {
      lines.push([]);
    }
  }
  return lines;
}

/** Returns a row's fields under the headers that the service's tables have for them. */
function cellsOf(row, holder = "") {
  return Object.entries(row).flatMap(([key, value]) => {
    if (Array.isArray(value) && value.some((item) => isObject(item) || String(item).includes(";"))) {
      throw new Problem(
        `The '${key}' of a row cannot be written in a table cell, so the row cannot be sent together with files.`,
      );
    }
    if (isObject(value)) {
      return Array.isArray(value) ? [[key, value.join(";")]] : cellsOf(value, key);
    }
    const header = holder && { type: holder, cost: `${holder}Cost`, threshold: `${holder} threshold` }[key];
    return [[header || key, value]];
  });
}

/** Spells a number with no decimal mark, as 15e-1, since a mark that was chosen for a user's file holds for all tables. */
function markless(cell) {
  if (typeof cell !== "number" || Number.isSafeInteger(cell)) {
    return cell;
  }
  const [, whole, fraction, exponent] = /^(-?\d)\.?(\d*)e(.*)/.exec(cell.toExponential());
  return `${whole}${fraction}e${exponent - fraction.length}`;
}

function asTable(name, rows) {
  const cells = rows.map((row) => new Map(cellsOf(row)));
  const headers = [...new Set(cells.flatMap((row) => [...row.keys()]))];
  const lines = [headers, ...cells.map((row) => headers.map((header) => markless(row.get(header))))];
  return typedFile(name + FROM_FORM, lines.map((line) => csvLine(line)).join(""));
}

function asParameter(value) {
  const commasWillDo = Array.isArray(value) && !value.some((item) => isObject(item) || String(item).includes(","));
  return isObject(value) && !commasWillDo ? JSON.stringify(value) : String(value);
}

export function callOf(path, { files = {}, view: _, ...json }) {
  const parts = Object.entries(files).flatMap(([name, given]) => [given].flat().map((file) => [name, file]));
  if (parts.length === 0) {
    return { path, json };
  }
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(json).filter(([, each]) => each != null)) {
    if (SPREAD.includes(key)) {
      for (const [name, part] of Object.entries(value).filter(([, each]) => each != null)) {
        query.append(name, asParameter(part));
      }
    } else if (key === "repeat") {
      for (const [name, part] of Object.entries(value)) {
        query.append(key + name.replace(/^./, (first) => first.toUpperCase()), part);
      }
    } else if (key === "safety") {
      parts.push([key, typedFile(key + FROM_FORM, JSON.stringify(value))]);
    } else if (key === "transitions") {
      query.append(key, asParameter(value.map(({ from = "", to = "" }) => `${from}->${to}`)));
    } else if (Array.isArray(value) && value.some(isObject)) {
      parts.push([key, asTable(key, value)]);
    } else {
      query.append(key, asParameter(value));
    }
  }
  return { path, query: String(query), parts };
}

/** Returns the pointers at which a fault may lie in the request, the likeliest first; none if it is in a user's file. */
export function placesOf({ pointer, parameter, file, row, column }) {
  if (file?.endsWith(FROM_FORM)) {
    const part = `/${file.slice(0, -FROM_FORM.length)}`;
    return [pointer != null ? part + pointer : row > 1 ? `${part}/${row - 2}/${column ?? ""}` : part];
  }
  if (file || row) {
    return [];
  }
  if (parameter?.startsWith("repeat")) {
    return [`/repeat/${parameter.slice("repeat".length).toLowerCase()}`];
  }
  return parameter ? ["", ...SPREAD.map((key) => `/${key}`)].map((at) => `${at}/${parameter}`) : [pointer ?? ""];
}
