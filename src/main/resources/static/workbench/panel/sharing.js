// The fields that several views have in common, such as a fleet's files, and the workspace in which work belongs.
import { copyOf, get, set } from "../form/pointer.js";
import { examplePath, isExample } from "../lib/api.js";

/** @typedef {Record<string, any>} Request */
/** @typedef {Record<string, unknown>} Values Shared values by their names. An undefined value is an empty field. */
/** @typedef {"own" | "example" | "operator"} Workspace Only the views of a fleet have the second example. */

/**
 * @typedef {object} Work
 * @property {Request} request
 * @property {"own" | "example" | "edited"} origin Edited is an example that was changed.
 * @property {string[]} [notes] Warnings about the inputs, which are shown with them and go into the report.
 * @property {string} [notice] Something to tell the user until the next change.
 * @property {{file: File, reading: any}} [imported] The table from which the request was filled.
 * @property {{request: Request, automatic?: boolean}} [before] The request to compare with.
 * @property {string} [subject] The subject of the report.
 * @property {Record<string, string>} [remarks] What the user has written beside the result, by its place there.
 */

/**
 * @typedef {object} Sharing
 * @property {string} group The name of the views that share the fields.
 * @property {Record<string, string>} pointers Where this view's request has each shared value.
 * @property {(request: Request) => boolean} [appliesTo] Says whether a request uses them. By default, every request does.
 */

/** @typedef {{id: string, shared?: Sharing, blank?: Request, example: () => Promise<Request>, operator?: () => Promise<Request>}} Spec */

/** @type {(spec: Spec, workspace: Workspace) => Promise<Work>} Returns the work with which a workspace starts. */
export const firstWork = async (spec, workspace) =>
  workspace === "own"
    ? { request: copyOf(spec.blank ?? {}), origin: "own" }
    : { request: await (spec[workspace] ?? spec.example)(), origin: "example" };

/** @type {(work: Pick<Work, "before">) => Work["before"]} Returns the request that the user has chosen to compare with, if any. */
export const keptBefore = ({ before }) => (before?.automatic ? undefined : before);

/** @type {(spec: Spec) => string} */
export const groupOf = (spec) => spec.shared?.group ?? spec.id;

/** @type {(spec: Spec, request: Request) => boolean} */
export const usesShared = ({ shared }, request) => shared !== undefined && (shared.appliesTo?.(request) ?? true);

/** @type {(spec: Spec, request: Request) => [string, string][]} */
const pointersIn = (spec, request) => Object.entries((usesShared(spec, request) && spec.shared?.pointers) || {});

/** @type {(spec: Spec, request: Request) => Values} */
export const sharedIn = (spec, request) =>
  Object.fromEntries(pointersIn(spec, request).map(([name, pointer]) => [name, copyOf(get(request, pointer))]));

/**
 * Returns a copy of some work whose shared fields have the given values. Without values, they are left out.
 * @param {Spec} spec
 * @param {Work} work
 * @param {Values} values
 * @returns {Work}
 */
export function withShared(spec, work, values = {}) {
  const request = copyOf(work.request);
  for (const [name, pointer] of pointersIn(spec, request)) {
    set(request, pointer, copyOf(values[name]));
  }
  return { ...work, request };
}

/** @type {(value: unknown) => string | undefined} A file that comes back from the browser's store is another object. */
const fingerprint = (value) =>
  JSON.stringify(value instanceof File ? [value.name, value.size, isExample(value) || value.lastModified] : value);

/**
 * Returns those of some values that differ from the current ones.
 * @type {(values: Values, current: Values) => Values}
 */
export const differing = (values, current) =>
  Object.fromEntries(
    Object.entries(values).filter(([name, value]) => fingerprint(value) !== fingerprint(current[name])),
  );

/**
 * Returns the workspace for work that was saved or stored. Earlier releases let the example mix with the user's files.
 * Such work keeps its origin, so the page and the report still say that it began as an example.
 * @type {(work: Work) => Workspace}
 */
export function workspaceOf({ request, origin = "own", imported }) {
  const files = Object.values(request.files ?? {}).flat();
  if (files.some((file) => examplePath(file)?.startsWith("/operator/"))) {
    return "operator";
  }
  const hasOwnFile = imported || files.some((file) => !file.name.endsWith(" (edited)"));
  return !files.some(isExample) && (origin === "own" || hasOwnFile) ? "own" : "example";
}
