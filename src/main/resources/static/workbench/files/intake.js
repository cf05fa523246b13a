// Takes whatever is dropped or opened: finds what each file is, and hands it to a form that has a use for it.
import { misfits } from "../form/form.js";
import { Labels } from "../form/labels.js";
import { whenSignedIn } from "../lib/api.js";
import { unratedItems } from "../lib/items.js";
import { listed } from "../lib/numbers.js";
import { fillRows, hasRowsFor } from "./lists.js";
import { preview } from "./preview.js";
import { fromSaved, textOf } from "./saved.js";

/** The kind of a text shows in so many first bytes. */
const START = 1 << 20;

const MOST_FAULTS_TOLD = 4;

const BY_ENDING = new Map(Object.entries({ json: "request", tra: "transitions", lab: "transitions", dft: "galileo" }));

const BY_TEXT = [
  ["request", /^\s*\{|^<!doctype html>.*<meta name="generator" content="Periodica/s],
  ["openPsa", /^\s*(<.*)?<opsa-mef/s],
  ["prism", /\bendmodule\b/],
  ["galileo", /(^|;|\*\/)[ \t]*toplevel(\s|\/\*|"[^"]*"\s*;)/im],
];

/** Returns a file with the `kinds` that it seems to be of. A table in a slot is of the slot's kind. */
async function identified(file, slot) {
  const start = await textOf(file.slice(0, START));
  const ending = file.name.toLowerCase().replace(/\.gz$/, "").split(".").pop();
  const kind = BY_ENDING.get(ending) ?? BY_TEXT.find(([, pattern]) => pattern.test(start))?.[0];
  if (kind && start.trim()) {
    return { file, kinds: [kind] };
  }
  // A file that is no table at all is refused here, before it can take the place of another.
  const { holds, alsoHolds, rowCount, sheets } = await preview(file, { rows: 0 });
  if (rowCount === 0 && sheets.length < 2) {
    throw new Error("It is empty.");
  }
  return { file, kinds: slot ? [slot] : [...holds, ...alsoHolds], isTable: true };
}

function whyNot(error) {
  const told = ({ row, column, detail }) =>
    `${row ? `Row ${[row, column].filter(Boolean).join(", ")}: ` : ""}${new Labels().reword(detail)}`;
  const faults = (error.errors ?? []).slice(0, MOST_FAULTS_TOLD).map(told);
  return error instanceof SyntaxError ? `It is not valid JSON: ${error.message}.` : faults.join(" ") || error.message;
}

/** Returns the kinds of table that a form has a slot for. */
const slotsOf = (spec) => Object.keys(spec?.takes ?? {}).filter((kind) => spec.takes[kind].part === kind);

/** Returns each table that some forms take, as a choice of [spec, kind] with its label. */
function tablesOf(specs) {
  const all = specs.flatMap((spec) =>
    [...slotsOf(spec), ...(spec.takes.transitions ? ["transitions"] : [])].map((kind) => [
      [spec, kind],
      spec.takes[kind].label,
    ]),
  );
  return all
    .filter(([, label], k) => all.findIndex((other) => other[1] === label) === k)
    .map(([target, label]) => [target, specs.length > 1 ? `${target[0].title}: ${label.toLowerCase()}` : label]);
}

export class Intake {
  #specs;
  #open;
  #shown;

  /** `open` shows the form of one of the `specs`, by its id, and returns its panel. `shown` returns the place in sight. */
  constructor(specs, open, shown) {
    this.#specs = specs;
    this.#open = open;
    this.#shown = shown;
  }

  /** Takes files that were given to a place, which is a panel or the start page, and perhaps to one of its slots. */
  take(files, given, slot) {
    const open = () => this.#take(files, given, slot);
    return given.whileOpening ? given.whileOpening(open) : open();
  }

  async #take(files, given, slot) {
    const drop = Date.now();
    const problems = [];
    const waiting = [];
    const attempt = (some, step) =>
      step().catch((error) => {
        waiting.push(...(error.status === 401 ? some : []));
        problems.push(`${listed(some.map((file) => file.name))} could not be opened. ${whyNot(error)}`);
      });
    const found = [];
    for (const file of files) {
      await attempt([file], async () => found.push(await identified(file, slot)));
    }
    // Beside a table of items, a fleet's files and any trees are meant for the programme.
    const isStudy = found.length > 1 && !given.spec?.takes.items && found.some(({ kinds }) => kinds.includes("items"));
    const place = isStudy ? await this.#open("plan") : given;
    const groups = Map.groupBy(found, (each) =>
      each.kinds.length === 0 || each.kinds[0] === "request" ? each : each.kinds[0],
    );
    for (const group of groups.values()) {
      const together = group.map((each) => each.file);
      await attempt(together, () => this.#hand(together, group[0], place, drop));
    }
    if (waiting.length > 0) {
      whenSignedIn(() => this.take(waiting, given, slot), { once: true });
      problems.push("The files will be opened when you have entered an access token.");
    }
    if (problems.length > 0) {
      (await this.#shown()).notice.refuse(...problems);
    }
  }

  async #hand(files, { kinds, isTable }, place, drop) {
    if (kinds[0] === "request") {
      return this.#openRequest(await fromSaved(await textOf(files[0])), place.spec, drop);
    }
    const slots = slotsOf(place.spec);
    const targetIn = (spec) => kinds.filter((kind) => spec?.takes[kind]).map((kind) => [spec, kind])[0];
    let target =
      targetIn(place.spec) ??
      (isTable && slots.length === 1 ? [place.spec, slots[0]] : this.#specs.map(targetIn).find(Boolean));
    if (!target && slots.length === 0 && place.form?.tables.length > 0) {
      if (!place.spec.takes.transitions || (await hasRowsFor(place.form, files[0]))) {
        return fillRows(await this.#open(place.spec.id), files[0]);
      }
      target = [place.spec, "transitions"];
    }
    const choices = tablesOf(slots.length > 0 ? [place.spec] : this.#specs);
    target ??= await (await this.#shown()).notice.ask(`What does ${files[0].name} contain?`, choices);
    return target && (await this.#open(target[0].id)).receive(target[1], files, drop);
  }

  /** A bare request goes to the form that suits it best, of those whose route has all its fields. */
  async #openRequest({ path, ...work }, shown, drop) {
    const keys = Object.keys(work.request);
    const fits = (spec) =>
      path ? spec.path === path : keys.length > 0 && keys.every((key) => spec.keys.split(" ").includes(key));
    const candidates = [shown ?? [], this.#specs].flat().filter(fits);
    const [spec] = candidates.toSorted((a, b) => misfits(a, work.request) - misfits(b, work.request));
    if (!spec) {
      throw new Error(
        path
          ? `No view accepts requests for ${path}.`
          : `No view accepts a request with these fields: ${listed(keys, 8) || "none"}.`,
      );
    }
    // Fault trees are also a part of a programme, and only the plan can give their events the rates that they lack.
    const unrated = Array.isArray(work.request.events) && unratedItems(work.request.events).size > 0;
    const programme = spec.id === "safety" && (shown?.takes.trees ? shown.id : !path && unrated && "plan");
    const panel = await this.#open(programme || spec.id);
    return programme ? panel.receive("trees", work, drop) : panel.openSaved(work);
  }
}
