// Takes the trees of an Open-PSA file into a form that may hold an earlier version of them. The format has no place
// for check intervals or failure conditions, so those that the user has entered must be kept.
import { listed } from "../lib/numbers.js";

/** @typedef {{name?: string, [field: string]: unknown}} TreeEvent */
/** @typedef {{events?: TreeEvent[], commonCauseGroups?: unknown[], [field: string]: unknown}} Trees */

/** What only the user can say of an event. */
const ENTERED = ["inspectionInterval", "replacementAge", "condition", "deferral", "item", "errorFactor"];

/** @type {(event: TreeEvent) => TreeEvent} */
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
  const keepsGroups = !imported.commonCauseGroups && current.commonCauseGroups;
  const notes = [
    current.events?.some((event) => event.name) &&
      "The events, their rates and the gates now come from the file. The failure conditions were kept, so check that they still apply.",
    kept.length > 0 &&
      `The check intervals, deferrals and other details that you entered were kept for ${namesOf(kept)}.`,
    lost.length > 0 &&
      `The file no longer has ${namesOf(lost)}, for which you had entered a check interval, a deferral or another detail. If an event was renamed, enter these again.`,
    keepsGroups && "The file has no common causes, so those in the form were kept.",
  ];
  return {
    fields: {
      ...current,
      ...imported,
      events: imported.events.map((event) => ({ ...event, ...byName.get(event.name) })),
      commonCauseGroups: imported.commonCauseGroups ?? current.commonCauseGroups,
    },
    notes: notes.filter((each) => typeof each === "string"),
  };
}
