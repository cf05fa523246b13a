// Files out of the browser.
import { csvLine } from "../lib/call.js";
import { button, el } from "../lib/dom.js";
import { unrounded } from "../lib/rounding.js";
import { workbook } from "./xlsx.js";

export const fileName = (name) => name.replace(/[^\p{L}\p{N}.]+/gu, "-").toLowerCase();

/** Saves a file under its own name. */
export function save(file) {
  const link = el("a", { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const download = (name, blob) => save(new File([blob], fileName(name), { type: blob.type }));

/** Returns the buttons that save rows, of which the first is the header. A text that starts like a formula stays text. */
export function tableButtons(title, shown) {
  const rows = () => shown().map((row) => row.map(unrounded));
  const guarded = (cell) => (typeof cell === "string" && /^[\t\r\n]|^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell);
  const csv = () => new Blob(["\uFEFF", ...rows().map((row) => csvLine(row.map(guarded)))], { type: "text/csv" });
  return [
    button("Save XLSX", async () => download(`${title}.xlsx`, await workbook(rows()))),
    button("Save CSV", () => download(`${title}.csv`, csv())),
  ];
}
