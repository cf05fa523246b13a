// The saved form of a request: {path, request}, like a line of a batch, with each file as {name, base64}.
// Beside them may stand the report's `subject` and `remarks`, `view` with the page's own settings, `notes` from an import, `origin`,
// and `comparedWith`, which has the `request` and the `view` of the result that was kept as “before”.

import { withoutNulls } from "../form/pointer.js";
import { inCurrentForm } from "../lib/former.js";
import { keptBefore } from "../panel/sharing.js";

export function dataAddress(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}

/** Returns a file's text, in UTF-16 if its first bytes say so. */
export async function textOf(blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

async function packed(file) {
  const address = await dataAddress(file);
  return { name: file.name, type: file.type, base64: address.slice(address.indexOf(";base64,") + 8) };
}

function unpacked({ name, type, base64 }) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
  return new File([bytes], name, { type });
}

async function withEachFile(files, change) {
  const each = async ([part, given]) => [
    part,
    await (Array.isArray(given) ? Promise.all(given.map(change)) : change(given)),
  ];
  return Object.fromEntries(await Promise.all(Object.entries(files).map(each)));
}

async function packedRequest({ files, view, ...request }) {
  return { request: { ...request, files: files && (await withEachFile(files, packed)) }, view };
}

export async function asSaved(path, { request, notes, origin, subject, remarks, before }) {
  const saved = {
    path,
    ...(await packedRequest(request)),
    subject,
    remarks,
    comparedWith: keptBefore({ before }) && (await packedRequest(before.request)),
    notes: notes?.length > 0 ? notes : undefined,
    origin: origin === "own" ? undefined : origin,
  };
  return new Blob([JSON.stringify(saved, null, 2)], { type: "application/json" });
}

/** Version 1 had one `file`, of records, and kept the lists among its options as texts. */
function fromVersion1({ file, ...request }) {
  for (const key of ["distributions", "ages", "failureValues", "suspensionValues"]) {
    if (typeof request[key] === "string") {
      const items = request[key].split(",").flatMap((item) => item.trim() || []);
      request[key] = items.map((item) => (key === "ages" && Number.isFinite(Number(item)) ? Number(item) : item));
    }
  }
  return { ...request, files: { records: file } };
}

async function unpackedRequest({ request: given, view }) {
  if (given?.constructor !== Object) {
    throw new Error("It does not contain a request.");
  }
  const request = given.file?.base64 === undefined ? given : fromVersion1(given);
  if (request.files) {
    request.files = await withEachFile(request.files, unpacked);
  }
  return view ? { ...request, view } : request;
}

/** A report links to its request, and then to that of the result with which it is compared. */
function requestsIn(text) {
  const start = /^<!doctype html>/.test(text) ? text.indexOf('<a id="request" ') : -1;
  if (start < 0 && text.startsWith("<!doctype html>")) {
    throw new Error("This report was saved without its input files, so it cannot be computed again.");
  }
  const links =
    start < 0 ? [] : [...text.slice(start).matchAll(/<a [^>]*?href="data:application\/json;base64,([^"]*)"/g)];
  return Promise.all(links.length > 0 ? links.map(([, base64]) => textOf(unpacked({ base64 }))) : [text]);
}

/** Reads a saved request, a bare one, or the one in a report. A bare one has no `path`. */
export async function fromSaved(text) {
  const [json, second] = (await requestsIn(text)).map((each) => withoutNulls(JSON.parse(each)));
  if (json?.path === undefined || json.before !== undefined) {
    return { request: await unpackedRequest({ request: json }), origin: "own" };
  }
  const before = second ?? json.comparedWith;
  return inCurrentForm({
    path: String(json.path).replace(/^\/api\/v1/, ""),
    request: await unpackedRequest(json),
    subject: json.subject && String(json.subject),
    remarks: json.remarks && Object.fromEntries(Object.entries(json.remarks).map(([key, text]) => [key, String(text)])),
    notes: [json.notes ?? []].flat().map(String),
    origin: json.origin === "example" || json.origin === "edited" ? json.origin : "own",
    before: before && { request: await unpackedRequest(before) },
  });
}
