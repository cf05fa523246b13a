// A form's place for one file. A slot is {part, label, help}, and perhaps:
//   kind       of the files that it takes, if that is not a table for its part
//   options    the parameters that settle how its table is read
//   needed     nothing is computed without it, or one of the parts named here
//   editable   its rows can be changed on the page; if this is "unfolded", they are shown at once
//   remove     changes the request when the file is removed, if that takes more than emptying the slot
//   displaces  the fields of the request that it stands in for, beside the one named as its part
import { set } from "../form/pointer.js";
import { isExample, typedFile } from "../lib/api.js";
import { csvLine } from "../lib/call.js";
import { button, el, fill, folded, note } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { labelOf } from "../lib/wording.js";
import { keysOf, OPTIONS, optionsOf, spelt } from "./doubts.js";
import { save } from "./download.js";
import { preview } from "./preview.js";

const MOST_EDITED = 100;
const WIDEST_CELL = 18;

/** Returns files as copies in memory, which outlast a change on the disk. */
export function copiesOf(files) {
  return Promise.all([...files].map(async (file) => new File([await file.arrayBuffer()], file.name)));
}

/** Returns a button that asks for files. */
export function fileButton(label, receive, purpose = label) {
  const input = el("input", { type: "file", multiple: true, hidden: true, "aria-label": purpose });
  input.addEventListener("change", async () => {
    const files = await copiesOf(input.files);
    input.value = "";
    receive(files);
  });
  return [button(label, () => input.click(), { "aria-label": purpose }), input];
}

/** Takes a slot's file out of a request, with the choices that were made for it, which another file must not inherit. */
function empty(request, slot) {
  // A choice in an older request applies to every file, and the other files keep it.
  for (const part of Object.keys(request.files?.[slot.part] ? request.files : {})) {
    const both = optionsOf({ options: OPTIONS[part] }).filter((name) => optionsOf(slot).includes(name));
    for (const name of both.filter((each) => request[each] != null)) {
      request[`${part}.${name}`] ??= request[name];
    }
  }
  for (const key of keysOf(slot).filter((each) => request.files?.[slot.part] || each.includes("."))) {
    delete request[key];
  }
  if (request.files?.[slot.part]) {
    set(request, `/files/${slot.part}`, undefined);
  }
}

/** Returns how a form takes the files for a slot. */
export function takerOf(slot) {
  return {
    ...slot,
    put(request, files) {
      if (files.length > 1 && !slot.several) {
        throw new Error(`“${slot.label}” accepts only one file. Combine the rows into one file.`);
      }
      empty(request, slot);
      for (const key of [slot.part, ...(slot.displaces ?? [])]) {
        delete request[key];
      }
      for (const part of slot.displaces ?? []) {
        set(request, `/files/${part}`, undefined);
      }
      set(request, `/files/${slot.part}`, slot.several ? files : files[0]);
    },
  };
}

/** The cells are written back with the file's own delimiter and row numbers, so that they are read as before. */
async function editor(form, slot, pointer, shown) {
  const file = form.get(pointer);
  const { rows, rowCount, delimiter, values } = await preview(file, {
    encoding: form.get(`/${slot.part}.encoding`) ?? form.get("/encoding"),
    rows: MOST_EDITED,
  });
  if (!delimiter || delimiter === " " || rowCount > MOST_EDITED) {
    return note(
      `A workbook, a web page, fixed-width text, or a table with more than ${MOST_EDITED} rows, cannot be edited here. Edit it in a spreadsheet program, and drop it here again.`,
    );
  }
  function write(input) {
    const lines = [];
    for (const { row, cells } of rows) {
      // A short row is not filled up: one that is longer than the rest is how a split number shows.
      lines[row - 1] = csvLine([...cells], delimiter);
    }
    // The mark says that this is UTF-8, whatever the file was.
    const text = `\uFEFF${Array.from(lines, (line) => line ?? "\r\n").join("")}`;
    form.set(pointer, typedFile(file.name.replace(/( \(edited\))?$/, " (edited)"), text), input);
    shown();
  }
  const cell = (line, k) => {
    const input = el("input", { "aria-label": `${line.cells[0]}: ${rows[0].cells[k] ?? `column ${k + 1}`}` });
    input.value = line.cells[k] ?? "";
    input.size = Math.min(WIDEST_CELL, input.value.length + 1);
    input.addEventListener("input", () => {
      line.cells[k] = input.value;
      write(input);
    });
    return el("td", {}, input);
  };
  // A table with more columns than rows, such as a few items with all their facts, is easier to see on its side.
  const lines =
    values.length > rows.length
      ? values.map((_, k) => rows.map((row) => cell(row, k)))
      : rows.map((row) => values.map((_, k) => cell(row, k)));
  return el(
    "div",
    { class: "scroll cells" },
    el(
      "table",
      {},
      el(
        "tbody",
        {},
        lines.map((cells) => el("tr", {}, cells)),
      ),
    ),
  );
}

function editing(form, slot, pointer, shown) {
  const body = el("div");
  const part = folded("Edit the rows", body);
  part.addEventListener("toggle", async () => {
    form.unfolded.set(pointer, part.open);
    if (part.open && !body.hasChildNodes()) {
      fill(body, await editor(form, slot, pointer, shown).catch((error) => note(error.message)));
    }
  });
  part.open = form.unfolded.get(pointer) ?? slot.editable === "unfolded";
  return el("div", { class: "on-screen" }, part);
}

/** A table on a sheet of another file has settings too, but only its own. */
function settled(form, slot, hasFile) {
  const undo = (name) => () => {
    form.set(`/${name}`, undefined);
    form.redraw();
  };
  return keysOf(slot)
    .filter((key) => form.get(`/${key}`) != null && (hasFile || key.includes(".")))
    .map((key) => {
      const name = key.split(".").pop();
      return note(
        `${spelt(name, form.get(`/${key}`))} `,
        button("×", undo(key), { "aria-label": `Reset: ${labelOf(name)}`, "data-pointer": `/${key}` }),
      );
    });
}

/** Declares the slot. It has no place inside another request, as in a comparison, which takes JSON only. */
export function slotField(slot) {
  return (form, base) => {
    const pointer = `/files/${slot.part}`;
    const receive = (files) => form.host.take(files, slot.kind ?? slot.part);
    if (base) {
      return null;
    }
    form.labels.add(`/${slot.part}`, slot.label);
    if (slot.needed) {
      form.needs(slot.label, ...[slot.part, slot.needed].flat().flatMap((part) => [`/files/${part}`, `/${part}`]));
    }
    const files = () => [form.get(pointer) ?? []].flat();
    const name = el("span");
    const describe = (file) => `${file.name}, ${counted(file.size, "byte")}${isExample(file) ? ", synthetic" : ""}`;
    const show = () =>
      fill(name, files().map(describe).join("; ") || el("span", { class: "on-screen" }, "Drop a file here."));
    const paste = (event) => {
      event.preventDefault();
      receive([typedFile(`pasted ${slot.label.toLowerCase()}`, event.clipboardData.getData("text/plain"))]);
    };
    return el(
      "div",
      {
        class: files().length > 0 ? "drop" : "drop on-screen",
        "data-pointer": pointer,
        "data-slot": slot.kind ?? slot.part,
      },
      el("div", {}, el("b", {}, slot.label), " ", show()),
      el(
        "div",
        { class: "tools" },
        fileButton("Choose a file", receive, `Choose a file: ${slot.label}`),
        el("input", {
          class: "paste",
          placeholder: slot.kind ? "Paste text" : "Paste rows",
          "aria-label": `Paste: ${slot.label}`,
          onpaste: paste,
        }),
        files().length > 0 && [
          button("Save", () => files().forEach(save), { "aria-label": `Save: ${slot.label}` }),
          button("Remove", () => form.host.amend(slot.remove ?? ((request) => empty(request, slot))), {
            "aria-label": `Remove: ${slot.label}`,
          }),
        ],
      ),
      el("small", { class: "help" }, slot.help),
      settled(form, slot, files().length > 0),
      files().length > 0 && slot.editable && editing(form, slot, pointer, show),
    );
  };
}
