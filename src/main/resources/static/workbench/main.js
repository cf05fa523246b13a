// Shows the view that the address names, and takes the files that are dropped on the page.
import { MENU, SPECS } from "./catalogue.js";
import { Intake } from "./files/intake.js";
import { copiesOf } from "./files/slot.js";
import { useToken, whenRefused } from "./lib/api.js";
import { whenReloaded } from "./lib/autosave.js";
import { el, fill } from "./lib/dom.js";
import { focusNear } from "./lib/focus.js";
import { forgetDrafts } from "./lib/storage.js";
import { migrateDrafts } from "./panel/migration.js";
import { Panel } from "./panel/panel.js";
import { copiesForPrinting } from "./panel/report.js";
import { startPage } from "./views/start.js";

const START = "start";
const byId = (id) => document.getElementById(id);
const intake = new Intake(SPECS, open, () => shown);
const workbench = { open, take: (...given) => intake.take(...given) };

/** If the migration fails, the old drafts stay stored, and the views still open. */
const migration = migrateDrafts(SPECS).catch(reportError);

/** By id, each view that has been shown. */
const views = new Map();

/** The promise of the view in sight. */
let shown;

function create(id) {
  const spec = SPECS.find((each) => each.id === id);
  const place = spec ? new Panel(spec, workbench) : startPage(workbench);
  document.querySelector("main").append(el("div", { class: "view", id: `view-${id}` }, place.root));
  return place;
}

function showMenu(id) {
  const link = (label, to, current) => el("a", { href: `#${to}`, "aria-current": current }, label);
  const holds = (group) => Object.values(group).some((spec) => spec.id === id);
  const siblings = Object.entries(Object.values(MENU).find(holds) ?? {});
  fill(
    byId("subjects"),
    link("Start", START, id === START && "page"),
    Object.entries(MENU).map(([label, group]) => link(label, Object.values(group)[0].id, holds(group) && "true")),
  );
  fill(
    byId("views"),
    siblings.length > 1 && siblings.map(([label, spec]) => link(label, spec.id, spec.id === id && "page")),
  );
}

/** Shows a view, in a given workspace or else in the one that it showed last, and returns its panel. */
function open(id, workspace) {
  if (!views.has(id)) {
    views.set(id, create(id));
  }
  if (location.hash !== `#${id}`) {
    history.pushState(null, "", `#${id}`);
    scrollTo(0, 0);
  }
  const left = document.activeElement.closest(".view");
  for (const view of document.querySelectorAll(".view")) {
    view.hidden = view.id !== `view-${id}`;
  }
  showMenu(id);
  const place = views.get(id);
  if (left?.hidden) {
    focusNear(place.root);
  }
  shown = migration.then(() => place.refresh?.(workspace)).then(() => place);
  return shown;
}

function follow() {
  const id = SPECS.find((spec) => `#${spec.id}` === location.hash)?.id ?? START;
  history.replaceState(null, "", `#${id}`);
  open(id);
}

/** A file that is dropped on a slot is meant for that. Of any other, and of several, the content decides. */
async function drop(event) {
  if (event.dataTransfer.files.length === 0) {
    return;
  }
  event.preventDefault();
  const slot = event.target.closest?.("[data-slot]")?.dataset.slot;
  const [files, place] = await Promise.all([copiesOf(event.dataTransfer.files).catch(() => null), shown]);
  if (files) {
    intake.take(files, place, files.length === 1 ? slot : undefined);
  } else {
    place.notice.refuse("The dropped item cannot be read. If it is a folder, drop the files in it instead.");
  }
}

whenRefused(() => {
  byId("sign-in").hidden = false;
});
byId("sign-in").addEventListener("submit", async (event) => {
  event.preventDefault();
  byId("sign-in").hidden = true;
  useToken(byId("token").value);
  focusNear((await shown).root);
});
byId("forget").addEventListener("click", async () => {
  if (confirm("Do you want to delete the drafts of all views, including their files, from this browser?")) {
    await forgetDrafts();
    location.reload();
  }
});
// A tab that is out of sight does not compute until it is seen again.
const refreshIfSeen = async () => !document.hidden && (await shown).catchUp?.();
whenReloaded(refreshIfSeen);
document.addEventListener("visibilitychange", refreshIfSeen);
// Without this, a button whose work fails would seem to do nothing.
addEventListener("unhandledrejection", ({ reason }) =>
  views.get(location.hash.slice(1))?.notice.refuse(reason.message),
);
addEventListener("beforeprint", () => {
  const copies = copiesForPrinting(document.querySelector(".view:not([hidden])"));
  addEventListener("afterprint", () => copies.map((copy) => copy.remove()), { once: true });
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", drop);
addEventListener("hashchange", follow);
follow();
