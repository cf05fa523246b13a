import assert from "node:assert/strict";
import test from "node:test";
import { parse } from "../../main/resources/static/workbench/lib/numbers.js";
import { belowOne, beside, down, up } from "../../main/resources/static/workbench/lib/rounding.js";
import { inUnit, timeUnit, unitInFile } from "../../main/resources/static/workbench/lib/units.js";

/** Returns seeded numbers from 1e-15 to 1e15. */
function sample(count) {
  let seed = 1;
  return Array.from({ length: count }, () => {
    seed = (seed * 48271) % 2147483647;
    return 10 ** ((30 * seed) / 2147483647 - 15);
  });
}

test("a space joins digits only where it must separate thousands", () => {
  assert.deepEqual(
    ["12 000", "1\u00a0500,5", " 7 "].map((text) => parse(text).value),
    [12000, 1500.5, 7],
  );
  for (const text of ["100 200 300", "1 500", "1 000 2 000", "0.1 0.2", "10 20", "1 000 500"]) {
    assert.ok(parse(text).fault, text);
  }
});

test("rounding down and up encloses a number within one unit of the last digit", () => {
  for (const value of [...sample(3000), 9.99996, 0.00099999, 999999999.5]) {
    const [low, high] = [down, up].map((round) => Number(round(value, 4).text));
    assert.ok(low <= value * (1 + 1e-12) && value * (1 - 1e-12) <= high, `${low} ${value} ${high}`);
    assert.ok(high - low <= 1.001e-3 * value, `${low} ${value} ${high}`);
  }
  assert.equal(down(599.9999999999999).text, "600");
  assert.equal(up(4 / 3, 3).text, "1.34");
});

test("a value beside its limit is shown on its own side", () => {
  for (const [k, limit] of sample(500).entries()) {
    const value = limit * (1 + (-0.5) ** (k % 50));
    assert.equal(Math.sign(Number(beside(value, limit).text) - limit), Math.sign(value - limit));
  }
  assert.equal(beside(1 / 3, 1 / 3).text, "0.3333");
});

test("an availability is never rounded to 1", () => {
  assert.equal(belowOne(1 - 1.234e-8, 1.234e-8).text, "0.9999999876");
  assert.equal(belowOne(1, 6e-17).text, "1 − 6e-17");
});

test("the unit comes from a column that is used, and goes into the labels", () => {
  const columnRoles = [{ unit: "hours" }, { role: "rate", unit: "per 1000 days" }];
  assert.equal(unitInFile({ columnRoles }), "days");
  assert.deepEqual(
    ["Rate, 1/h", "Horizon, h", "mu, ln h", "Maximum cost per hour", "Width"].map((label) =>
      inUnit(label, timeUnit("cycles")),
    ),
    ["Rate, 1/cycle", "Horizon, cycles", "mu, ln cycles", "Maximum cost per cycle", "Width"],
  );
});
