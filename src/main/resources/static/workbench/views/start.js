// The start page: what Periodica is for, and the two ways in.
import { table } from "../figures/results.js";
import { fileButton } from "../files/slot.js";
import { send } from "../lib/api.js";
import { button, el, fill, folded, note } from "../lib/dom.js";
import { Notice } from "../panel/notice.js";
import { words } from "../lib/numbers.js";

function limits() {
  const body = el("div");
  const part = folded("What one request may ask of this service", body);
  part.addEventListener("toggle", async () => {
    const rows = (all) => Object.entries(all).map(([name, most]) => [words(name), most]);
    const shown = await send({ path: "/limits" }).then(
      (all) => table("Limits", ["Limit", "At most"], rows(all), 12),
      (error) => note(error.message),
    );
    fill(body, shown);
  });
  return el("div", { class: "card" }, part);
}

/** Returns the page's `root`, and its `notice` for the files that are dropped on it. */
export function startPage({ open, take }) {
  const place = { notice: new Notice() };
  const example = (id) => async () => {
    const panel = await open(id);
    if (panel.work.origin !== "example") {
      await panel.showExample();
    }
  };
  const way = (title, text, ...rest) => el("section", { class: "card" }, el("h2", {}, title), el("p", {}, text), rest);
  const steps = [
    "Drop the airline's removals and utilisation, and see its parts ranked by alert.",
    "Open a part for its Weibull plot, its rate and its forecast.",
    "Add costs and fault trees, and get the programme, with its reasons and its margin to each norm.",
    "Change something, see before and after, and save the report.",
  ];
  place.root = el(
    "div",
    { class: "start" },
    el(
      "p",
      { class: "lead" },
      "Periodica tells an aircraft maintenance organisation how reliable a system is, and when to maintain it. " +
        "From the files that an operator has, it finds the cheapest programme that keeps the airworthiness norms, and says what that rests on.",
    ),
    el(
      "div",
      { class: "columns" },
      way(
        "From an airline's files to a programme",
        "The example is a synthetic airline of 12 aircraft.",
        el(
          "ol",
          {},
          steps.map((step) => el("li", {}, step)),
        ),
        button("Try the example airline", example("fleet"), { class: "primary" }),
      ),
      way(
        "From a state graph to the damage peak",
        "A unit is damaged at one rate, and a damaged one fails at another. When is it likeliest to be found damaged but not yet failed, and how long may it wait before failure is too likely?",
        button("Try the damage peak", example("graph"), { class: "primary" }),
      ),
    ),
    el(
      "section",
      { class: "drop" },
      el("h2", {}, "Or drop your own files here"),
      el(
        "p",
        {},
        "CSV and XLSX tables, Open-PSA, Galileo and PRISM files, saved requests and reports. Each opens in its view.",
      ),
      fileButton("Open files", (files) => take(files, place)),
      place.notice.root,
    ),
    limits(),
  );
  return place;
}
