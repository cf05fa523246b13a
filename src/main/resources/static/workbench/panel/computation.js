// One piece of work and its result: whether it is running, how to cancel it, and what went wrong.
import { assumptions, warnings } from "../figures/results.js";
import { asCurl, faultsOf, send, whenSignedIn } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button, el, fill, folded } from "../lib/dom.js";
import { focusNear } from "../lib/focus.js";

const FIRST_FAULTS = 4;

export class Computation {
  #status = el("span", { class: "status", role: "status" });
  #cancel = button(
    "Cancel",
    () => {
      this.#stop();
      this.#show("stopped", "Cancelled.");
    },
    { hidden: true },
  );
  #again = button("Run again", () => this.run(this.#work), { hidden: true });
  #curl = button("Copy as curl", () => this.#copy());
  #messages = el("div", { role: "alert" });
  #result = el("div", { class: "result" });
  #command = el("pre", { class: "command", hidden: true, tabindex: 0 });
  #reword;
  #work;
  #running;

  /** By their paths, the calls that gave the answer. Of several calls to one path, the last is the one that counts. */
  calls = new Map();

  /** Settles when the work has ended, in whatever way. */
  finished;

  /** `reword` puts a message of the service into the page's words. */
  constructor(title, reword) {
    this.#reword = reword;
    const tools = el("div", { class: "tools" }, this.#status, this.#cancel, this.#again, this.#curl);
    this.root = el(
      "section",
      { class: "computation", "aria-label": title },
      el("div", { class: "heading" }, el("h3", {}, title), tools),
      this.#command,
      this.#messages,
      this.#result,
    );
    whenSignedIn(() => this.state === "failed" && this.run(this.#work));
  }

  /** One of running, done, failed, stopped and waiting. */
  get state() {
    return this.root.dataset.state;
  }

  /**
   * Starts work in place of any that is running. `solve` gets a function that posts a request to a path, and returns the
   * answer; `render` turns that into the nodes that `lead` the warnings, and the `body`;
   * `explain` turns faults into sentences; `said` are messages shown elsewhere.
   */
  run(work) {
    this.#stop();
    this.#work = work;
    this.calls = new Map();
    this.#running = new AbortController();
    this.#show("running", "Computing…");
    this.finished = this.#attempt(work, this.#running.signal);
  }

  /** Gives up any work. The sentences say what is needed for more. */
  wait(sentences = [], kind = "prompt") {
    this.#stop();
    this.calls = new Map();
    this.#say(sentences, kind);
    this.#show(
      "waiting",
      sentences.length > 0 && this.#result.hasChildNodes() ? "The result shown is out of date." : "",
    );
  }

  /** Takes away a result that has nothing to do with the next one. */
  clear() {
    fill(this.#result);
  }

  async #attempt({ solve, render, explain, said = new Set(), pause }, signal) {
    const post = (path, request) => {
      signal.throwIfAborted();
      this.calls.set(path, callOf(path, request));
      return send(this.calls.get(path), signal);
    };
    try {
      if (pause) {
        await new Promise((go) => setTimeout(go, pause));
      }
      const answer = await solve(post);
      signal.throwIfAborted();
      const news = (list = []) =>
        [...new Map(list.map((each) => [each.message, each])).values()].filter((each) => !said.has(each.message));
      this.#say([], "");
      this.#show("done", "");
      const { lead, body } = render(answer);
      fill(
        this.#result,
        lead,
        warnings(news(answer.warnings), this.#reword),
        body,
        assumptions(
          news([answer.assumptions ?? [], answer.assessment?.assumptions ?? []].flat()).map((each) =>
            this.#reword(each.message),
          ),
        ),
      );
    } catch (error) {
      if (!signal.aborted) {
        this.#say(explain(faultsOf(error)), "problem");
        this.#show("failed", this.#result.hasChildNodes() ? "The result shown is out of date." : "");
      }
    }
  }

  #say(sentences, kind) {
    const all = sentences.map((sentence) => el("p", { class: kind }, sentence));
    const rest = all.splice(FIRST_FAULTS);
    fill(this.#messages, all, rest.length > 0 && folded(`And ${rest.length} more`, rest));
  }

  #stop() {
    this.#running?.abort();
    this.#command.hidden = true;
  }

  #show(state, note) {
    this.root.dataset.state = state;
    this.#status.textContent = note;
    const focused = document.activeElement;
    this.#cancel.hidden = state !== "running";
    this.#again.hidden = state !== "stopped" && state !== "failed";
    this.#curl.hidden = state === "waiting";
    if (focused?.hidden && this.root.contains(focused)) {
      focusNear([this.#again, this.#cancel, this.#curl].find((each) => !each.hidden) ?? this.root);
    }
  }

  /** Shows the command as well, since a browser grants the clipboard only to secure pages. */
  async #copy() {
    if (this.calls.size === 0) {
      return;
    }
    this.#command.textContent = (await Promise.all([...this.calls.values()].map(asCurl))).join("\n");
    this.#command.hidden = false;
    try {
      await navigator.clipboard.writeText(this.#command.textContent);
      this.#status.textContent = "Copied.";
    } catch {
      getSelection().selectAllChildren(this.#command);
    }
  }
}
