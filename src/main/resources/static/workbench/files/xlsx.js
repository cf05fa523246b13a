// Writes rows as the smallest workbook that spreadsheet programs open. Text is always a string, and never a formula.
import "../../webjars/jszip/dist/jszip.min.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const WIDEST_COLUMN = 60;

const relation = (type, target) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="r1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;

const FRAME = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
  "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
  "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets><sheet name="Table" sheetId="1" r:id="r1"/></sheets></workbook>`,
};

const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** The format has its own escape for what XML cannot hold, and for an underscore that would look like that escape. */
function escaped(text) {
  const code = (character) => character.charCodeAt(0);
  return text
    .replace(
      /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}_)/gu,
      (c) => `_x${code(c).toString(16).padStart(4, 0)}_`,
    )
    .replace(/[<>&]/g, (c) => `&#${code(c)};`);
}

function cell(value, place) {
  if (typeof value === "number" || typeof value === "boolean") {
    return `<c r="${place}" t="${typeof value === "number" ? "n" : "b"}"><v>${Number(value)}</v></c>`;
  }
  return value ? `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>` : "";
}

function sheet(rows) {
  const width = (k) => rows.reduce((most, row) => Math.max(most, typeof row[k] === "string" ? row[k].length : 0), 10);
  const columns = rows[0].map(
    (_, k) => `<col min="${k + 1}" max="${k + 1}" width="${Math.min(WIDEST_COLUMN, width(k) + 2)}" customWidth="1"/>`,
  );
  const lines = rows.map(
    (row, r) => `<row r="${r + 1}">${row.map((value, k) => cell(value, letters(k) + (r + 1))).join("")}</row>`,
  );
  return `<worksheet xmlns="${MAIN}"><cols>${columns.join("")}</cols><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

export async function workbook(rows) {
  const zip = new globalThis.JSZip();
  for (const [name, xml] of Object.entries({ ...FRAME, "xl/worksheets/sheet1.xml": sheet(rows) })) {
    zip.file(name, `<?xml version="1.0" encoding="UTF-8"?>\n${xml}`, { createFolders: false });
  }
  return zip.generateAsync({ type: "blob", compression: "DEFLATE", mimeType: `${TYPE}.sheet` });
}
