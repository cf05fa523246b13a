// Files in and out of the browser.
import { button, el } from "./dom.js";

export function download(name, blob) {
  const link = el("a", {
    href: URL.createObjectURL(blob),
    download: name.replace(/[^\p{L}\p{N}.]+/gu, "-").toLowerCase(),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function cell(value) {
  if (typeof value !== "string") {
    return value ?? "";
  }
  const text = /^[\t\r\n]|^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Returns a button that saves rows as CSV. A text that starts like a formula stays text. */
export function csvButton(title, rows) {
  return button("Save CSV", () => {
    const lines = rows().map((row) => `${row.map(cell).join(",")}\r\n`);
    download(`${title}.csv`, new Blob(["\uFEFF", ...lines], { type: "text/csv" }));
  });
}

/** Returns a button that asks for a file. */
export function fileButton(label, accept, receive) {
  const input = el("input", { type: "file", accept, hidden: true, "aria-label": label });
  input.addEventListener("change", async () => {
    if (input.files.length > 0) {
      await receive(input.files[0]);
    }
    input.value = "";
  });
  return [button(label, () => input.click()), input];
}

export function toBase64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result.slice(reader.result.lastIndexOf(",") + 1)));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}
