// The ways from a part's alert to its investigation.
import { send } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button } from "../lib/dom.js";
import { recordsIn } from "../parts/fleet.js";
import { withPeriod } from "./terms.js";

/**
 * @typedef {object} Links
 * @property {(part: string, label?: string) => HTMLElement} button Opens the view Investigation on a part.
 * @property {(part: string, from?: string) => Promise<string>} conclusion Investigates a part with the default settings, in all months or from one month on.
 */

/**
 * @param {Record<string, any>} request That of a view of the fleet.
 * @param {{carry: (view: string, work: object, isSame: (other: Record<string, any>) => boolean) => unknown}} context
 * @returns {Links}
 */
export const investigationLinks = (request, { carry }) => ({
  button: (part, label = `Investigate “${part}”`) =>
    button(label, () =>
      carry(
        "investigation",
        { request: { part, type: request.type } },
        (other) => other.part === part && other.type === request.type,
      ),
    ),
  async conclusion(part, from) {
    const call = callOf("/fleet/investigation", {
      ...recordsIn(request),
      part,
      from,
      newAtStart: request.view?.newAtStart,
    });
    return `Investigation of ${withPeriod(await send(call))}`;
  },
});
