// The section that shows a result beside that of an earlier request. Only the request is stored. Its figures are
// computed by the service that gives the present ones, so a difference always comes from the inputs.
import { send } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button, el, fill, note } from "../lib/dom.js";
import { focusNear } from "../lib/focus.js";
import { beforeAndAfter, changedInputs, comparable, solved } from "./changes.js";

/** @import {Request} from "./sharing.js" */
/** @import {Labels} from "../form/labels.js" */

export class Comparison {
  root = el("section", { class: "changes", "aria-label": "What has changed", hidden: true });

  /** @type {Promise<void> | undefined} Settles once the section is complete. */
  finished;

  /** @type {WeakMap<Request, Promise<unknown>>} */
  #answers = new WeakMap();
  #turn = 0;
  #spec;
  #stop;

  /**
   * @param {unknown} spec
   * @param {() => void} stop Is called when the user no longer wants the comparison.
   */
  constructor(spec, stop) {
    this.#spec = spec;
    this.#stop = stop;
  }

  /**
   * Takes note of an answer, so that its request need not be computed again.
   * @param {Request} request
   * @param {unknown} answer
   */
  learn(request, answer) {
    this.#answers.set(request, Promise.resolve(answer));
  }

  hide() {
    const hadFocus = this.root.contains(document.activeElement);
    this.#turn++;
    this.root.hidden = true;
    if (hadFocus) {
      focusNear(this.root);
    }
  }

  /**
   * @param {{request: Request, automatic?: boolean} | undefined} before
   * @param {Request} after
   * @param {Labels} labels
   */
  show(before, after, labels) {
    if (before) {
      this.finished = this.#fill(++this.#turn, before, after, labels);
    } else {
      this.hide();
    }
  }

  /**
   * @param {number} turn
   * @param {{request: Request, automatic?: boolean}} before
   * @param {Request} after
   * @param {Labels} labels
   */
  async #fill(turn, before, after, labels) {
    const changed = await changedInputs(before.request, after, labels);
    if (turn !== this.#turn) {
      return;
    }
    const table = el("div", {}, note("The earlier result is being computed."));
    this.root.hidden = changed.length === 0 && before.automatic;
    this.root.classList.toggle("on-screen", changed.length === 0);
    fill(
      this.root,
      changed.length > 0
        ? [
            el("h3", {}, "What has changed"),
            el(
              "ul",
              {},
              changed.map((sentence) => el("li", {}, sentence)),
            ),
            table,
          ]
        : note("This result is kept as “before”. When you change an input, it is shown beside the new result."),
      !before.automatic && el("p", { class: "tools" }, button("Stop comparing", this.#stop)),
    );
    if (changed.length > 0) {
      const refusal = (/** @type {Error} */ error) =>
        el("p", { class: "problem" }, `The earlier result could not be computed. ${labels.reword(error.message)}`);
      const both = Promise.all([this.#figuresOf(before.request), this.#figuresOf(after)]);
      fill(table, await both.then(([was, is]) => beforeAndAfter(was, is), refusal));
    }
  }

  /** @param {Request} request */
  async #figuresOf(request) {
    const post = (/** @type {string} */ path, /** @type {any} */ body) => send(callOf(path, body));
    const answer = this.#answers.get(request) ?? solved(this.#spec, request, post);
    this.#answers.set(request, answer);
    answer.catch(() => this.#answers.delete(request));
    return comparable(this.#spec, await answer, request);
  }
}
