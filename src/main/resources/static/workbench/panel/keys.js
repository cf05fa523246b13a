// The keys under which the browser stores drafts.

/** @import {Workspace} from "./sharing.js" */

/** @type {(view: string, workspace: Workspace) => string[]} The work of a view, without its shared values. */
export const workKey = (view, workspace) => [view, workspace, "work"];

/** @type {(view: string, workspace: Workspace) => string[]} The steps that Undo can take back. */
export const stepsKey = (view, workspace) => [view, workspace, "steps"];

/** @type {(group: string, workspace: Workspace) => string[]} The values that a group of views shares. */
export const sharedKey = (group, workspace) => [group, workspace, "shared"];

/** @type {(group: string) => string[]} The workspace that a group of views shows. */
export const shownKey = (group) => [group, "shown"];
