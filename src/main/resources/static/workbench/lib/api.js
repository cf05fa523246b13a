// Calls the public API. A call is {path, json}, or {path, query, parts} with each part as [name, file].

const events = new EventTarget();
let token = "";

/** A request that the service refused. */
export class Problem extends Error {
  constructor(detail, errors = [], status = undefined) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}

/** Returns the faults that an error lists, or else its message as the only fault. */
export const faultsOf = (error) =>
  error instanceof Problem && error.errors.length > 0 ? error.errors : [{ detail: error.message }];

export function useToken(text) {
  token = text.trim().replace(/^bearer\s+/i, "");
  events.dispatchEvent(new Event("token"));
}

export const whenRefused = (listener) => events.addEventListener("refused", listener);
export const whenSignedIn = (listener, options) => events.addEventListener("token", listener, options);

/** Fetches an address of the service, and says in plain words if no answer comes. */
async function reach(url, options = {}) {
  try {
    return await fetch(url, options);
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw new Error(
      "The service cannot be reached. Check that it is running and that your network connection works, and then try again. Your inputs are kept.",
      { cause },
    );
  }
}

/** Returns a file of the page itself, such as an example or a style sheet. */
export async function resource(path) {
  const response = await reach(path);
  if (!response.ok) {
    throw new Error(`The service answered with status ${response.status}. Try again later.`);
  }
  return response;
}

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
  const response = await reach(address(call), {
    ...options,
    headers: { ...headers, ...(token && { Authorization: `Bearer ${token}` }) },
    signal,
  });
  const answer = await response.json().catch(() => null);
  if (response.status === 401) {
    events.dispatchEvent(new Event("refused"));
  }
  if (!response.ok || answer === null) {
    throw new Problem(
      answer?.detail ?? `The service answered with status ${response.status}.`,
      answer?.errors,
      response.status,
    );
  }
  return answer;
}

/** Returns the call as a command for a POSIX shell. The token is left to a variable, so the text can be shared. */
export async function asCurl(call) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  // An example's files go to a new folder, so that they replace no file of the user's with the same name.
  const examples = (call.parts ?? []).flatMap(([, file]) => examplePath(file) ?? []);
  const copyOf = (path) => `$folder/${path.split("/").pop()}`;
  const downloads = examples.map(
    (path) => `curl -sSf -o "${copyOf(path)}" ${quoted(new URL(`examples${path}`, document.baseURI).href)} &&\n`,
  );
  const part = async ([name, file]) => {
    if (examplePath(file)) {
      return `-F ${quoted(`${name}=@`)}"${copyOf(examplePath(file))}"`;
    }
    // What was typed or pasted on the page is in no file that curl could find.
    return isTyped(file)
      ? `--form-string ${quoted(`${name}=${await file.text()}`)}`
      : `-F ${quoted(`${name}=@"./${file.name.replace(/["\\]/g, "\\$&")}"`)}`;
  };
  const body = call.parts
    ? await Promise.all(call.parts.map(part))
    : ["-H 'Content-Type: application/json'", `--data-binary ${quoted(JSON.stringify(call.json))}`];
  const command = [
    `curl -sS ${quoted(address(call))}`,
    ...(token ? ['-H "Authorization: Bearer $TOKEN"'] : []),
    ...body,
  ];
  return [examples.length > 0 ? "folder=$(mktemp -d) &&\n" : "", ...downloads, command.join(" \\\n  ")].join("");
}

// A file's media type is of no use to the service, so it can say where the file came from.
const TYPED = "text/x-typed";
const EXAMPLE = "application/x-example";

export const typedFile = (name, text) => new File([text], name, { type: TYPED });
const isTyped = (file) => file.type === TYPED;
export const isExample = (file) => file.type.startsWith(EXAMPLE);
export const examplePath = (file) => /^application\/x-example;path="((?:\/[\w-]+)+\.\w+)"$/.exec(file.type)?.[1];

/** Returns a file of examples/, parsed if it is JSON. */
export async function example(path) {
  const response = await resource(`examples${path}`);
  return path.endsWith(".json")
    ? response.json()
    : new File([await response.blob()], path.slice(path.lastIndexOf("/") + 1), { type: `${EXAMPLE};path="${path}"` });
}
