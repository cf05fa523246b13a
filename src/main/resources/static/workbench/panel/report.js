// The report: what a panel shows, as one HTML file that needs nothing else and runs no script.
import { fileName } from "../files/download.js";
import { asSaved, dataAddress } from "../files/saved.js";
import { VERSION } from "../version.js";
import { asCurl, resource } from "../lib/api.js";
import { el, fill, note, standInFor } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { withoutRows } from "../lib/wording.js";
import { fitTables } from "./paper.js";
import { provenanceSection } from "./provenance.js";

/** These have a section of their own in the report, or are of use on the screen alone. */
const LEFT_OUT = [
  ".verdict, .warning, .assumptions, .origin",
  "button, datalist, .form summary, .tools, .help, .on-screen, .katex-html, [hidden]",
].join();

/** A longer command would fill pages, and the saved request holds the same. */
const LONGEST_COMMAND = 6000;
const LONGEST_FOOTER = 100;

function valueIn(input) {
  if (input.type === "checkbox") {
    return input.checked ? "☑" : "☐";
  }
  const text = input.selectedOptions?.[0]?.text ?? input.value;
  return el(input.localName === "textarea" ? "pre" : "span", { class: "value" }, text);
}

/** Returns a copy with no controls in it. */
function still(node) {
  if (!(node instanceof Element)) {
    return node?.cloneNode?.();
  }
  if (standInFor(node)) {
    return still(standInFor(node)());
  }
  const blank = node.matches(".field") && node.querySelector(":scope > :is(input, textarea)")?.value === "";
  if (blank || node.matches(LEFT_OUT)) {
    return null;
  }
  if (node.matches("input, select, textarea")) {
    return valueIn(node);
  }
  const copy = node.matches("details, summary") ? el("div") : node.cloneNode(false);
  for (const name of [
    "id",
    "tabindex",
    "aria-describedby",
    ...(copy instanceof HTMLElement ? ["role", "aria-label"] : []),
  ]) {
    copy.removeAttribute(name);
  }
  return fill(copy, [...node.childNodes].map(still));
}

async function reproduction(spec, work, calls) {
  const link = async (label, saved, attributes) =>
    el(
      "a",
      {
        ...attributes,
        download: fileName(`${spec.title}.json`),
        href: await dataAddress(await asSaved(spec.path, { ...saved, before: undefined })),
      },
      label,
    );
  const command = async ([title, call]) => {
    const text = await asCurl(call);
    return [
      el("h3", {}, title),
      text.length > LONGEST_COMMAND
        ? note(`The call to ${call.path} is too long to print.`)
        : el("pre", { class: "command" }, text),
    ];
  };
  return [
    el(
      "p",
      {},
      "This file contains ",
      await link("the complete request", work, { id: "request" }),
      ", including its files. Drop the report on the workbench to compute it again. ",
      work.before && [
        await link("The request for the “before” result", { ...work, request: work.before.request }),
        " is also included. ",
      ],
      "To compute it from a shell, put any input files in the current folder and run these commands:",
    ),
    await Promise.all(calls.map(command)),
  ];
}

/** Returns the style that prints a text at the foot of each page. Every character is escaped, so that it stays text. */
function footer(text) {
  const escaped = [...text].slice(0, LONGEST_FOOTER).map((letter) => `\\${letter.codePointAt(0).toString(16)} `);
  return `@page { @bottom-left { font: 8pt sans-serif; content: "${escaped.join("")}" } }`;
}

async function loadStyles() {
  const sheets = await Promise.all(["content", "report"].map((name) => resource(`workbench/styles/${name}.css`)));
  return (await Promise.all(sheets.map((sheet) => sheet.text()))).join("\n");
}

/** They are loaded at once, so that a result can still be saved when the service has stopped. */
const styles = loadStyles().catch(() => undefined);

/** Puts a copy that fits on paper beside each part of the page that scrolls, and returns the copies. */
export function copiesForPrinting(page) {
  return [...page.querySelectorAll(".scroll:has(table, svg)")].map((node) => {
    const copy = fitTables(el("div", { class: "on-paper" }, still(node)));
    node.after(copy);
    return copy;
  });
}

/**
 * Takes a panel's spec, its work, its part of the `page`, the `calls` that it made, each as [title, call], and the
 * `answer` if it comes from one call. Without `withInputs`, the report has no file and no row of a file.
 */
export async function report({ spec, work, page, calls, answer, withInputs }) {
  const texts = (css) => [...new Set([...page.querySelectorAll(css)].map((node) => node.textContent))];
  const list = (items, otherwise) =>
    items.length > 0
      ? el(
          "ul",
          {},
          items.map((item) => el("li", {}, item)),
        )
      : el("p", {}, otherwise);
  const part = (title, ...content) => el("section", {}, el("h2", {}, title), content);
  const copies = (css) => [...page.querySelectorAll(css)].map(still);
  const title = work.subject ? `${spec.title}: ${work.subject}` : spec.title;

  const date = new Intl.DateTimeFormat("en-GB", { dateStyle: "long" }).format(new Date());
  const warnings = texts(".warning, .result .problem, .below .problem").map((text) =>
    withInputs ? text : withoutRows(text),
  );
  const opening = [
    el("h1", {}, title),
    note(
      `${date}. Periodica ${VERSION}. `,
      texts(".origin").map((text) => el("b", {}, text)),
    ),
    el("p", { class: "verdict" }, texts(".verdict")[0]),
  ];
  const cover = () =>
    el(
      "section",
      { class: "cover" },
      opening,
      warnings.length > 0 &&
        note(
          `Read these figures together with the section “Warnings”, which has ${counted(warnings.length, "entry", "entries")}.`,
        ),
      copies(".first-page"),
    );
  const labelled = (label) => {
    const found = copies(`section[aria-label="${label}"]`);
    return found.length > 0 && part(label, found);
  };
  // The page is copied before anything is waited for, so that all parts are of one moment.
  const body = el(
    "main",
    {},
    spec.sections ? cover() : opening,
    part("Warnings", list(warnings, "None.")),
    spec.sections
      ? [withInputs && copies(".changes"), spec.sections.map(labelled)]
      : part("Results", copies(".outputs, .below")),
    withInputs && part("Inputs", copies(".form, .reading")),
    part(
      "Method and assumptions",
      el("p", {}, spec.method),
      el("h3", {}, "Assumptions"),
      list(
        texts(".assumptions li"),
        "The result assumes that the inputs are correct, and that the method above applies.",
      ),
    ),
  );
  fitTables(body);
  if (answer?.provenance) {
    body.append(part("Provenance", provenanceSection(answer)));
  }
  if (withInputs) {
    body.append(part("The request", await reproduction(spec, work, calls)));
  }
  const head = [
    '<meta charset="utf-8">',
    `<meta name="generator" content="Periodica ${VERSION}">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    el("title", {}, `${title}, ${date}`).outerHTML,
    `<style>${(await styles) ?? (await loadStyles())}${footer([title, answer?.asOf].filter(Boolean).join(", "))}</style>`,
  ];
  const html = `<!doctype html>\n<html lang="en"><head>${head.join("\n")}</head><body>${body.outerHTML}</body></html>`;
  return new Blob([html], { type: "text/html" });
}
