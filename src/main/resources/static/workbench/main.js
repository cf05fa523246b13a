// Shows the view that the address names, loading each on first use.
import { useToken, whenRefused } from "./lib/api.js";
import { el } from "./lib/dom.js";

const NAMES = ["graph", "intervals", "records", "safety", "programme"];
const views = new Map();

async function create(name) {
  const root = el("div", { class: "view", id: `view-${name}`, hidden: true });
  document.querySelector("main").append(root);
  try {
    const module = await import(`./views/${name}.js`);
    return await module.mount(root, { open });
  } catch (error) {
    root.append(el("p", { class: "problem", role: "alert" }, `This view could not be loaded: ${error.message}`));
    return {};
  }
}

/** Shows a view, and returns what it offers to other views. */
function open(name) {
  if (!views.has(name)) {
    views.set(name, create(name));
  }
  if (location.hash !== `#${name}`) {
    history.pushState(null, "", `#${name}`);
  }
  for (const view of document.querySelectorAll(".view")) {
    view.hidden = view.id !== `view-${name}`;
  }
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  }
  return views.get(name);
}

function follow() {
  const name = NAMES.find((each) => `#${each}` === location.hash) ?? NAMES[0];
  history.replaceState(null, "", `#${name}`);
  open(name);
}

const signIn = document.getElementById("sign-in");
whenRefused(() => {
  signIn.hidden = false;
});
signIn.addEventListener("submit", (event) => {
  event.preventDefault();
  signIn.hidden = true;
  useToken(document.getElementById("token").value);
});
addEventListener("hashchange", follow);
follow();
