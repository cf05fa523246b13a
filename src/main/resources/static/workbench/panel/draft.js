// The work in one form, and what stood there before it. Both outlast a reload.
// Work is {request, origin}, with perhaps the `notes` and the file that were `imported`, a result to compare with as
// `before`, and the report's `subject`. Its origin is example, edited (an example that was changed) or own.
import { copyOf, set } from "../form/pointer.js";
import { isExample } from "../lib/api.js";
import { keepStored, stored } from "../lib/storage.js";

const MOST_EARLIER = 8;

export class Draft {
  work;
  #earlier = [];
  #spec;
  #told;
  #writing = false;
  #unwritten = new Set();

  /** `told` hears of each write: writing, and then kept or refused. */
  constructor(spec, told) {
    this.#spec = spec;
    this.#told = told;
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** Takes up what the browser has kept, or else the example. */
  async load() {
    const [work, earlier = []] = await Promise.all(["work", "earlier"].map((key) => stored([this.#spec.id, key])));
    this.work = work ?? { request: await this.#spec.example(), origin: "example" };
    this.#earlier = earlier;
  }

  replace(work) {
    // An untouched example is not worth the place of something that was typed.
    const worthKeeping = this.work.origin !== "example" || this.#earlier.length === 0;
    this.#earlier = [...(worthKeeping ? [this.work] : []), ...this.#earlier].slice(0, MOST_EARLIER);
    this.work = work;
    this.keep("earlier");
  }

  /** The present work goes to the back of the line, so that an Undo too many loses nothing. */
  undo() {
    [this.work, ...this.#earlier] = [...this.#earlier, this.work];
    this.keep("earlier");
  }

  /** Returns a copy to make a change in. To a `primary` change the example gives way: its files, or if untouched all. */
  copyToAmend(primary) {
    const work = copyOf(this.work);
    if (primary && work.origin === "example") {
      return { request: copyOf(this.#spec.blank ?? {}), origin: "own" };
    }
    for (const [part, given] of primary ? Object.entries(work.request.files ?? {}) : []) {
      set(work.request, `/files/${part}`, [given].flat().some(isExample) ? undefined : given);
    }
    return { ...work, origin: work.origin === "own" ? "own" : "edited", before: primary ? undefined : work.before };
  }

  /** Writes the work, and any other key. Large files take a while, so the edits made meanwhile are written together. */
  async keep(...others) {
    this.#unwritten = new Set([...this.#unwritten, "work", ...others]);
    while (!this.#writing && this.#unwritten.size > 0) {
      const values = { work: this.work, earlier: this.#earlier };
      const entries = [...this.#unwritten].map((key) => [[this.#spec.id, key], values[key]]);
      this.#unwritten.clear();
      this.#writing = true;
      this.#told("writing");
      const kept = await keepStored(entries);
      this.#writing = false;
      this.#told(kept ? "kept" : "refused");
    }
  }
}
