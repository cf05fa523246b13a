import assert from "node:assert/strict";
import test from "node:test";
import { migrated } from "../../main/resources/static/workbench/panel/migration.js";
import { workspaceOf } from "../../main/resources/static/workbench/panel/sharing.js";

const shared = { group: "fleet", pointers: { removals: "/files/removals" } };
const withFile = (name, origin = "own", type = "") => ({
  request: { files: { removals: new File([name], name, { type }) } },
  origin,
});

test("the example's files never open in the user's workspace", () => {
  const works = [
    withFile("own.csv"),
    withFile("own.csv", "edited"),
    withFile("example.csv", "own", "application/x-example"),
    withFile("example.csv (edited)", "edited"),
    { request: {}, origin: "edited" },
  ];
  assert.deepEqual(works.map(workspaceOf), ["own", "own", "example", "example", "example"]);
});

test("of two copies of a fleet the first is shared, and the other is one Undo away", () => {
  const entries = new Map(
    migrated([
      { spec: { id: "fleet", shared }, works: [withFile("new.csv")] },
      { spec: { id: "plan", shared }, works: [withFile("old.csv"), withFile("oldest.csv")] },
    ]).map(([key, value]) => [key.join(" "), value]),
  );
  assert.equal(entries.get("fleet own shared").removals.name, "new.csv");
  assert.deepEqual(entries.get("plan own work").request, {});
  assert.deepEqual(
    entries.get("plan own steps").map((step) => step.shared.removals.name),
    ["oldest.csv", "old.csv"],
  );
  assert.equal(entries.get("fleet shown"), "own");
});
