// What this browser keeps for the page. IndexedDB holds files too, and has room for a fleet's.

const STORE = "drafts";

/** Services under different prefixes of one host keep their drafts apart. */
export const DATABASE = `periodica ${new URL("../..", import.meta.url).pathname}`;

/** What the browser has refused to store can still be read until the page is closed. */
const refused = new Map();

const done = (request) =>
  new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });

let database;

async function store(mode) {
  if (!database) {
    const opening = indexedDB.open(DATABASE);
    opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore(STORE));
    database = done(opening);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/** Returns nothing if there is no such key, or if the browser keeps nothing. */
export async function stored(key) {
  if (refused.has(String(key))) {
    return refused.get(String(key));
  }
  try {
    return await done((await store("readonly")).get(key));
  } catch {
    return undefined;
  }
}

async function write(entries) {
  try {
    const shelf = await store("readwrite");
    for (const [key, value] of entries) {
      if (value === undefined) {
        shelf.delete(key);
      } else {
        shelf.put(value, key);
      }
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

/** Takes entries of [key, value], and returns whether the browser has kept them. An undefined value deletes its key. */
export async function keepStored(entries) {
  const kept = await write(entries);
  for (const [key, value] of entries) {
    if (kept) {
      refused.delete(String(key));
    } else {
      refused.set(String(key), value);
    }
  }
  return kept;
}

export async function forgetDrafts() {
  await done((await store("readwrite")).clear());
}
