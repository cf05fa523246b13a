// A reliability block diagram.
import { blockDiagram } from "../figures/blocks.js";
import { choice, nameOf, namesOf, number, text } from "../form/controls.js";
import { needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { timesField } from "../parts/plot.js";
import { LIFE_COLUMN, namesIn } from "../parts/trees.js";
import { failureFigures, failureTable, failureVerdict, unreliabilityCurve } from "../parts/failure.js";

const PATH = "/safety/block-diagram";
const known = namesIn("/blocks", "/components");

export const blocks = {
  id: "blocks",
  title: "Block diagram",
  result: "The reliability of the system",
  path: PATH,
  keys: "components blocks top times grid",
  method:
    "The diagram is solved exactly, as a fault tree seen from the side of success, so a component may stand in it several times. Nothing is repaired.",
  example: () => example(`${PATH}/two-out-of-three.json`),
  takes: {},
  fields: () => [
    needed("Whole system", "/top", nameOf(known), "The block that stands for it."),
    timesField("When the chance of failure is wanted."),
    rows("Components", "/components", [
      ["Name", "name", text],
      ["Rate, 1/h", "rate", number],
      ["Or probability", "probability", number, "Of having failed, at any time."],
      LIFE_COLUMN,
    ]),
    rows(
      "Blocks",
      "/blocks",
      [
        ["Name", "name", text],
        [
          "Type",
          "type",
          choice("series", "parallel", ["kOutOfN", "k out of n"]),
          "The block works if all its inputs do, any does, or at least k do.",
        ],
        ["k", "k", number],
        ["Inputs", "inputs", namesOf(known), "Components and blocks, parted by commas."],
      ],
      { type: "series" },
    ),
  ],
  verdict: (answer, { top }) => failureVerdict(top, answer),
  figures: failureFigures,
  render: (answer, request, { follow }) => [
    blockDiagram("The blocks", request),
    failureTable(answer),
    unreliabilityCurve(PATH, answer, request, follow),
  ],
};
