// A form beside its result, recomputed on every edit, with a request that can be saved and opened.
import { Computation } from "./computation.js";
import { button, el } from "./dom.js";
import { download, fileButton } from "./files.js";
import { Form } from "./form.js";

/**
 * `render` draws an answer; `edited` hears of each new request; `toCall` is for a request that is not sent as JSON.
 * A saved file is {path, request}, like a line of a batch. A bare request opens too.
 */
export function panel({ title, result, path, request, fields, render, edited, toCall }) {
  const form = new Form(fields, () => {
    const snapshot = structuredClone(form.request);
    computation.run(toCall ? toCall(snapshot) : { path, json: snapshot });
    edited?.(snapshot);
  });
  const computation = new Computation(result, render, (faults) => form.mark(faults));
  const notice = el("p", { class: "problem", role: "alert", hidden: true });

  function save() {
    download(
      `${title}.json`,
      new Blob([JSON.stringify({ path, request: form.request }, null, 2)], { type: "application/json" }),
    );
  }

  async function open(file) {
    const before = form.request;
    try {
      const saved = JSON.parse(await file.text());
      if (saved.path !== undefined && saved.path !== path) {
        throw new Error(`it holds a request for ${saved.path}, and this form is for ${path}`);
      }
      form.load(saved.path === undefined ? saved : saved.request);
      notice.hidden = true;
    } catch (error) {
      form.load(before);
      notice.textContent = `${file.name} could not be opened: ${error.message}`;
      notice.hidden = false;
    }
  }

  const tools = el("div", { class: "tools" }, button("Save request", save), fileButton("Open request", ".json", open));
  const inputs = el(
    "div",
    { class: "inputs" },
    el("div", { class: "heading" }, el("h2", {}, title), tools),
    notice,
    form.root,
  );
  form.load(request);
  return {
    form,
    root: el("article", { class: "panel", "aria-label": title }, inputs, computation.root),
  };
}
