// The monthly report of a fleet: its parts ranked by alert, and the way on to a part or to the programme.
import { captioned, table, tableParts } from "../figures/results.js";
import { scrollingWindow } from "../figures/window.js";
import { tableButtons } from "../files/download.js";
import { choice, names, number, text } from "../form/controls.js";
import { field, more } from "../form/form.js";
import { isExample } from "../lib/api.js";
import { button, el, note, reportedAs, svg } from "../lib/dom.js";
import { counted, listed } from "../lib/numbers.js";
import {
  alertSettingsIn,
  exampleAirline,
  FLEET_FIELDS,
  FLEET_FILES,
  FLEET_KEYS,
  newAtStart,
  rateChart,
  recordsIn,
  replaceRecords,
} from "../parts/fleet.js";

const MOST_CHARTS = 4;
const SPARK = { width: 110, height: 22 };
const HEADER = ["Alert", "Recent rate", "Alert level", "Trend", "Removals", "MTBUR, h", "MTBF, h"];

/** Those with an alert come first. Then the less likely a count is by chance, the higher it ranks. */
function ranked(figures) {
  return Object.entries(figures).sort(
    ([, a], [, b]) =>
      b.alert.raised - a.alert.raised || (a.alert.pValue ?? 2) - (b.alert.pValue ?? 2) || b.unscheduled - a.unscheduled,
  );
}

function cells([name, { alert, trend, unscheduled, mtbur, mtbf }]) {
  const state = alert.raised ? "ALERT" : alert.level == null ? "no level" : "no";
  return [name, state, alert.rate, alert.level, trend.direction, unscheduled, mtbur, mtbf];
}

function sparkline({ months, alert }) {
  const rates = months.map((month) => month.threeMonthRate ?? 0);
  const top = Math.max(...rates, alert.level ?? 0) || 1;
  const y = (rate) => SPARK.height - 1 - ((SPARK.height - 2) * rate) / top;
  const points = rates.map((rate, k) => `${(SPARK.width * k) / Math.max(1, rates.length - 1)},${y(rate)}`);
  return svg(
    "svg",
    { ...SPARK, class: "spark", "aria-hidden": "true" },
    alert.level != null && svg("path", { d: `M0 ${y(alert.level)}h${SPARK.width}` }),
    svg("polyline", { points: points.join(" ") }),
  );
}

function partList(parts, openPart) {
  const title = "Parts, ranked by alert";
  const header = ["Part", ...HEADER, "Spares"];
  const all = parts.map((entry) => ({
    figures: entry[1],
    key: entry[0].toLowerCase(),
    row: [...cells(entry), entry[1].spares],
  }));
  const rows = all.map((part) => part.row);
  const { head, line } = tableParts(header, rows);
  head.firstChild.append(el("th", { scope: "col" }, "Rate over time"));
  const list = scrollingWindow(`${title}: the list`, head, ({ row, figures }) => {
    const made = line(row);
    made.classList.toggle("raised", figures.alert.raised);
    made.firstChild.replaceChildren(button(row[0], () => openPart(row[0]), { class: "link", title: row[0] }));
    made.append(el("td", {}, figures.months && sparkline(figures)));
    return made;
  });
  const count = el("span", { class: "status", role: "status" });
  const filter = el("input", { type: "search", placeholder: "Filter by name", "aria-label": "Filter by name" });
  function show() {
    const terms = filter.value.toLowerCase().split(/\s+/);
    const found = all.filter((part) => terms.every((term) => part.key.includes(term)));
    count.textContent = `${found.length.toLocaleString("en")} of ${counted(all.length, "part")}. Press a name to open it.`;
    list.show(found);
  }
  filter.addEventListener("input", show);
  show();
  const content = [el("p", { class: "tools" }, filter, count), list.root];
  return reportedAs(
    captioned(
      title,
      content,
      tableButtons(title, () => [header, ...rows]),
    ),
    () => table(title, header, rows),
  );
}

export const fleet = {
  id: "fleet",
  title: "Fleet reliability",
  result: "The monthly report",
  path: "/fleet/reliability",
  keys: `${FLEET_KEYS} asOf window baseline alert protection months`,
  method:
    "A part's rate is its unscheduled removals per 1,000 unit hours; a chapter's and an aircraft's are per 1,000 aircraft hours. " +
    "An alert is raised if the rate of the last months passes a level that is set from the months before them. Trends are by Laplace's test.",
  example: async () => ({ files: await exampleAirline(), view: { newAtStart: true } }),
  takes: FLEET_FILES,
  fields: () => [
    FLEET_FIELDS,
    (form, base) => !base && newAtStart("/view/newAtStart")(form, base),
    more(
      "Months and alert levels",
      field("Last month", "/asOf", text, "As 2025-03. By default, the utilisation's last."),
      field("Months judged", "/window", number, "The last months, whose rate an alert judges; 3 by default."),
      field(
        "Months of the baseline",
        "/baseline",
        number,
        "The months before those, which set the level; 12 by default.",
      ),
      field(
        "Alert level",
        "/alert/method",
        choice("exact", ["poisson", "Poisson"], ["meanPlusSigma", "mean plus sigmas"]),
        "Only the exact one keeps its rate of false alerts in a small fleet.",
      ),
      field("Confidence", "/alert/confidence", number, "One minus the chance of a false alert; 0.95 by default."),
      field("Sigmas", "/alert/sigmas", number, "For mean plus sigmas; 2 by default."),
      field("Protection by spares", "/protection", number, "The chance that the spares suffice; 0.95 by default."),
      field("Only these parts", "/onlyParts", names, "Parted by commas. Empty for all."),
      field(
        "Monthly rates",
        "/months",
        choice(true, false),
        "Without them there are no charts, and a very large fleet is quicker.",
      ),
    ),
  ],
  verdict({ alerts, parts, asOf }) {
    const all = Object.values(parts);
    const unjudged = all.filter((part) => part.alert.level == null).length;
    const raised =
      alerts.length > 0
        ? `an alert is raised for ${alerts.length} of ${counted(all.length, "part")}: ${listed(alerts)}`
        : `no alert is raised among ${counted(all.length, "part")}`;
    return `As of ${asOf}, ${raised}.${unjudged > 0 ? ` For ${counted(unjudged, "part")} there is no alert level.` : ""}`;
  },
  figures: ({ parts, alerts, aircraft, from, asOf }) => [
    ["Alerts", alerts.length],
    ["Parts", Object.keys(parts).length],
    ["Aircraft", Object.keys(aircraft).length],
    ["Months", `${from} to ${asOf}`],
  ],
  render(answer, request, { open, origin }) {
    const lives = () => ({ ...recordsIn(request), newAtStart: request.view?.newAtStart });
    async function openPart(name) {
      const view = { report: alertSettingsIn(request) };
      (await open("part")).replace({ request: { ...lives(), onlyParts: [name], view }, origin });
    }
    async function plan() {
      const panel = await open("plan");
      const takeFleet = (own) => {
        replaceRecords(own, lives());
        own.view = { parts: Object.keys(answer.parts) };
      };
      // The example airline has its own costs and trees, which any other fleet must not get.
      const isSynthetic = ({ files }) => files?.removals && isExample(files.removals);
      if (!isSynthetic(request)) {
        await panel.amend(takeFleet, true);
      } else if (!isSynthetic(panel.work.request)) {
        await panel.showExample();
      }
    }
    const parts = ranked(answer.parts);
    const charts = parts.filter(([, figures], k) => figures.months && (figures.alert.raised || k === 0));
    return [
      el("p", { class: "tools" }, button("Next: add costs and fault trees", plan, { class: "primary" })),
      partList(parts, openPart),
      note(
        `Rates are unscheduled removals per 1,000 unit hours. The recent one is that of the last ${counted(answer.window, "month")}.`,
      ),
      charts.slice(0, MOST_CHARTS).map(([name, figures]) => rateChart(name, figures, answer)),
    ];
  },
  below: ({ chapters, aircraft }) =>
    el(
      "section",
      { class: "card columns" },
      Object.keys(chapters).length > 0 &&
        table("ATA chapters, per 1,000 aircraft hours", ["Chapter", ...HEADER], ranked(chapters).map(cells)),
      table("Aircraft, per 1,000 hours", ["Aircraft", ...HEADER], ranked(aircraft).map(cells)),
    ),
};
