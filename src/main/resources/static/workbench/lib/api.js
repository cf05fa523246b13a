// Calls the public API. A call is {path, json}, or {path, query, parts} with each part as [name, file].

const events = new EventTarget();
let token = "";

/** A request that the service, or the network, refused. */
export class Problem extends Error {
  constructor(detail, errors = []) {
    super(detail);
    this.errors = errors;
  }
}

export function useToken(text) {
  token = text.trim().replace(/^bearer\s+/i, "");
  events.dispatchEvent(new Event("token"));
}

export const whenRefused = (listener) => events.addEventListener("refused", listener);
export const whenSignedIn = (listener) => events.addEventListener("token", listener);

function address({ path, query }) {
  const url = new URL(`api/v1${path}`, document.baseURI);
  url.search = query ?? "";
  return url.href;
}

function content({ json, parts }) {
  if (json) {
    return { method: "POST", body: JSON.stringify(json), headers: { "Content-Type": "application/json" } };
  }
  if (!parts) {
    return { method: "GET" };
  }
  const body = new FormData();
  for (const [name, file] of parts) {
    body.append(name, file);
  }
  return { method: "POST", body };
}

/** Sends a call; one with neither JSON nor parts is a GET. */
export async function send(call, signal) {
  const { headers, ...options } = content(call);
  const response = await fetch(address(call), {
    ...options,
    headers: { ...headers, ...(token && { Authorization: `Bearer ${token}` }) },
    signal,
  });
  const answer = await response.json().catch(() => null);
  if (response.status === 401) {
    events.dispatchEvent(new Event("refused"));
  }
  if (!response.ok || answer === null) {
    throw new Problem(answer?.detail ?? `The service answered with status ${response.status}.`, answer?.errors);
  }
  return answer;
}

/** Returns the call as a command for a POSIX shell. The token is left to a variable, so the text can be shared. */
export async function asCurl(call) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  // What was typed or pasted on the page is in no file that curl could find.
  const part = async ([name, file]) =>
    isTyped(file)
      ? `--form-string ${quoted(`${name}=${await file.text()}`)}`
      : `-F ${quoted(`${name}=@"./${file.name.replace(/["\\]/g, "\\$&")}"`)}`;
  const body = call.parts
    ? await Promise.all(call.parts.map(part))
    : ["-H 'Content-Type: application/json'", `--data-binary ${quoted(JSON.stringify(call.json))}`];
  return [`curl -sS ${quoted(address(call))}`, ...(token ? ['-H "Authorization: Bearer $TOKEN"'] : []), ...body].join(
    " \\\n  ",
  );
}

// A file's media type is of no use to the service, so it can say where the file came from.
const TYPED = "text/x-typed";
const EXAMPLE = "application/x-example";

export const typedFile = (name, text) => new File([text], name, { type: TYPED });
const isTyped = (file) => file.type === TYPED;
export const isExample = (file) => file.type === EXAMPLE;

/** Returns a file of examples/, parsed if it is JSON. */
export async function example(path) {
  const response = await fetch(`examples${path}`);
  return path.endsWith(".json")
    ? response.json()
    : new File([await response.blob()], path.slice(path.lastIndexOf("/") + 1), { type: EXAMPLE });
}
