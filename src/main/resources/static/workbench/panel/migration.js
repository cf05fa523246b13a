// Turns the drafts of release 1.1.0 into the current format. That release had one workspace, and each view had its
// own copy of a fleet's files.
import { inCurrentForm } from "../lib/former.js";
import { keepStored, stored } from "../lib/storage.js";
import { sharedKey, shownKey, stepsKey, workKey } from "./keys.js";
import { differing, groupOf, sharedIn, withShared, workspaceOf } from "./sharing.js";

/** @import {Spec, Work, Workspace} from "./sharing.js" */
/** @typedef {{spec: Spec, works: Work[]}} OldDraft The present work of a view, and then its earlier work. */
/** @typedef {[string[], unknown]} Entry */

const OLD_KEYS = ["work", "earlier"];

const COPY_DIFFERED =
  "This view had its own copy of the fleet's files and their settings, which differed from those in another view. " +
  "The views now share one set. Press Undo to use the copy of this view again.";

/**
 * Returns the entries of one workspace of a group. The shared values come from the first view that has any.
 * @param {string} group
 * @param {Workspace} workspace
 * @param {OldDraft[]} drafts
 * @returns {Entry[]}
 */
function entriesOf(group, workspace, drafts) {
  const own = drafts
    .map(({ spec, works }) => ({ spec, works: works.filter((work) => workspaceOf(work) === workspace) }))
    .filter(({ works }) => works.length > 0);
  const copies = own.map(({ spec, works }) => sharedIn(spec, works[0].request));
  const hasValues = (/** @type {object} */ copy) => Object.values(copy).some((value) => value !== undefined);
  const shared = Object.assign({}, ...copies.filter(hasValues).reverse());
  const views = own.flatMap(({ spec, works }, k) => {
    const differs = hasValues(copies[k]) && Object.keys(differing(copies[k], shared)).length > 0;
    const steps = works
      .slice(differs ? 0 : 1)
      .map((work) => ({ work: withShared(spec, work), shared: sharedIn(spec, work.request) }));
    return /** @type {Entry[]} */ ([
      [workKey(spec.id, workspace), { ...withShared(spec, works[0]), notice: differs ? COPY_DIFFERED : undefined }],
      [stepsKey(spec.id, workspace), steps.reverse()],
    ]);
  });
  return hasValues(shared) ? [...views, [sharedKey(group, workspace), shared]] : views;
}

/**
 * Returns the entries that take the place of some old drafts.
 * @param {OldDraft[]} drafts
 * @returns {Entry[]}
 */
export function migrated(drafts) {
  return [...new Set(drafts.map(({ spec }) => groupOf(spec)))].flatMap((group) => {
    const members = drafts
      .filter(({ spec }) => groupOf(spec) === group)
      .map(({ spec, works }) => ({ spec, works: works.map(inCurrentForm) }));
    const showedOwn = members.some(({ works }) => workspaceOf(works[0]) === "own");
    return [
      ...entriesOf(group, "own", members),
      ...entriesOf(group, "example", members),
      [shownKey(group), showedOwn ? "own" : "example"],
    ];
  });
}

/**
 * Migrates any old drafts in this browser. The new entries are written and the old ones deleted in one transaction.
 * @param {Spec[]} specs
 */
export async function migrateDrafts(specs) {
  const found = await Promise.all(
    specs.map(async (spec) => {
      const [work, earlier = []] = await Promise.all(OLD_KEYS.map((key) => stored([spec.id, key])));
      return work ? [{ spec, works: [work, ...earlier] }] : [];
    }),
  );
  const drafts = found.flat();
  if (drafts.length > 0) {
    const deleted = drafts.flatMap(({ spec }) => OLD_KEYS.map((key) => [[spec.id, key], undefined]));
    await keepStored([...migrated(drafts), ...deleted]);
  }
}
