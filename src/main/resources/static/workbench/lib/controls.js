// The inputs of a form. Each is a function of the form and of the pointer that it edits.
import { el } from "./dom.js";
import { format, parse, words } from "./numbers.js";

function typed(spell, read, attributes = {}) {
  return (form, pointer, label) => {
    const value = form.get(pointer);
    const input = el("input", { "data-pointer": pointer, "aria-label": label, autocomplete: "off", ...attributes });
    input.value = value == null ? "" : spell(value);
    input.addEventListener("input", () => {
      const result = input.value.trim() === "" ? {} : read(input.value);
      input.dataset.fault = result.fault ?? "";
      // What is no number is sent as it is, so that the service refuses it and nothing is computed without it.
      form.set(pointer, result.fault ? input.value : result.value);
    });
    return input;
  };
}

export const number = typed((value) => format(value, 17), parse, { inputmode: "decimal", class: "number" });

export const text = typed(String, (value) => ({ value }));

export const names = typed(
  (list) => [list].flat().join(", "),
  (value) => ({ value: value.split(",").flatMap((name) => name.trim() || []) }),
  { class: "wide" },
);

/** A choice among constants. The first stands for the service's default if the field is absent. */
export function choice(...constants) {
  return (form, pointer, label) => {
    const given = String(form.get(pointer) ?? constants[0]);
    const current = constants.find((constant) => String(constant).toLowerCase() === given.toLowerCase()) ?? given;
    const all = [...new Set([...constants, current])];
    const spelled = (constant) => ({ true: "yes", false: "no" })[constant] ?? words(constant);
    const select = el(
      "select",
      { "data-pointer": pointer, "aria-label": label },
      all.map((constant) => el("option", { selected: constant === current }, spelled(constant))),
    );
    select.addEventListener("change", () => form.set(pointer, all[select.selectedIndex]));
    return select;
  };
}

const PARAMETERS = {
  exponential: { rate: "rate, 1/h" },
  weibull: { shape: "shape", scale: "scale, h" },
  lognormal: { mu: "mu, ln h", sigma: "sigma" },
  normal: { mean: "mean, h", sd: "sd, h" },
  gamma: { shape: "shape", scale: "scale, h" },
  mixture: {},
  competing: {},
};

/** A life law: its type, and that type's parameters or components. */
export function law(form, pointer, label) {
  const type = String(form.get(`${pointer}/type`)).toLowerCase();
  const select = el(
    "select",
    { "aria-label": label, "data-pointer": `${pointer}/type` },
    ["none", ...Object.keys(PARAMETERS)].map((name) => el("option", { selected: name === type }, name)),
  );
  select.addEventListener("change", () => {
    const compound = ["mixture", "competing"].includes(select.value);
    const blank = { type: select.value, ...(compound && { components: [{}, {}] }) };
    form.set(pointer, select.value === "none" ? undefined : blank);
    form.redraw(`${pointer}/type`);
  });
  const input = (at, caption, of) => el("label", {}, el("small", {}, caption), number(form, at, `${of}: ${caption}`));
  // A row of a table has no room for a threshold that is not in use.
  const threshold = type === "weibull" && (form.get(`${pointer}/threshold`) != null || !/\/\d/.test(pointer));
  const parameters = Object.entries({ ...PARAMETERS[type], ...(threshold && { threshold: "threshold, h" }) });
  const components = [form.get(`${pointer}/components`) ?? []].flat().map((_, index) => {
    const [at, name] = [`${pointer}/components/${index}`, `${label}, component ${index + 1}`];
    return el(
      "span",
      { class: "law" },
      type === "mixture" && input(`${at}/share`, "share", name),
      law(form, `${at}/life`, name),
    );
  });
  return el(
    "span",
    { class: "law", "data-pointer": pointer },
    select,
    parameters.map(([name, caption]) => input(`${pointer}/${name}`, caption, label)),
    components,
  );
}
