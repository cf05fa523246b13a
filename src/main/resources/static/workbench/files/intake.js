// Takes whatever is dropped or opened: finds what each file is, and hands it to a form that has a use for it.
import { misfits } from "../form/form.js";
import { columnsUnder, putRows } from "../form/rows.js";
import { listed } from "../lib/numbers.js";
import { preview } from "./preview.js";
import { fromSaved, textOf } from "./saved.js";

/** The kind of a text shows in so many first bytes. */
const START = 1 << 20;

const MOST_ROWS = 10_000;

const TEXTS = [
  ["request", /^\s*[{[]|^<!doctype html>.*<meta name="generator" content="Periodica/s],
  ["openPsa", /^\s*<.*<opsa-mef|^\s*<opsa-mef/s],
  ["prism", /\bendmodule\b/],
  ["galileo", /(^|;)\s*toplevel\s/im],
];

async function kindsOf(file, slot) {
  const start = await textOf(file.slice(0, START));
  const name = file.name.replace(/\.gz$/i, "").toLowerCase();
  const byName = { tra: "transitions", lab: "transitions" }[name.split(".").pop()];
  const kind = byName ?? TEXTS.find(([, pattern]) => pattern.test(start))?.[0];
  if (kind || name.endsWith(".json")) {
    return { kinds: [kind ?? "request"] };
  }
  // A file that is no table at all is refused here, before it can take the place of another.
  const { holds, rowCount } = await preview(file, { rows: 0 });
  if (rowCount === 0) {
    throw new Error("It is empty.");
  }
  return { kinds: slot ? [slot] : holds, isTable: true };
}

function whyNot(error) {
  return error instanceof SyntaxError
    ? `It is not valid JSON: ${error.message}`
    : (error.errors?.[0]?.detail ?? error.message);
}

/** Fills the form's lists from the sheets of a file, by their headers. */
async function fillRows(panel, file) {
  const { sheets } = await preview(file, { rows: 0 });
  const read = (sheet) => preview(file, { sheet, rows: MOST_ROWS });
  const all = await Promise.all((sheets.length > 0 ? sheets : [null]).map(read));
  await panel.amend((request) => {
    for (const { rows, rowCount, delimiter } of all.filter((each) => each.rowCount > 0)) {
      const [header, ...lines] = rows.map((row) => row.cells);
      const unknown = (table) => header.filter((cell, k) => cell && !columnsUnder(header, table.columns)[k]);
      const [table] = panel.form.tables.toSorted((a, b) => unknown(a).length - unknown(b).length);
      if (unknown(table).length > 0 || rowCount > MOST_ROWS) {
        const known = table.columns.filter((column) => column[2].read).map(([title]) => `“${title}”`);
        throw new Error(
          `${file.name} was not taken. For ${table.legend.toLowerCase()}, give up to ${MOST_ROWS} rows, and put only ` +
            `these headers in the first: ${known.join(", ")}. It has ${listed(
              header.map((cell) => `“${cell}”`),
              8,
            )}.`,
        );
      }
      const pointIsDecimal = !delimiter || delimiter === ",";
      putRows(request, table, { lines, columns: columnsUnder(header, table.columns), pointIsDecimal });
    }
  });
}

export class Intake {
  #specs;
  #open;

  /** `open` shows the form of one of the `specs`, by its id, and returns its panel. */
  constructor(specs, open) {
    this.#specs = specs;
    this.#open = open;
  }

  /** Takes files that were given to a place: a panel, or the start page. Either has a `notice`. A table may have been put in a `slot`. */
  async take(files, place, slot) {
    const problems = [];
    const attempt = (names, step) =>
      step().catch((error) => problems.push(`${names} could not be opened. ${whyNot(error)}`));
    const found = [];
    for (const file of files) {
      await attempt(file.name, async () => found.push({ file, ...(await kindsOf(file, slot)) }));
    }
    let last = place;
    // With a table of items, a fleet's files are meant for the programme, and so are any trees.
    if (!place.spec && found.some(({ kinds }) => kinds.includes("items")) && found.length > 1) {
      last = await this.#open("plan");
    }
    const first = last;
    // The example gives way to a primary file, so those must come before the files that add to them.
    const rank = ({ kinds }) => Number(!kinds.some((kind) => this.#specs.some((spec) => spec.takes[kind]?.primary)));
    const groups = new Map();
    for (const each of found.toSorted((a, b) => rank(a) - rank(b))) {
      const key = each.kinds.length === 0 || each.kinds[0] === "request" ? each : each.kinds[0];
      groups.set(key, [...(groups.get(key) ?? []), each]);
    }
    for (const group of groups.values()) {
      const given = group.map((each) => each.file);
      await attempt(listed(given.map((file) => file.name)), async () => {
        last = (await this.#hand(given, group[0], first, last)) ?? last;
      });
    }
    if (problems.length > 0) {
      last.notice.refuse(...problems);
    }
  }

  /** Returns the panel that took the files. The user gave them to the `first` place, and now sees the `last`. */
  async #hand(files, { kinds, isTable }, first, last) {
    if (kinds[0] === "request") {
      return this.#openRequest(await fromSaved(await textOf(files[0])), first.spec);
    }
    const own = first.spec?.takes ?? {};
    const slots = Object.keys(own).filter((kind) => own[kind].part === kind);
    const takerIn = (spec) => kinds.filter((kind) => spec.takes[kind]).map((kind) => [spec, kind])[0];
    let target =
      (first.spec && takerIn(first.spec)) ??
      (isTable && slots.length === 1 ? [first.spec, slots[0]] : this.#specs.map(takerIn).find(Boolean));
    if (!target && slots.length === 0 && first.form?.tables.length > 0) {
      const header = (await preview(files[0], { rows: 1 })).rows[0]?.cells ?? [];
      if (!own.transitions || first.form.tables.some((table) => columnsUnder(header, table.columns).every(Boolean))) {
        return fillRows(await this.#open(first.spec.id), files[0]).then(() => first);
      }
      target = [first.spec, "transitions"];
    }
    target ??= await last.notice.ask(
      `What does ${files[0].name} hold?`,
      this.#tablesOf(slots.length > 0 ? [first.spec] : this.#specs),
    );
    if (!target) {
      return undefined;
    }
    const panel = await this.#open(target[0].id);
    await panel.receive(target[1], files);
    return panel;
  }

  /** Returns each kind of table that some forms take, as a choice. */
  #tablesOf(specs) {
    const all = specs.flatMap((spec) =>
      Object.entries(spec.takes)
        .filter(([kind, taker]) => taker.part === kind || kind === "transitions")
        .map(([kind, taker]) => [
          [spec, kind],
          taker.label,
          specs.length > 1 ? `${spec.title}: ${taker.label.toLowerCase()}` : taker.label,
        ]),
    );
    return all
      .filter(([, label], k) => all.findIndex((other) => other[1] === label) === k)
      .map(([target, , caption]) => [target, caption]);
  }

  /** A bare request goes to the form that suits it best, of those whose route has all its fields. */
  async #openRequest({ path, ...work }, shown) {
    const keys = Object.keys(work.request);
    const fits = (spec) =>
      path ? spec.path === path : keys.length > 0 && keys.every((key) => spec.keys.split(" ").includes(key));
    const [spec] = [shown ?? [], this.#specs]
      .flat()
      .filter(fits)
      .toSorted((a, b) => misfits(a, work.request) - misfits(b, work.request));
    if (!spec) {
      throw new Error(
        path
          ? `No view takes requests for ${path}.`
          : `No view takes a request with the fields ${listed(keys, 8) || "that it has"}.`,
      );
    }
    // Fault trees are also a part of a programme, and only that can give their events the rates that they lack.
    const unrated = work.request.events?.some?.((event) => (event?.rate ?? event?.probability ?? event?.life) == null);
    const programme =
      spec.id === "safety" &&
      [shown, unrated && this.#specs.find((each) => each.id === "plan")].find((each) => each?.takes?.trees);
    const panel = await this.#open((programme || spec).id);
    await (programme ? panel.receive("trees", work) : panel.replace(work));
    return panel;
  }
}
