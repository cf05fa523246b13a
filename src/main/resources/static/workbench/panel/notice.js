// A line above a form, for what became of a file, and for a question about it.
import { button, el, fill } from "../lib/dom.js";

export class Notice {
  root = el("div", { class: "notice on-screen", role: "alert" });
  #dismiss;

  clear() {
    this.#dismiss?.();
    this.#dismiss = undefined;
    fill(this.root);
  }

  /** Takes away a message, but not a question that still waits for its answer. */
  clearMessage() {
    if (!this.#dismiss) {
      this.clear();
    }
  }

  /** Tells of what was refused, which has changed nothing. */
  refuse(...sentences) {
    this.#show(sentences.map((sentence) => el("p", { class: "problem" }, sentence)));
  }

  /** Tells of a change that the user might not expect or notice. */
  tell(sentence) {
    this.#show(el("p", { class: "prompt" }, sentence));
  }

  /** Returns the value of the choice, among [value, label], that is pressed; nothing if the user does something else. */
  ask(question, choices) {
    return new Promise((resolve) => {
      const asker = document.activeElement;
      const answer = (value) => () => {
        resolve(value);
        asker.focus();
        this.clear();
      };
      const buttons = [...choices, [undefined, "Cancel"]].map(([value, label]) => button(label, answer(value)));
      this.#show(el("div", { class: "doubt" }, el("p", {}, question), el("p", { class: "tools" }, buttons)));
      this.#dismiss = resolve;
      buttons[0].focus();
    });
  }

  #show(content) {
    this.clear();
    fill(this.root, content).scrollIntoView({ block: "nearest" });
  }
}
