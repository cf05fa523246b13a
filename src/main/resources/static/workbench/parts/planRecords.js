// The records of a programme: the fleet's shared files, or else a table of life data that only this request has.
import { keysOf, OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, names } from "../form/controls.js";
import { action, field, more, onPage, section } from "../form/form.js";
import { set } from "../form/pointer.js";
import { el } from "../lib/dom.js";
import { FLEET_FILES, fleetFields, fleetSharing, typeField } from "./fleet.js";

/** @import {Request} from "../panel/sharing.js" */
/** @typedef {(request: Request, files: File[]) => void} Put */

const RECORDS = {
  part: "records",
  label: "Life data by part",
  help: "You can use this table instead of the fleet's files. Each row gives the part, the age in hours and the status of one unit.",
  options: OPTIONS.lives,
};

/** The settings that need the fleet's files. They are put aside while a table of life data is used. */
const OF_THE_FLEET = ["onlyParts", "type", "perAircraft"];

/** @type {(request: Request) => boolean} */
const usesFleet = (request) => (request.records ?? request.files?.records) === undefined;
export const SHARED = fleetSharing({ appliesTo: usesFleet });

/**
 * A table of life data takes the fleet's files out of this request only. The other views keep them.
 * @type {Put}
 */
function takeRecords(request, files) {
  for (const pointer of usesFleet(request) ? Object.values(SHARED.pointers) : []) {
    set(request, pointer, undefined);
  }
  for (const key of OF_THE_FLEET) {
    set(request, `/view/${key}`, request[key] ?? request.view?.[key]);
    delete request[key];
  }
  takerOf(RECORDS).put(request, files);
}

/** @type {(taker: {put: Put}) => {put: Put}} */
const unlessRecords = (taker) => ({
  ...taker,
  put(request, files) {
    if (!usesFleet(request)) {
      throw new Error(
        "This programme uses a table of life data. Press “Use the fleet's files instead”, and drop the file again.",
      );
    }
    taker.put(request, files);
  },
});

/** @param {Request} request */
function leaveRecords(request) {
  for (const key of OF_THE_FLEET) {
    set(request, `/${key}`, request.view?.[key]);
    set(request, `/view/${key}`, undefined);
  }
  for (const pointer of ["/records", "/files/records", ...keysOf(RECORDS).map((key) => `/${key}`)]) {
    set(request, pointer, undefined);
  }
}

export const RECORD_FILES = {
  ...Object.fromEntries(Object.entries(FLEET_FILES).map(([kind, taker]) => [kind, unlessRecords(taker)])),
  records: { ...RECORDS, put: takeRecords },
};

/** @param {Request} request */
export const recordFields = (request) =>
  usesFleet(request)
    ? [
        fleetFields(SHARED),
        typeField("A programme is for one type. Give it if the list of aircraft has several types."),
        field(
          "Count the costs of every unit",
          "/perAircraft",
          choice(false, true),
          "If you choose yes, the costs of an item count once for each of its units on the aircraft. Otherwise they count for only one unit, and a task that would save money on several units can be left out.",
        ),
        field(
          "Only these parts",
          "/onlyParts",
          names,
          "Separate the names with commas. If this is empty, every part is used and needs a row in the table of items.",
        ),
        onPage(more("Life data instead of the fleet's files", slotField(RECORDS))),
      ]
    : section(
        "Life data",
        "",
        slotField({ ...RECORDS, remove: leaveRecords }),
        OF_THE_FLEET.map((key) => () => el("span", { "data-pointer": `/view/${key}` })),
        action("Use the fleet's files instead", leaveRecords),
      );
