// How a table was read, row by row and column by column, with the choices that would read it otherwise.
import { table } from "../figures/results.js";
import { button, el, fill, folded, note, reportedAs } from "../lib/dom.js";
import { counted, listed } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { alternatives, controlsFor, doubted, optionsOf, roleControl, spelt } from "./doubts.js";
import { preview } from "./preview.js";
import { forgetIfUndone, layoutsOf, listIn, remember, sameHeaders, settingsIn } from "./settings.js";

const ROWS_PER_PAGE = 100;
const MOST_COLUMNS_PRINTED = 8;

/** For a column's role, the option that a fault names if a word in that column is not known. */
const LISTS_OF_WORDS = { status: "failureValues", kind: "pirepValues", finding: "significantValues" };

function summary({ format, encoding, delimiter, sheet, decimalMark, headerRow, rowsUsed, ignoredColumns, steps }) {
  const facts = [
    steps?.some(({ step }) => step === "stack") ? "several sheets" : sheet && `sheet “${sheet}”`,
    encoding,
    delimiter && (delimiter === " " ? "fixed width" : `separator “${delimiter.replace("\t", "tab")}”`),
  ];
  const how = [...facts, decimalMark && `decimal ${decimalMark}`].filter(Boolean).join(", ");
  return [
    `Read as ${format.toUpperCase()} (${how}): ${counted(rowsUsed, "row")}`,
    headerRow ? ` under the header in row ${headerRow}.` : ".",
    ignoredColumns.length > 0 ? ` These columns were not used: ${listed(ignoredColumns, 12)}.` : "",
  ].join("");
}

const stepList = ({ steps }) =>
  steps?.length > 0 &&
  el(
    "ol",
    { class: "steps" },
    steps.map(({ step, detected, description }) =>
      el("li", {}, el("b", {}, `${termOf(step)}${detected ? " (detected)" : ""}: `), description),
    ),
  );

const kindOf = ({ kind, filtered }) => (filtered ? "left out by the filter" : termOf(kind));

const meaning = ({ role, unit }) => (role ? `${termOf(role)}${unit ? ` (${unit})` : ""}` : "not used");

/** What is known of one file: its `reading`, if the route got that far, and else its `faults`. */
export class TableReading {
  constructor({ slot, file, reading, faults, warnings }, request, settle) {
    Object.assign(this, { slot, file, reading, faults, warnings });
    this.settings = settingsIn(request, slot.part, optionsOf(slot));
    // A choice is for this file alone. To go back to detection, a shared choice must go too.
    const keyed = ([name, value]) => [[`${slot.part}.${name}`, value], ...(value === undefined ? [[name]] : [])];
    this.settle = settle && ((changes) => settle(Object.entries(changes).flatMap(keyed)));
  }

  listed = (name) => listIn(this.reading, this.slot.part, name);

  /** Returns the items that the faults suggest for a list. */
  suggested = (name) => this.faults.flatMap((fault) => (fault.parameter === name && fault.suggestion) || []);

  /** Remembers the settings of a file that was read. For a file without any, it offers those of the last one like it. */
  async earlierSettings() {
    const headers = this.listed("expectedHeaders") ?? this.faults.find((fault) => fault.columns)?.columns;
    if (Object.keys(this.settings).length > 0) {
      return this.reading && headers && remember(this.slot.part, { headers, settings: this.settings, file: this.file });
    }
    if (this.reading && headers) {
      await forgetIfUndone(this.slot.part, headers, this.file);
    }
    const layouts = await layoutsOf(this.slot.part);
    const rows = headers || layouts.length === 0 ? [] : (await this.cells().catch(() => ({ rows: [] }))).rows;
    const found = [headers ?? [], ...rows.map(({ cells }) => cells.filter(Boolean))];
    const layout = layouts.find((each) => found.some((row) => sameHeaders(row, each.headers)));
    const told = Object.entries(layout?.settings ?? {}).map(([name, value]) => spelt(name, value));
    return (
      layout &&
      note(
        `The file ${layout.file} had the same headers, and was read with these settings. ${told.join("; ")}. `,
        button("Use these settings", () => this.settle(layout.settings), {
          "aria-label": `Use these settings for ${this.file.name}`,
        }),
      )
    );
  }

  cells(from = 1) {
    const { sheet = this.settings.sheet, delimiter } = this.reading ?? {};
    return preview(this.file, {
      sheet: this.faults.find((fault) => fault.sheet)?.sheet ?? sheet,
      delimiter,
      encoding: this.settings.encoding,
      from,
      rows: ROWS_PER_PAGE,
    });
  }

  /** Returns what the choices are among. */
  async choices() {
    const { sheets, rows, values } = await this.cells();
    const columns = this.reading?.columnRoles ?? [];
    const header = this.listed("expectedHeaders") ?? this.faults.find((fault) => fault.columns)?.columns ?? [];
    const wordsUnder = (title) => {
      const headed = rows.find((row) => row.cells.includes(title));
      const place = columns.find((column) => column.header === title)?.column;
      const column = place ? place - 1 : (headed?.cells.indexOf(title) ?? header.indexOf(title));
      const above = rows.filter(({ row }) => row <= (headed?.row ?? 0)).map(({ cells }) => cells[column]);
      return (values[column] ?? []).filter((word) => !above.includes(word));
    };
    // Without a reading, only a fault can tell which column is meant.
    const doubtedAs = (name) =>
      this.faults.filter((each) => each.column && doubted([name], [each]).length > 0).map((fault) => fault.column);
    const wordsOf = (role) => wordsUnder(this.reading?.columns[role] ?? doubtedAs(LISTS_OF_WORDS[role])[0]);
    const { leaveOutRows, keepRows } = this.settings;
    const markers = [this.listed("leaveOutRows"), leaveOutRows, keepRows, this.suggested("leaveOutRows")].flatMap(
      (list) => list ?? [],
    );
    // A fault suggests the columns of limits that were detected, and then the one in doubt.
    const detected = (name) =>
      this.listed(name) ?? this.suggested(name).filter((item) => !doubtedAs(name).includes(item));
    return { part: this.slot.part, sheets, header, markers, wordsOf, wordsUnder, listed: this.listed, detected };
  }

  async controls(parameters) {
    const none = {
      header: [],
      markers: [],
      wordsOf: () => [],
      wordsUnder: () => [],
      listed: this.listed,
      detected: this.listed,
    };
    return controlsFor(parameters, await this.choices().catch(() => none), this.settings, this.settle);
  }

  /** Returns a button that turns the steps which were guessed into settings, if there are any. */
  confirmation() {
    const guessed = this.warnings.filter(({ code }) => code === "layoutAssumed").map(({ parameter }) => parameter);
    const setting = (name) => {
      const text = this.reading.settings[`${this.slot.part}.${name}`];
      return [name, alternatives(name, {}) ? (text === "true" ? true : text) : this.listed(name)];
    };
    const confirm = () => this.settle(Object.fromEntries(guessed.map(setting)));
    return (
      guessed.length > 0 &&
      this.reading &&
      el(
        "p",
        { class: "tools" },
        button("Confirm the detected steps", confirm, {
          "aria-label": `Confirm the detected steps for ${this.file.name}`,
        }),
      )
    );
  }

  /** Returns the controls that the messages call for, if any. */
  async doubts() {
    if (!this.settle) {
      return null;
    }
    const isUnused = (warning) => warning.code === "unusedColumn";
    const asked = doubted(optionsOf(this.slot), [...this.faults, ...this.warnings.filter((each) => !isUnused(each))]);
    // A refusal may come from a choice, which must then stay in sight.
    const parameters = [...asked, ...(this.faults.length > 0 ? Object.keys(this.settings) : [])];
    const unused = (this.reading?.ignoredColumns ?? []).filter((header) =>
      this.warnings.some((each) => isUnused(each) && each.column === header),
    );
    const controls = [
      await this.earlierSettings(),
      parameters.length > 0 && (await this.controls(parameters)),
      unused.map((header) => roleControl(header, optionsOf(this.slot), this.settings, this.settle)),
      this.confirmation(),
    ]
      .flat(3)
      .filter(Boolean);
    return (
      controls.length > 0 &&
      el("fieldset", { class: "doubt" }, el("legend", {}, `Choose how to read ${this.file.name}`), controls)
    );
  }

  async grid(from, turn) {
    const { rows, rowCount, values, sheet } = await this.cells(from);
    const isShown = (place) => (place.sheet ?? sheet) === sheet;
    const others = new Map(this.reading?.otherRows?.filter(isShown).map((other) => [other.row, kindOf(other)]));
    const roles = new Map(this.reading?.columnRoles?.map((column) => [column.column - 1, meaning(column)]));
    const line = ({ row, cells }) => {
      const faults = this.faults.filter((fault) => fault.row === row && isShown(fault));
      const kind = faults.length > 0 ? "error" : (others.get(row) ?? (this.reading ? "record" : ""));
      return el(
        "tr",
        { class: faults.length > 0 ? "refused" : others.has(row) && "other" },
        el("th", { scope: "row", class: "number" }, String(row)),
        el("td", {}, kind),
        values.map((_, k) => el("td", {}, cells[k] ?? "")),
      );
    };
    const head = ["Row", "Read as", ...values.map((_, k) => roles.get(k) ?? `column ${k + 1}`)];
    const next = (rows.at(-1)?.row ?? 0) + 1;
    return [
      el(
        "div",
        { class: "scroll sheet", tabindex: 0, role: "group", "aria-label": `The cells of ${this.file.name}` },
        el(
          "table",
          { class: "data" },
          el(
            "thead",
            {},
            el(
              "tr",
              {},
              head.map((name, k) => el("th", { scope: "col", class: k === 0 && "number" }, name)),
            ),
          ),
          el("tbody", {}, rows.map(line)),
        ),
      ),
      el(
        "p",
        { class: "tools" },
        `${sheet ? `The sheet “${sheet}”` : "The table"} has ${counted(rowCount, "row")}. `,
        from > 1 && button("Previous rows", () => turn(Math.max(1, from - ROWS_PER_PAGE))),
        rows.length === ROWS_PER_PAGE && button("Next rows", () => turn(next)),
      ),
    ];
  }

  /** Fetches the records of a table that was typed by someone, such as the costs, if they are few enough to print. */
  async fetchRecords() {
    const { rows, rowCount } = this.slot.editable && this.reading ? await this.cells() : {};
    const others = new Set(this.reading?.otherRows?.map((other) => other.row));
    this.records = rowCount <= ROWS_PER_PAGE ? rows.filter(({ row }) => !others.has(row)) : undefined;
  }

  recordsTable() {
    const header = this.reading.columnRoles.map((column) => column.header);
    const title = `The records of ${this.file.name}`;
    const told = (cells) => cells.flatMap((cell, k) => (cell ? `${header[k]}: ${cell}` : [])).join("; ");
    return header.length > MOST_COLUMNS_PRINTED
      ? table(
          title,
          ["Row", "Cells"],
          this.records.map(({ row, cells }) => [row, told(cells)]),
        )
      : table(
          title,
          ["Row", ...header],
          this.records.map(({ row, cells }) => [row, ...header.map((_, k) => cells[k] ?? "")]),
        );
  }

  forReport() {
    const { columnRoles, otherRows } = this.reading;
    const used = (columnRoles ?? []).filter((column) => column.role);
    // The columns of a grid stand for themselves.
    const selfNamed = used.filter((column) => column.role === column.header && !column.unit).map((each) => each.header);
    const told = used.filter((column) => !selfNamed.includes(column.header));
    const leftOut = (otherRows ?? []).filter((other) => other.kind !== "header");
    return el(
      "div",
      {},
      el("p", {}, el("b", {}, this.file.name), ` ${summary(this.reading)}`),
      stepList(this.reading),
      told.length > 0 &&
        note(told.map((column) => `“${column.header}” was read as ${meaning(column)}`).join("; "), "."),
      selfNamed.length > 0 && note(`These columns were read as their headers name them: ${listed(selfNamed, 16)}.`),
      this.records
        ? this.recordsTable()
        : this.slot.editable && note("Its rows are not printed here. The request at the end contains the file."),
      leftOut.length > 0 &&
        table(
          "Rows that are not records",
          ["Row", "Read as", "Text"],
          leftOut.map((each) => [each.sheet ? `${each.sheet}, ${each.row}` : each.row, kindOf(each), each.text]),
        ),
    );
  }

  render(unfolded) {
    const [grid, choices] = [el("div"), el("div", { class: "columns" })];
    const { part } = this.slot;
    const turn = async (from) => fill(grid, await this.grid(from, turn).catch((error) => note(error.message)));
    const root = folded(
      [
        el("b", {}, this.file.name),
        " ",
        this.reading ? summary(this.reading) : "These are the cells of the file, before they are interpreted.",
      ],
      this.reading && stepList(this.reading),
      grid,
      this.settle && choices,
    );
    root.addEventListener("toggle", async () => {
      unfolded.set(part, root.open);
      if (root.open) {
        const firstFault = this.faults.find((fault) => fault.row)?.row ?? 0;
        await turn(firstFault > ROWS_PER_PAGE ? firstFault - 3 : 1);
        fill(choices, await this.controls(optionsOf(this.slot)));
      }
    });
    root.open = unfolded.get(part) ?? this.faults.length > 0;
    return reportedAs(root, () => this.reading && this.forReport());
  }
}
