// Fills a form's lists from a table, for the routes that take no files themselves.
import { trialForm } from "../form/form.js";
import { columnsUnder, putRows, rowsInUse } from "../form/rows.js";
import { counted, listed } from "../lib/numbers.js";
import { preview } from "./preview.js";

/** As many as a preview gives. */
const MOST_ROWS = 10_000;

const unknownIn = (header, table) => header.filter((cell, k) => cell && !columnsUnder(header, table.columns)[k]);
const quoted = (texts) => texts.map((text) => `“${text}”`).join(", ");

/** Returns whether a file's first row heads one of a form's lists. */
export async function hasRowsFor(form, file) {
  const [header] = (await preview(file, { rows: 1 })).rows;
  return form.tables.some((table) => header && unknownIn(header.cells, table).length === 0);
}

/** Each sheet replaces the list whose columns its first row names. If one cannot, none does. */
export async function fillRows(panel, file) {
  const { sheets } = await preview(file, { rows: 0 });
  const all = await Promise.all(
    (sheets.length > 0 ? sheets : [null]).map((sheet) => preview(file, { sheet, rows: MOST_ROWS })),
  );
  const filled = new Set();
  const replaced = [];
  await panel.amendOwn((request) => {
    const { tables } = trialForm(panel.spec, request);
    if (tables.length === 0) {
      throw new Error("In your own work, this view has no list that the table could fill.");
    }
    for (const { rows, rowCount, delimiter } of all.filter((each) => each.rowCount > 0)) {
      const [header, ...lines] = rows.map((row) => row.cells);
      const [table] = tables.toSorted((a, b) => unknownIn(header, a).length - unknownIn(header, b).length);
      const known = table.columns.filter((column) => column[2].read).map(([title]) => title);
      if (unknownIn(header, table).length > 0) {
        throw new Error(
          `These headers in its first row are unknown: ${quoted(unknownIn(header, table))}. The headers for ${table.legend.toLowerCase()} are ${quoted(known)}.`,
        );
      }
      if (rowCount > MOST_ROWS || filled.has(table)) {
        throw new Error(
          `Give the ${table.legend.toLowerCase()} on one sheet, with at most ${counted(MOST_ROWS, "row")}.`,
        );
      }
      filled.add(table);
      if (rowsInUse(request, table) > 0) {
        replaced.push(`“${table.legend}”`);
      }
      putRows(request, table, {
        lines,
        columns: columnsUnder(header, table.columns),
        pointIsDecimal: !delimiter || delimiter === ",",
      });
    }
  });
  if (replaced.length > 0) {
    panel.notice.tell(`The rows of ${file.name} have replaced those of ${listed(replaced)}. Undo restores them.`);
  }
}
