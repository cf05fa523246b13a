// The control for a life law.
import { el } from "../lib/dom.js";
import { termOf } from "../lib/wording.js";
import { number } from "./controls.js";

const PARAMETERS = {
  exponential: { rate: "rate, 1/h" },
  weibull: { shape: "shape", scale: "scale, h" },
  lognormal: { mu: "mu, ln h", sigma: "sigma" },
  normal: { mean: "mean, h", sd: "standard deviation, h" },
  gamma: { shape: "shape", scale: "scale, h" },
  mixture: {},
  competing: {},
};

/** A life law: its type, and that type's parameters or components. */
export function law(form, pointer, label) {
  const type = String(form.get(`${pointer}/type`)).toLowerCase();
  const select = el(
    "select",
    { "aria-label": `${label}: type`, "data-pointer": `${pointer}/type` },
    ["none", ...Object.keys(PARAMETERS)].map((name) =>
      el("option", { value: name, selected: name === type }, termOf(name)),
    ),
  );
  select.addEventListener("change", () => {
    const compound = ["mixture", "competing"].includes(select.value);
    const blank = { type: select.value, ...(compound && { components: [{}, {}] }) };
    // An arrow key passes through the other types, and must not erase the parameters of this one.
    form.remembered.set(`${pointer} ${type}`, form.get(pointer));
    form.set(
      pointer,
      select.value === "none" ? undefined : (form.remembered.get(`${pointer} ${select.value}`) ?? blank),
    );
    form.redraw(`${pointer}/type`);
  });
  const input = (at, forHours, of) => {
    const caption = form.inUnit(forHours);
    form.labels.add(at, caption);
    return el("label", {}, el("small", {}, caption), number(form, at, `${of}: ${caption}`));
  };
  // A row of a table has no room for a threshold that is not in use.
  const threshold = type === "weibull" && (form.get(`${pointer}/threshold`) != null || !/\/\d/.test(pointer));
  const parameters = Object.entries({ ...PARAMETERS[type], ...(threshold && { threshold: "threshold, h" }) });
  const components = [form.get(`${pointer}/components`) ?? []].flat().map((_, index) => {
    const [at, name] = [`${pointer}/components/${index}`, `${label}, component ${index + 1}`];
    return el(
      "span",
      { class: "law" },
      type === "mixture" && input(`${at}/share`, "fraction", name),
      law(form, `${at}/life`, name),
    );
  });
  return el(
    "span",
    { class: "law", role: "group", "aria-label": label, "data-pointer": pointer },
    select,
    parameters.map(([name, caption]) => input(`${pointer}/${name}`, caption, label)),
    components,
  );
}
