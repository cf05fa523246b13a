// Reads and writes a request by the JSON pointers that the service's problems use.

export const isPlain = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof File);

const keys = (pointer) => pointer.split("/").slice(1);

/** Returns a key of one of the service's pointers as it is written in the request or the answer. */
export const unescaped = (key) => key.replaceAll("~1", "/").replaceAll("~0", "~");

/** Returns a deep copy. A file cannot change and is not copied, so what is known of it stays known. */
export function copyOf(value) {
  if (Array.isArray(value)) {
    return value.map(copyOf);
  }
  const copied = () => Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
  return isPlain(value) ? copied() : value;
}

/** Returns JSON without its nulls, each of which the service takes as a field that is absent. */
export const withoutNulls = (value) => JSON.parse(JSON.stringify(value), (_, part) => part ?? undefined);

export function get(request, pointer) {
  return keys(pointer).reduce((value, key) => value?.[key], request);
}

/** These mean nothing when they are empty, and go with their last field. */
const OPTIONAL = ["files", "view", "grid", "alert", "uncertainty", "norms", "inspection", "report", "repeat"];

/** Sets a value, or removes it if it is undefined. */
export function set(request, pointer, value) {
  const path = keys(pointer);
  const last = path.pop();
  let holder = request;
  for (const key of path) {
    if (value === undefined && holder[key] == null) {
      return;
    }
    holder[key] ??= {};
    holder = holder[key];
  }
  if (value === undefined) {
    delete holder[last];
    if (OPTIONAL.includes(path.at(-1)) && Object.keys(holder).length === 0) {
      set(request, pointer.slice(0, pointer.lastIndexOf("/")), undefined);
    }
  } else {
    holder[last] = value;
  }
}

/** Returns the outermost parts of a value that none of the pointers leads to or into. */
export function uncovered(value, pointers, at = "") {
  if (pointers.includes(at)) {
    return [];
  }
  if (value === null || typeof value !== "object" || !pointers.some((pointer) => pointer.startsWith(`${at}/`))) {
    return value == null ? [] : [at];
  }
  return Object.entries(value).flatMap(([key, part]) => uncovered(part, pointers, `${at}/${key}`));
}
