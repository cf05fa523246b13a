import assert from "node:assert/strict";
import test from "node:test";
import { wrapped } from "../../main/resources/static/workbench/figures/wrapping.js";
import { sheetsOf } from "../../main/resources/static/workbench/figures/zoom.js";
import { columnGroups } from "../../main/resources/static/workbench/panel/paper.js";

test("a wrapped name loses no letter", () => {
  for (const name of [
    "PUMP,FUEL,BOOST,MAIN,TANK,568-1-27202-005",
    "x".repeat(40),
    "a weather radar with windshear, mod 7",
  ]) {
    const lines = wrapped(name, 13);
    assert.equal(lines.join("").replaceAll(" ", ""), name.replaceAll(" ", ""));
    assert.ok(lines.every((line) => line.length <= 13));
  }
});

test("the printed parts of a drawing overlap and cover it", () => {
  const parts = sheetsOf({ width: 3000, height: 100 });
  assert.equal(parts[0].x, 0);
  assert.ok(Math.abs(parts.at(-1).x + parts.at(-1).width - 3000) < 1e-9);
  assert.ok(parts.slice(1).every((part, k) => part.width <= 860 && part.x + 100 < parts[k].x + parts[k].width));
});

test("a wide table is divided, and each part starts with the names", () => {
  assert.deepEqual(columnGroups([18, 30, 30, 30, 100]), [
    [0, 1, 2],
    [0, 3],
    [0, 4],
  ]);
});
