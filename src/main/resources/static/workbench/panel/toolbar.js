// The controls above a form, and the line below it that says whether its draft is stored.
import { fileButton } from "../files/slot.js";
import { whenWriting } from "../lib/autosave.js";
import { button, el } from "../lib/dom.js";

/** @import {Draft} from "./draft.js" */

/**
 * @typedef {object} Actions
 * @property {(workspace: import("./sharing.js").Workspace) => unknown} enter
 * @property {(files: File[]) => unknown} open
 * @property {() => unknown} save
 * @property {() => unknown} restart Empties the user's work, or resets the example.
 * @property {(direction: "undo" | "redo") => unknown} step
 * @property {() => boolean} fold Hides or shows the inputs, and returns whether they are now hidden.
 */

export const WORKSPACES = { own: "Your work", example: "Example", operator: "Mixed fleet example" };

/** @type {Record<string, string>} */
const DRAFT_STATES = {
  kept: "Draft stored in this browser",
  refused: "This browser could not store the draft. Use “Save request” to keep your work.",
};

/**
 * Returns the buttons that choose the `workspace`, the other `tools`, the draft's `status`, and `show` to update them.
 * @param {Actions} actions
 */
export function toolbar(actions) {
  const own = button(WORKSPACES.own, () => actions.enter("own"));
  const example = button(WORKSPACES.example, () => actions.enter("example"));
  const operator = button(WORKSPACES.operator, () => actions.enter("operator"));
  const choices = el("span", { class: "switch", role: "group", "aria-label": "Workspace" }, own, example);
  const restart = button("Start empty", actions.restart);
  // A disabled button would lose the keyboard focus, so these are only marked as disabled.
  const undo = button("Undo", () => undo.ariaDisabled === "false" && actions.step("undo"));
  const redo = button("Redo", () => redo.ariaDisabled === "false" && actions.step("redo"));
  const fold = button("Hide the inputs", () => {
    fold.textContent = actions.fold() ? "Show the inputs" : "Hide the inputs";
  });
  const status = el("span", { class: "status" });
  whenWriting((state) => {
    status.ariaBusy = String(state === "writing");
    status.textContent = DRAFT_STATES[state] ?? status.textContent;
  });
  return {
    workspace: el("div", { class: "tools" }, choices, fold),
    tools: el(
      "div",
      { class: "tools" },
      fileButton("Open files", actions.open),
      button("Save request", actions.save),
      restart,
      undo,
      redo,
    ),
    status,
    /**
     * @param {Draft} draft
     * @param {boolean} hasOperator Whether the view has the second example.
     */
    show({ workspace, canUndo, canRedo }, hasOperator) {
      if (hasOperator && !operator.parentNode) {
        choices.append(operator);
      }
      operator.ariaPressed = String(workspace === "operator");
      own.ariaPressed = String(workspace === "own");
      example.ariaPressed = String(workspace === "example");
      restart.textContent = workspace === "own" ? "Start empty" : "Reset the example";
      undo.ariaDisabled = String(!canUndo);
      redo.ariaDisabled = String(!canRedo);
    },
  };
}
