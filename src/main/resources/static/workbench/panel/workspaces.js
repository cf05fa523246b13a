// The workspaces of a group of views: which of them is shown, and the values that the views share in each.
import { keepSoon, whenKeptElsewhere } from "../lib/autosave.js";
import { stored } from "../lib/storage.js";
import { sharedKey, shownKey } from "./keys.js";
import { differing, groupOf } from "./sharing.js";

/** @import {Spec, Values, Workspace} from "./sharing.js" */

/** The one place that holds the shared values of a workspace. Views store no copies of them. */
export class SharedValues {
  /** @type {Values} */
  values = {};
  #key;

  /** @param {string[]} key */
  constructor(key) {
    this.#key = key;
    whenKeptElsewhere(key, () => this.load());
  }

  async load() {
    this.values = (await stored(this.#key)) ?? {};
    return this;
  }

  /**
   * Sets some values, and returns the previous values of those that have changed.
   * @param {Values} values
   * @returns {Values}
   */
  assign(values) {
    const changes = differing(values, this.values);
    const previous = Object.keys(changes).map((name) => [name, this.values[name]]);
    if (previous.length > 0) {
      this.values = { ...this.values, ...changes };
      keepSoon(this.#key, () => this.values);
    }
    return Object.fromEntries(previous);
  }
}

export class Workspaces {
  /** @type {Map<string, Promise<Workspaces>>} */
  static #byGroup = new Map();
  #group;

  /** @param {Spec} spec */
  static of(spec) {
    const group = groupOf(spec);
    const loading = Workspaces.#byGroup.get(group) ?? new Workspaces(group).#load();
    Workspaces.#byGroup.set(group, loading);
    return loading;
  }

  /** @param {string} group */
  constructor(group) {
    this.#group = group;
    /** @type {Workspace} */
    this.shown = "example";
    this.own = new SharedValues(sharedKey(group, "own"));
    this.example = new SharedValues(sharedKey(group, "example"));
    this.operator = new SharedValues(sharedKey(group, "operator"));
  }

  /** @param {Workspace} workspace */
  show(workspace) {
    this.shown = workspace;
    keepSoon(shownKey(this.#group), () => this.shown);
  }

  async #load() {
    const [shown] = await Promise.all([
      stored(shownKey(this.#group)),
      this.own.load(),
      this.example.load(),
      this.operator.load(),
    ]);
    this.shown = shown ?? this.shown;
    return this;
  }
}
