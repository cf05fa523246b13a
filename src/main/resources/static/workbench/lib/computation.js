// One call and its result: whether it is running, how to cancel it, and what went wrong.
import { asCurl, Problem, send, whenSignedIn } from "./api.js";
import { button, el, fill } from "./dom.js";
import { assumptions } from "./results.js";

export class Computation {
  #status = el("span", { class: "status", role: "status" });
  #cancel = button("Cancel", () => this.#stop("Cancelled."), { hidden: true });
  #again = button("Run again", () => this.run(this.#call), { hidden: true });
  #messages = el("div", { role: "alert" });
  #result = el("div", { class: "result" });
  #command = el("pre", { class: "command", hidden: true, tabindex: 0 });
  #render;
  #explain;
  #call;
  #running;

  /** `render` turns an answer and its call into nodes; `explain` turns faults into sentences. */
  constructor(title, render, explain = (faults) => faults.map((fault) => fault.detail)) {
    this.#render = render;
    this.#explain = explain;
    const tools = el(
      "div",
      { class: "tools" },
      this.#status,
      this.#cancel,
      this.#again,
      button("Copy as curl", () => this.#copy()),
    );
    this.root = el(
      "section",
      { class: "computation", "aria-label": title, hidden: true },
      el("div", { class: "heading" }, el("h3", {}, title), tools),
      this.#command,
      this.#messages,
      this.#result,
    );
    whenSignedIn(() => this.run(this.#call));
  }

  /** Sends a call in place of any that is running; without one, hides the section. */
  async run(call) {
    this.#stop("");
    this.#call = call;
    this.root.hidden = !call;
    this.#command.hidden = true;
    if (!call) {
      return;
    }
    const running = new AbortController();
    this.#running = running;
    this.#show("running", "Computing…");
    try {
      const answer = await send(call, running.signal);
      if (!running.signal.aborted) {
        this.#succeed(answer, call);
      }
    } catch (error) {
      if (!running.signal.aborted) {
        this.#fail(error);
      }
    }
  }

  #succeed(answer, call) {
    this.#explain([]);
    fill(
      this.#messages,
      (answer.warnings ?? []).map((warning) => el("p", { class: "warning" }, warning.message)),
    );
    this.#show("done", "");
    fill(this.#result, this.#render(answer, call), assumptions(answer.assumptions ?? []));
  }

  #fail(error) {
    const sentences =
      error instanceof Problem && error.errors.length > 0 ? this.#explain(error.errors) : [error.message];
    fill(
      this.#messages,
      sentences.map((sentence) => el("p", { class: "problem" }, sentence)),
    );
    this.#show("failed", this.#result.hasChildNodes() ? "What is shown is out of date." : "");
  }

  #stop(note) {
    this.#running?.abort();
    this.#show("stopped", note);
  }

  #show(state, note) {
    this.root.dataset.state = state;
    this.#status.textContent = note;
    this.#cancel.hidden = state !== "running";
    this.#again.hidden = state === "running" || state === "done";
  }

  /** Shows the command as well, since a browser grants the clipboard only to secure pages. */
  async #copy() {
    this.#command.textContent = asCurl(this.#call);
    this.#command.hidden = false;
    try {
      await navigator.clipboard.writeText(this.#command.textContent);
      this.#status.textContent = "Copied.";
    } catch {
      getSelection().selectAllChildren(this.#command);
    }
  }
}
