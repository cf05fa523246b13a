// Takes the trees of an Open-PSA file into a form that may hold an earlier version of them. The format has no place
// for check intervals or failure conditions, so those that the user has entered must be kept.
import { itemOf } from "../lib/items.js";
import { listed } from "../lib/numbers.js";

/** @typedef {{name: string, item?: string, [field: string]: unknown}} TreeEvent */
/** @typedef {{events?: TreeEvent[], commonCauseGroups?: unknown[], [field: string]: unknown}} Trees */

/** What only the user can say of an event. */
const ENTERED = ["inspectionInterval", "replacementAge", "condition", "deferral", "item"];

/** @type {(event: TreeEvent) => Partial<TreeEvent>} */
const enteredIn = (event) =>
  Object.fromEntries(ENTERED.flatMap((key) => (event[key] == null ? [] : [[key, event[key]]])));

/** @type {(events: TreeEvent[]) => string} */
const namesOf = (events) => listed(events.map((event) => `'${event.name}'`));

/**
 * Returns the fields of the form with the events and gates of a file, and notes on what was kept and what was not.
 * @param {Trees} current
 * @param {Trees & {events: TreeEvent[]}} imported
 */
export function revised(current, imported) {
  const entered = (current.events ?? []).filter((event) => Object.keys(enteredIn(event)).length > 0);
  const byName = new Map(entered.map((event) => [event.name, enteredIn(event)]));
  const inFile = new Set(imported.events.map((event) => event.name));
  const [kept, lost] = [true, false].map((isThere) => entered.filter((event) => inFile.has(event.name) === isThere));
  // An error factor belongs to an item, and the file gives each event of that item a rate.
  const factors = new Map(
    (current.events ?? [])
      .filter((event) => event.errorFactor != null)
      .map((event) => [itemOf(event), event.errorFactor]),
  );
  const withFactor = (/** @type {TreeEvent} */ event) =>
    event.rate != null && factors.has(itemOf(event)) ? { ...event, errorFactor: factors.get(itemOf(event)) } : event;
  const events = imported.events.map((event) => withFactor({ ...event, ...byName.get(event.name) }));
  const uncertain = new Set(events.filter((event) => event.errorFactor != null).map((event) => event.name));
  const exact = (current.events ?? []).filter(
    (event) => (event.failures ?? event.errorFactor) != null && !uncertain.has(event.name),
  );
  const keepsGroups = !imported.commonCauseGroups && current.commonCauseGroups;
  const notes = [
    current.events?.some((event) => event.name) &&
      "The events, their rates and the gates now come from the file. The failure conditions were kept, so check that they still apply.",
    kept.length > 0 &&
      `The check intervals, deferrals and other details that you entered were kept for ${namesOf(kept)}.`,
    lost.length > 0 &&
      `The file no longer has ${namesOf(lost)}, for which you had entered a check interval, a deferral or another detail. If an event was renamed, enter these again.`,
    exact.length > 0 &&
      `The uncertain rates of ${namesOf(exact)} were not kept. Enter their failures or their error factors again if they still apply.`,
    keepsGroups && "The file has no common causes, so those in the form were kept.",
  ];
  return {
    fields: {
      ...current,
      ...imported,
      events,
      commonCauseGroups: imported.commonCauseGroups ?? current.commonCauseGroups,
    },
    notes: notes.filter((each) => typeof each === "string"),
  };
}
