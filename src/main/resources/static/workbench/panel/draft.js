// The work of one view in one workspace, with the steps that Undo and Redo take. It outlasts a reload.
import { copyOf } from "../form/pointer.js";
import { keepSoon, whenKeptElsewhere } from "../lib/autosave.js";
import { stored } from "../lib/storage.js";
import { stepsKey, workKey } from "./keys.js";
import { differing, firstWork, sharedIn, withShared } from "./sharing.js";

/** @import {Spec, Values, Work, Workspace} from "./sharing.js" */
/** @import {SharedValues} from "./workspaces.js" */

/**
 * @typedef {object} Step
 * @property {Work} work The work before the step, without its shared values.
 * @property {Values} shared The previous values of only those shared fields that the step changed.
 * @property {number} [drop] Tells apart the times that files were dropped. The files of one drop are one step.
 * @property {boolean} [isEdit] Whether it was an edit in the form. Such steps are many, and are not stored.
 */

const MAX_EDITS = 50;
const MAX_REPLACEMENTS = 12;

export class Draft {
  /** @type {Step[]} */
  #undo;
  /** @type {Step[]} */
  #redo = [];
  #spec;
  #shared;

  /** @type {Work | undefined} Newer work that another tab has stored. */
  #elsewhere;

  /**
   * Takes up what the browser has stored, or else starts with the example or with an empty form.
   * @param {Spec} spec
   * @param {Workspace} workspace
   * @param {SharedValues} shared
   */
  static async open(spec, workspace, shared) {
    const [kept, steps = []] = await Promise.all([workKey, stepsKey].map((key) => stored(key(spec.id, workspace))));
    const work = kept ?? (await firstWork(spec, workspace));
    if (Object.keys(shared.values).length === 0) {
      shared.assign(sharedIn(spec, work.request));
    }
    return new Draft(spec, workspace, shared, work, steps);
  }

  /**
   * @param {Spec} spec
   * @param {Workspace} workspace
   * @param {SharedValues} shared
   * @param {Work} work
   * @param {Step[]} steps
   */
  constructor(spec, workspace, shared, work, steps) {
    this.#spec = spec;
    this.#shared = shared;
    this.#undo = steps;
    this.workspace = workspace;
    /** The form edits the request of this work in place. */
    this.work = withShared(spec, work, shared.values);
    whenKeptElsewhere(workKey(spec.id, workspace), async () => {
      this.#elsewhere = await stored(workKey(spec.id, workspace));
    });
  }

  get canUndo() {
    return this.#undo.length > 0;
  }

  get canRedo() {
    return this.#redo.length > 0;
  }

  /** Returns whether another view has changed the shared values, or another tab the work. */
  get isBehind() {
    const changed = differing(sharedIn(this.#spec, this.work.request), this.#shared.values);
    return this.#elsewhere !== undefined || Object.keys(changed).length > 0;
  }

  /** Returns a copy of the work with the current shared values. */
  copy() {
    return withShared(this.#spec, { ...(this.#elsewhere ?? this.work), notice: undefined }, this.#shared.values);
  }

  /**
   * Returns whether the last step took a file of the same drop.
   * @param {number} [drop]
   */
  continues(drop) {
    return drop !== undefined && this.#undo.at(-1)?.drop === drop;
  }

  catchUp() {
    this.work = this.copy();
    this.#elsewhere = undefined;
  }

  /**
   * Puts other work in the place of the present, and returns whether that has changed any shared value that was set.
   * @param {Work} work
   * @param {boolean} keepsShared Whether the work takes the shared values, instead of bringing its own.
   * @param {number} [drop]
   */
  replace(work, keepsShared, drop) {
    const step = (this.continues(drop) && this.#undo.at(-1)) || Object.assign(this.#addStep(false), { drop });
    this.#keepSteps();
    this.work = keepsShared ? withShared(this.#spec, work, this.#shared.values) : work;
    this.keep();
    return Object.values(step.shared).some((value) => value !== undefined);
  }

  /** Is called before the form is edited. Returns a copy of the request as it still is. */
  beginEdit() {
    this.#addStep(true);
    this.work.notice = undefined;
    return copyOf(this.work.request);
  }

  /** Passes the shared values on to the other views, and stores the work. */
  keep() {
    this.#elsewhere = undefined;
    const previous = this.#shared.assign(sharedIn(this.#spec, this.work.request));
    const step = this.#undo.at(-1);
    if (step) {
      step.shared = { ...previous, ...step.shared };
    }
    keepSoon(workKey(this.#spec.id, this.workspace), () => withShared(this.#spec, this.work));
  }

  undo() {
    this.#move(this.#undo, this.#redo);
  }

  redo() {
    this.#move(this.#redo, this.#undo);
  }

  /** @param {boolean} isEdit */
  #addStep(isEdit) {
    /** @type {Step} */
    const step = { work: withShared(this.#spec, this.work), shared: {}, isEdit };
    // What was undone stays within reach, so that no replaced work is lost by an Undo and a later change.
    this.#undo.unshift(...this.#redo.filter((each) => !each.isEdit));
    const isStored = this.#redo.length > 0;
    this.#redo = [];
    this.#undo.push(step);
    const alike = this.#undo.filter((each) => Boolean(each.isEdit) === isEdit);
    const oldest = alike.slice(0, -(isEdit ? MAX_EDITS : MAX_REPLACEMENTS));
    this.#undo = this.#undo.filter((each) => !oldest.includes(each));
    if (isStored) {
      this.#keepSteps();
    }
    return step;
  }

  /**
   * @param {Step[]} from
   * @param {Step[]} to
   */
  #move(from, to) {
    const step = from.pop();
    if (step) {
      to.push({ ...step, work: withShared(this.#spec, this.work), shared: this.#shared.assign(step.shared) });
      // The subject, the remarks and the result that was kept for comparison are not part of an edit.
      const { subject, remarks } = step.isEdit ? this.work : step.work;
      const { before } = step.isEdit && !this.work.before?.automatic ? this.work : step.work;
      this.work = withShared(this.#spec, { ...step.work, subject, remarks, before }, this.#shared.values);
      this.keep();
      this.#keepSteps();
    }
  }

  /** After a reload, Undo also reaches the replacements that had been undone. */
  #keepSteps() {
    keepSoon(stepsKey(this.#spec.id, this.workspace), () =>
      [...this.#redo, ...this.#undo].filter((step) => !step.isEdit),
    );
  }
}
