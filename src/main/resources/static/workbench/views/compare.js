// Two requests for one route, each in that route's own form, and what differs between their answers.
import { table } from "../figures/results.js";
import { action, needed, section } from "../form/form.js";
import { copyOf, unescaped } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { beforeAndAfter, comparable } from "../panel/changes.js";
import { el } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";

/** The same inputs in another order can give results that differ by this much, in relative terms. */
const ROUNDING = 1e-13;

/** Returns all texts in a value, among which are the names that the user gave. */
const textsIn = (value) => (typeof value === "object" ? Object.values(value ?? {}).flatMap(textsIn) : [value]);

/** Spells a pointer into the answers. The keys of the API become words, and the user's names stay as they are. */
function placeIn(pointer, names) {
  const keys = pointer.split("/").slice(1).map(unescaped);
  return keys.map((key) => (/^[a-z]\w*$/.test(key) && !names.has(key) ? termOf(key) : key)).join(", ");
}

function allDifferences({ changes, otherChanges, added, removed }, request) {
  const names = new Set(textsIn(request));
  return [
    ...removed.map((pointer) => [pointer, "present", "absent", "removed"]),
    ...added.map((pointer) => [pointer, "absent", "present", "added"]),
    ...Object.entries({ ...changes, ...otherChanges }).map(([pointer, { before, after, ratio }]) => [
      pointer,
      before,
      after,
      ratio,
    ]),
  ]
    .filter(
      ([pointer, , , ratio]) =>
        !/\/(warnings|assumptions|percentiles)\//.test(pointer) && !(Math.abs(ratio - 1) < ROUNDING),
    )
    .map(([pointer, ...cells]) => [placeIn(pointer, names), ...cells]);
}

/** Returns the spec of the comparison of any of the others. */
export function comparison(specs) {
  const specOf = ({ path }) => specs.find((spec) => [spec.path, `/api/v1${spec.path}`].includes(path));

  function route(form, pointer, label) {
    const select = el(
      "select",
      { "data-pointer": pointer, "aria-label": label },
      el("option", {}, specOf(form.request) ? "" : form.request.path),
      specs.map((spec) => el("option", { selected: spec === specOf(form.request) }, spec.title)),
    );
    select.addEventListener("change", () => {
      const { path, blank = {} } = specs[select.selectedIndex - 1] ?? {};
      const { before, after, view } = form.request;
      // An arrow key passes through the other analyses, so the inputs of each are kept for when it is chosen again.
      const isBlank = [before, after].every(
        (side) => JSON.stringify(side ?? {}) === JSON.stringify(specOf(form.request)?.blank ?? {}),
      );
      const { [path]: kept, ...others } = {
        ...view?.others,
        ...(!isBlank && { [specOf(form.request)?.path]: { before, after } }),
      };
      form.setAll([
        ["/path", path],
        ["/before", kept?.before ?? copyOf(blank)],
        ["/after", kept?.after ?? copyOf(blank)],
        ["/view/others", Object.keys(others).length > 0 ? others : undefined],
      ]);
      form.redraw(pointer);
    });
    return select;
  }

  const copy = action("Copy “before” to “after”", (request) => {
    request.after = copyOf(request.before);
  });

  /** A part's answer is its lives alone, without the fit that its view adds. */
  const summarised = (request) => (specOf(request)?.id === "part" ? undefined : specOf(request));

  return {
    id: "compare",
    title: "Comparison",
    result: "Before and after",
    path: "/compare",
    keys: "path before after match",
    method:
      "Both requests are computed with the same analysis, and their results are compared value by value. The entries of lists are paired by their names or times.",
    example: () => example("/study/improvement.json"),
    takes: {},
    reconcile(unedited, request) {
      // A copy of the other side is a whole request, and not an edit of the request that it replaces.
      const isCopy = JSON.stringify(request.before) === JSON.stringify(request.after);
      const reconcile = unedited.path === request.path && !isCopy && specOf(request)?.reconcile;
      const sides = reconcile
        ? ["before", "after"].map((side) => reconcile(unedited[side] ?? {}, request[side] ?? {}))
        : [];
      const notes = sides.flatMap((side) => side.notes ?? []);
      return { notes, notice: notes[0] ?? sides.find((side) => side.notice)?.notice };
    },
    fields: (request) => [
      needed(
        "Analysis to compare",
        "/path",
        route,
        "This view does not accept data files. To compare results from files, use the button Keep as “before” in the view of that analysis.",
      ),
      () => [
        el(
          "p",
          { class: "note", "data-pointer": "/view/others" },
          request.view?.others && "The inputs of the other analyses are kept, and return when you choose them again.",
        ),
        el("span", { "data-pointer": "/match" }),
      ],
      specOf(request) && [
        section("Before", "/before", specOf(request).fields(request.before ?? {})),
        copy,
        section("After", "/after", specOf(request).fields(request.after ?? {})),
      ],
    ],
    async solve(request, post) {
      const answer = await post("/compare", { ...request, match: "name" });
      const ofBoth = (key) =>
        ["before", "after"].flatMap((side) =>
          [answer[side], answer[side].assessment]
            .flatMap((each) => each?.[key] ?? [])
            .map(({ message, severity }) => ({
              severity,
              message: key === "warnings" ? `${side === "before" ? "Before" : "After"}: ${message}` : message,
            })),
        );
      return { ...answer, warnings: ofBoth("warnings"), assumptions: ofBoth("assumptions") };
    },
    verdict(answer, request) {
      const spec = summarised(request);
      return spec
        ? `Before: ${spec.verdict(answer.before, request.before)} After: ${spec.verdict(answer.after, request.after)}`
        : `The results differ in ${counted(allDifferences(answer, request).length, "value")}.`;
    },
    figures: () => [],
    render(answer, request) {
      const spec = summarised(request);
      const summary = (side) => comparable(spec, answer[side], request[side]);
      return [
        spec && beforeAndAfter(summary("before"), summary("after")),
        table(
          "All differences",
          ["Result", "Before", "After", "Ratio, after / before"],
          allDifferences(answer, request),
        ),
      ];
    },
  };
}
