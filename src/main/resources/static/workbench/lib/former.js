// Earlier wordings and settings that users' spreadsheets, saved requests and drafts may still contain.
// When you reword a column header of a form, add the old text here.
import { copyOf, set } from "../form/pointer.js";
import { unitInFile } from "./units.js";

/** By the current header of a form's column, the headers that it had before. */
const HEADERS = new Map(
  Object.entries({
    "Check interval, h": ["Checked every, h"],
    "Relative likelihood": ["Odds"],
    "Replacement age, h": ["Replaced by, h"],
    "Top event": ["Gate"],
  }),
);

export const formerHeaders = (header) => HEADERS.get(header) ?? [];

export const FORMER_CLASSES = { R1: "R1 complicated", R2: "R2 difficult", R3: "R3 emergency", R4: "R4 catastrophic" };

/** Returns saved or stored work with the page's own settings as this release has them. */
export function inCurrentForm(work) {
  const request = copyOf(work.request);
  // The view of a part took its last month only for the alert, and the programme kept a copy of the parts' names.
  const asOf = request.view?.report?.asOf;
  if (asOf != null) {
    request.asOf = asOf;
    set(request, "/view/report/asOf", undefined);
  }
  set(request, "/view/parts", undefined);
  const unit = unitInFile(work.imported?.reading);
  if (unit) {
    set(request, "/view/unit", unit);
  }
  return { ...work, request };
}
