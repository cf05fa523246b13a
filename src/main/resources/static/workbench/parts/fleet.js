// What the views of a fleet's records share: the three files, and the chart of a part's monthly rate.
import { chart, COLOURS } from "../figures/chart.js";
import { keysOf, OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice } from "../form/controls.js";
import { field } from "../form/form.js";
import { copyOf, set } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { format } from "../lib/numbers.js";

const SLOTS = [
  {
    part: "removals",
    label: "Removals",
    help: "Each row gives the date, the aircraft, the part, and whether the removal was scheduled. The position, serial number and shop finding are optional. One workbook may contain all three tables.",
    needed: "records",
    primary: true,
    displaces: ["records"],
  },
  {
    part: "utilisation",
    label: "Utilisation",
    help: "The flight hours of each aircraft in each month, as a list or a grid.",
    primary: true,
  },
  {
    part: "parts",
    label: "Parts",
    help: "This optional table gives the quantity per aircraft, the ATA chapter and the turnaround time of each part.",
    primary: true,
  },
].map((slot) => ({ ...slot, options: OPTIONS[slot.part] }));

const PARTS = SLOTS.map((slot) => slot.part);
const READING_OPTIONS = SLOTS.flatMap(keysOf);

export const FLEET_KEYS = "removals utilisation parts dateOrder onlyParts";
export const FLEET_FIELDS = [
  SLOTS.map(slotField),
  // A workbook may have the utilisation on a sheet of its own.
  (form, base) =>
    !/\.(xls|ods|xml)/i.test(form.get("/files/removals")?.name) &&
    form.needs("Utilisation", "/files/utilisation", `${base}/utilisation`, "/files/records", `${base}/records`),
];
export const FLEET_FILES = Object.fromEntries(SLOTS.map((slot) => [slot.part, takerOf(slot)]));

export async function exampleAirline() {
  const file = async ({ part }) => [part, await example(`/airline/${part}.csv`)];
  return Object.fromEntries(await Promise.all(SLOTS.map(file)));
}

export const newAtStart = (pointer) =>
  field(
    "The aircraft were new at the start",
    pointer,
    choice(false, true),
    "If they were not new, the age of the first unit at each position is unknown, so that unit is left out of the life data.",
  );

const picked = (object, keys) => Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => keys.includes(key)));

/** Returns those fields of a request that hold the fleet's records, and that say how to read them. */
export function recordsIn(request) {
  const files = request.files && { files: picked(request.files, PARTS) };
  return copyOf({ ...picked(request, [...PARTS, ...READING_OPTIONS]), ...files });
}

/** Puts a fleet's records into a request, in place of any that it has. */
export function replaceRecords(request, { files, ...fields }) {
  for (const key of [...PARTS, ...READING_OPTIONS, ...keysOf({ part: "records", options: OPTIONS.lives }), "records"]) {
    delete request[key];
  }
  Object.assign(request, fields);
  for (const part of [...PARTS, "records"]) {
    set(request, `/files/${part}`, files?.[part]);
  }
}

export const alertSettingsIn = (request) => picked(request, ["asOf", "window", "baseline", "alert", "protection"]);

/** Draws a part's monthly rates in a report, with the level that the rate of its last months must not pass. */
export function rateChart(name, { months, alert }, { window }) {
  const along = (key) => months.map((month) => [month.month, month[key]]);
  const judged = months.slice(-window).map((month) => [month.month, alert.rate]);
  return chart(`Removals of ${name}`, {
    x: { categories: months.map((month) => month.month) },
    y: { label: "per 1,000 unit hours", min: 0, suggestedMax: 1.15 * alert.level },
    series: [
      {
        name: "rate in the alert window",
        points: judged,
        style: window > 1 ? "line" : "dots",
        colour: alert.raised ? COLOURS.bad : COLOURS.neutral,
      },
      { name: "three-month rate", points: along("threeMonthRate"), colour: COLOURS.plain },
      { name: "monthly rate", points: along("rate"), style: "bars", colour: "#bcd7ea" },
    ],
    lines: [alert.level != null && { y: alert.level, label: `alert level ${format(alert.level, 3)}` }],
  });
}
