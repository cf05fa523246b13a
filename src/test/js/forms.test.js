import assert from "node:assert/strict";
import test from "node:test";
import { Labels } from "../../main/resources/static/workbench/form/labels.js";
import { matching } from "../../main/resources/static/workbench/form/pages.js";
import { splitCells } from "../../main/resources/static/workbench/lib/call.js";
import { differences } from "../../main/resources/static/workbench/panel/differences.js";
import { reconcileModel } from "../../main/resources/static/workbench/parts/edits.js";
import { revised } from "../../main/resources/static/workbench/parts/revision.js";

test("a name means the nearest field, and a pointer is spelled in the form's words", () => {
  const labels = new Labels();
  labels.add("/items", "Items");
  labels.add("/items/*/cost", "Cost");
  labels.add("/items/*/inspection/cost", "Inspection cost");
  labels.add("/design/maxInterval", "Longest check interval, h");
  labels.add("/times", "Times, h");
  assert.equal(labels.reword("Give `cost` or `maxInterval`.", "/items/3"), "Give “Cost” or “Limit”.");
  assert.equal(labels.reword("`maxInterval`", "/design/step"), "“Longest check interval”");
  assert.equal(labels.reword("'/items/0' is also in /items/1/cost."), "'/items/0' is also in Items, row 2, Cost.");
  assert.equal(labels.ofPlace("/times/2"), "Times, h, value 3");
});

test("pasted cells keep their empty lines, except after the last line break", () => {
  assert.deepEqual(splitCells("a", "\t"), [["a"]]);
  assert.deepEqual(splitCells('\r\n"x\ty"\t\r\n\r\n', "\t"), [[""], ["x\ty", ""], [""]]);
});

test("a filter finds rows by their texts or their number", () => {
  const rows = [{ name: "Pump" }, { name: "gate", inputs: ["pump"] }, { name: "valve" }];
  assert.deepEqual(
    [" PUMP", "3", ""].map((filter) => matching(rows, filter)),
    [[0, 1], [2], [0, 1, 2]],
  );
});

test("rows are compared by name, so their order does not matter", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, rate: 1 }));
  const found = differences({ events: [a, b, c] }, { events: [{ ...c, rate: 2 }, b] });
  assert.deepEqual(
    found.map(({ pointer, rowNames, before, after }) => [pointer, ...rowNames.values(), before, after]),
    [
      ["/events/0", "a", a, undefined],
      ["/events/0/rate", "c", 1, 2],
    ],
  );
});

test("an edited rate leaves the covariance of the others", () => {
  const transitions = ["B", "C", "D"].map((to) => ({ from: "A", to, rate: 1 }));
  const covariance = {
    transitions: ["A->B", "A->C", "A->D"],
    matrix: [
      [1, 2, 3],
      [2, 4, 5],
      [3, 5, 6],
    ],
  };
  const before = { model: { states: ["A", "B", "C", "D", "unused"], transitions, covariance } };
  const after = structuredClone(before);
  after.model.transitions[0].label = "renamed";
  Object.assign(after.model.transitions[1], { to: "E", rate: 2 });
  assert.match(reconcileModel(before, after).notes.join(), /'A->C'/);
  assert.deepEqual(after.model.covariance, {
    transitions: ["renamed", "A->D"],
    matrix: [
      [1, 3],
      [3, 6],
    ],
  });
  assert.deepEqual(after.model.states, ["A", "B", "E", "D", "unused"]);
});

test("the initial state stays when the list of states goes", () => {
  const before = { model: { states: ["B", "A"], transitions: [{ from: "A", to: "B", rate: 1 }] } };
  const after = structuredClone(before);
  after.model.transitions[0].rate = 2;
  reconcileModel(before, after);
  assert.deepEqual(after.model, { initial: { B: 1 }, transitions: [{ from: "A", to: "B", rate: 2 }] });
});

test("a revised tree keeps what only the user can say, and names what it cannot keep", () => {
  const events = ["a", "b"].map((name) => ({ name, rate: 1, inspectionInterval: 500 }));
  const { fields, notes } = revised({ events, situations: [{ top: "t" }] }, { events: [{ name: "a", rate: 2 }] });
  assert.deepEqual(fields.events, [{ name: "a", rate: 2, inspectionInterval: 500 }]);
  assert.deepEqual(fields.situations, [{ top: "t" }]);
  assert.match(notes.join(), /no longer has 'b'/);
});
