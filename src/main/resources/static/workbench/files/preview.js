// A table's cells as the service reads them. The answers are kept for as long as their file is.
import { send } from "../lib/api.js";
import { callOf } from "../lib/call.js";

const known = new WeakMap();

async function ask(file, options) {
  try {
    return await send(callOf("/tables/preview", { ...options, files: { file } }));
  } catch (error) {
    // One choice of a sheet or an encoding goes with all files of a request, and need not suit this one.
    if (options.sheet == null && options.encoding == null) {
      throw error;
    }
    return ask(file, { ...options, sheet: null, encoding: null });
  }
}

/** The options are those of /tables/preview. */
export function preview(file, options = {}) {
  const answers = known.get(file) ?? new Map();
  const key = JSON.stringify(options);
  known.set(file, answers);
  if (!answers.has(key)) {
    answers.set(key, ask(file, options));
    answers.get(key).catch(() => answers.delete(key));
  }
  return answers.get(key);
}
