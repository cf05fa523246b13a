// Reads and writes a request by the JSON pointers that the service's problems use.

const keys = (pointer) => pointer.split("/").slice(1);

export function get(request, pointer) {
  return keys(pointer).reduce((value, key) => value?.[key], request);
}

/** Sets a value, or removes it if it is undefined. */
export function set(request, pointer, value) {
  const path = keys(pointer);
  const last = path.pop();
  let holder = request;
  for (const key of path) {
    holder[key] ??= {};
    holder = holder[key];
  }
  if (value === undefined) {
    delete holder[last];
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
    return value === null ? [] : [at];
  }
  return Object.entries(value).flatMap(([key, part]) => uncovered(part, pointers, `${at}/${key}`));
}
