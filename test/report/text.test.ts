import { expect, test } from "vitest";
import { renderText } from "../../src/report/text.js";
import { checkText } from "../support/check.js";
import { definitions, flowElements } from "../support/flow-model.js";
import { finding, NO_COVERAGE, reportOf } from "../support/reports.js";

test("a run wraps to the terminal's width, under its own first word", () => {
  const run = Array.from({ length: 9 }, (_, i) => `Step number ${i}`).join(" → ");
  const report = reportOf({ "a.bpmn": [finding({ run })] });
  expect(renderText(report, false, 40)).toContain(
    "  run  Step number 0 → Step number 1 →\n       Step number 2 →",
  );
  expect(renderText(report)).toContain(run);
});

test("one line after the count says what was proved and what was not, and a verbose report lists it", () => {
  const report = reportOf({ "a.bpmn": [] });
  const [model] = report.files[0].models;
  const entry = (text) => [{ element: "x", line: 7, text }];
  model.coverage = {
    ...NO_COVERAGE,
    policiesThatHold: entry("Paid first."),
    callsNotResolved: entry("No such process."),
  };
  expect(renderText(report)).toBe(
    "No findings in 1 file (1 model sound).\n1 policy holds, 1 call not resolved. --verbose shows which.\n",
  );
  model.method = ["by a search"];
  expect(renderText(report)).toContain(
    "  holds  line 7: Paid first.\n  not resolved  line 7: No such process.\n",
  );
});

test("a model without a name of its own goes by its pools", () => {
  const { models } = checkText(
    definitions(`
      <collaboration id="Collaboration_1">
        <participant id="a" name="Shop" processRef="Process_1"/><participant id="b" name="Bank" processRef="Process_2"/>
        <messageFlow id="message" sourceRef="1pay" targetRef="2book"/>
      </collaboration>
      <process id="Process_1">${flowElements("start > pay > end", "1")}</process>
      <process id="Process_2" name="Payment">${flowElements("start > book > end", "2")}</process>`),
  );
  expect(models.map(({ name }) => name)).toEqual(["Shop", "Payment", "Shop, Bank"]);
});
