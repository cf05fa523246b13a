// Writes drafts to the browser's store. Large files take a while, so the changes made meanwhile are written together.
import { DATABASE, keepStored } from "./storage.js";

/** @typedef {"writing" | "kept" | "refused"} State */

/** @type {Map<string, [string[], () => unknown]>} */
const unwritten = new Map();

/** @type {((state: State) => void)[]} */
const stateListeners = [];

/** @type {Map<string, () => Promise<unknown>>} */
const loaders = new Map();

const otherTabs = new BroadcastChannel(DATABASE);
const events = new EventTarget();
let writing = false;

/** @param {State} state */
function tell(state) {
  for (const listener of stateListeners) {
    listener(state);
  }
}

async function writeAll() {
  let kept = true;
  while (unwritten.size > 0) {
    const entries = [...unwritten.values()].map(([key, valueNow]) => [key, valueNow()]);
    const keys = [...unwritten.keys()];
    unwritten.clear();
    kept = await keepStored(entries);
    otherTabs.postMessage(kept ? keys : []);
  }
  writing = false;
  tell(kept ? "kept" : "refused");
}

/**
 * @param {string[]} key
 * @param {() => unknown} valueNow Returns the value when it is written.
 */
export function keepSoon(key, valueNow) {
  unwritten.set(String(key), [key, valueNow]);
  if (!writing) {
    writing = true;
    tell("writing");
    queueMicrotask(writeAll);
  }
}

/** @param {(state: State) => void} listener */
export const whenWriting = (listener) => stateListeners.push(listener);

/**
 * Has a value loaded again whenever another tab of this browser has written it.
 * @param {string[]} key
 * @param {() => Promise<unknown>} load
 */
export const whenKeptElsewhere = (key, load) => loaders.set(String(key), load);

/** @param {() => void} listener Is called after such values were loaded again. */
export const whenReloaded = (listener) => events.addEventListener("reloaded", listener);

otherTabs.addEventListener("message", async (/** @type {MessageEvent<string[]>} */ { data: keys }) => {
  const loading = keys.flatMap((key) => loaders.get(key)?.() ?? []);
  if (loading.length > 0) {
    await Promise.all(loading);
    events.dispatchEvent(new Event("reloaded"));
  }
});
