// Keeps each form's work in this browser. IndexedDB holds files too, and has room for a fleet's.

const STORE = "drafts";

const done = (request) =>
  new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });

let database;

async function store(mode) {
  if (!database) {
    // Services under different prefixes of one host keep their drafts apart.
    const opening = indexedDB.open(`periodica ${new URL(".", document.baseURI).pathname}`);
    opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore(STORE));
    database = done(opening);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/** Returns nothing if there is no draft, or if the browser keeps none. */
export async function draftOf(name) {
  try {
    return await done((await store("readonly")).get(name));
  } catch {
    return undefined;
  }
}

/** Returns whether the browser has taken it. */
export async function keepDraft(name, draft) {
  try {
    const { transaction } = (await store("readwrite")).put(draft, name);
    transaction.commit();
    return await new Promise((resolve) => {
      transaction.addEventListener("complete", () => resolve(true));
      transaction.addEventListener("abort", () => resolve(false));
    });
  } catch {
    return false;
  }
}

export async function forgetDrafts() {
  await done((await store("readwrite")).clear());
}
