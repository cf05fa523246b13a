// The inputs that only the monthly report has: the logs of events with their settings, and the approved alert levels.
import { keysOf, OPTIONS } from "../files/doubts.js";
import { choice, number } from "../form/controls.js";
import { field, more } from "../form/form.js";

export const EVENT_SLOTS = [
  {
    part: "pireps",
    label: "Pilot reports",
    help: "In this optional log, each row gives the date, the aircraft and the ATA code of one report. A further column can mark maintenance reports.",
  },
  {
    part: "delays",
    label: "Delays",
    help: "In this optional log, each row gives the date, the aircraft, the ATA code and the length of one technical delay, in minutes or as hh:mm. A further column can mark cancellations, diversions and turnbacks.",
  },
  {
    part: "events",
    label: "All events in one table",
    help: "You can use this table instead of the two logs. It needs a column with the kind of each event, such as pirep or delay.",
  },
].map((slot) => ({ ...slot, options: OPTIONS.events }));

export const LEVELS_SLOT = {
  part: "alertLevels",
  label: "Approved alert levels",
  help: "This optional table replaces the computed alert levels. Each row gives a subject, a name and a level. To start such a table, save the levels for the coming year from the view Fleet.",
  editable: true,
};

/** The places in a request that hold the approved levels and say how to read them. */
export const LEVEL_KEYS = [
  "alertLevels",
  "files/alertLevels",
  ...keysOf(LEVELS_SLOT).filter((key) => key.includes(".")),
];

export const eventSettings = () =>
  more(
    "Delays, repeat defects and clusters",
    field(
      "Delay threshold, minutes",
      "/delayMinutes",
      number,
      "A delay counts if it is longer than this. The default is 15.",
    ),
    field(
      "Days with a report for a repeat defect",
      "/repeat/count",
      number,
      "A defect repeats if it is reported on at least this many different days. The default is 3.",
    ),
    field(
      "Period of a repeat defect, days",
      "/repeat/days",
      number,
      "The last of those reports is at most this many days after the first. The default is 15.",
    ),
    field(
      "Allow for clusters",
      "/allowForClusters",
      choice(false, true),
      "One defect often causes several reports. If you choose yes, the alert levels and trends of events allow for this. There are then fewer false alerts, but a real increase is found later.",
    ),
    field(
      "The logs are complete",
      "/eventsComplete",
      choice(false, true),
      "Choose yes only if the logs cover every month of the utilisation. Months without any event then count as months without a defect.",
    ),
    field(
      "Leave out events without flying",
      "/skipEventsWithoutFlying",
      choice(false, true),
      "An event is refused if its aircraft has no flight hours in that month. Choose yes to leave out such events, for example the reports from a heavy check.",
    ),
  );
