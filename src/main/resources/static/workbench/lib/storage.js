// What this browser keeps for the page. IndexedDB holds files too, and has room for a fleet's.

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

/** Returns nothing if there is no such key, or if the browser keeps nothing. */
export async function stored(key) {
  try {
    return await done((await store("readonly")).get(key));
  } catch {
    return undefined;
  }
}

/** Takes entries of [key, value], and returns whether the browser has kept them. */
export async function keepStored(entries) {
  try {
    const shelf = await store("readwrite");
    for (const [key, value] of entries) {
      shelf.put(value, key);
    }
    shelf.transaction.commit();
    return await new Promise((resolve) => {
      shelf.transaction.addEventListener("complete", () => resolve(true));
      shelf.transaction.addEventListener("abort", () => resolve(false));
    });
  } catch {
    return false;
  }
}

export async function forgetDrafts() {
  await done((await store("readwrite")).clear());
}
