// The readings of all tables of a form.
import { el, fill } from "../lib/dom.js";
import { TableReading } from "./reading.js";

/** The `root` shows them, and `doubts` asks what they leave open. */
export class Readings {
  root = el("section", { class: "card reading", "aria-label": "How the files were read", hidden: true });
  doubts = el("div", { class: "on-screen" });
  #slots;
  #form;
  #unfolded = new Map();
  #shown = [];

  /** `takes` says how a form takes each kind of file. */
  constructor(takes, form) {
    this.#slots = Object.values(takes).filter((slot) => slot.part && !slot.kind);
    this.#form = form;
  }

  /** Returns each table as {slot, file, reading}. An answer has one reading, or one for each part. */
  #tablesOf({ request, imported }, reading, faults) {
    const tables = this.#slots.map((slot) => ({
      slot,
      file: request.files?.[slot.part],
      reading: reading?.format ? reading : reading?.[slot.part],
    }));
    // A table without a file of its own may have been found on a sheet of another's.
    const book = tables.find((each) => each.reading?.sheet && each.file)?.file;
    const refused = ({ part }) =>
      Object.values(request.files ?? {}).find((file) =>
        faults.some((each) => each.part === part && each.file === file?.name),
      );
    const read = tables.map((each) => ({
      ...each,
      file: each.file ?? (each.reading?.sheet ? book : refused(each.slot)),
    }));
    return imported ? [{ slot: {}, ...imported }] : read.filter((each) => each.file);
  }

  #settle = (parameters) => {
    this.#form.setAll(parameters.map(([name, value]) => [`/${name}`, value]));
    this.#form.redraw();
  };

  /** Shows the tables of some work, by its answer or by its faults. One that was imported has no choices left. */
  async show(work, { reading, faults = [], warnings = [] }) {
    const tables = this.#tablesOf(work, reading, faults);
    const [request, settle] = [work.request, work.imported ? undefined : this.#settle];
    const about = (name) => (warning) => (warning.file ?? name) === name;
    const all = tables.map((each) => {
      const own = faults.filter(
        (fault) =>
          (fault.file ?? each.file.name) === each.file.name &&
          (fault.part ?? each.slot.part) === each.slot.part &&
          (fault.file || fault.parameter),
      );
      return new TableReading(
        { ...each, faults: own, warnings: warnings.filter(about(each.file.name)) },
        request,
        settle,
      );
    });
    this.#shown = all;
    this.root.hidden = all.length === 0;
    fill(
      this.root,
      el("h3", {}, "How the files were read"),
      all.map((each) => each.render(this.#unfolded)),
    );
    const doubts = await Promise.all(all.map((each) => each.doubts()));
    if (this.#shown === all) {
      fill(this.doubts, doubts);
    }
  }

  /** Gets what the report needs beside what is shown. */
  prepareReport() {
    return Promise.allSettled(this.#shown.map((each) => each.fetchRecords()));
  }
}
