// Calls the public API. A call is {path, json}, or {path, file} with the file's name and its bytes in Base64.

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

const address = (call) => new URL(`api/v1${call.path}`, document.baseURI).href;
const contentType = (call) => (call.file ? "application/octet-stream" : "application/json");

export async function send(call, signal) {
  const response = await fetch(address(call), {
    method: "POST",
    headers: { "Content-Type": contentType(call), ...(token && { Authorization: `Bearer ${token}` }) },
    body: call.file ? Uint8Array.from(atob(call.file.base64), (byte) => byte.charCodeAt(0)) : JSON.stringify(call.json),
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
export function asCurl(call) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    `curl -sS ${quoted(address(call))}`,
    `-H ${quoted(`Content-Type: ${contentType(call)}`)}`,
    ...(token ? ['-H "Authorization: Bearer $TOKEN"'] : []),
    `--data-binary ${quoted(call.file ? `@./${call.file.name}` : JSON.stringify(call.json))}`,
  ].join(" \\\n  ");
}

export async function example(path) {
  const response = await fetch(`examples${path}`);
  return path.endsWith(".json") ? response.json() : response.blob();
}
