import { expect, test } from "vitest";
import { checkText } from "../../support/check.js";
import { DEADLOCK } from "../../support/models.js";

const unlabelled = (split: string, join: string) =>
  DEADLOCK.replace(` name="Express?"`, "")
    .replace(` name="Ready to ship"`, "")
    .replaceAll("Split", split)
    .replaceAll("Join", join);

test.each([
  ["Gateway_0a1b2c3", "Gateway_1mfoqdt"],
  ["sid-4F2A", "sid-77B0"],
  ["exclusivegateway1", "parallelgateway2"],
])("elements with the ids %s and %s and no label are described", (split, join) => {
  expect(checkText(unlabelled(split, join)).findings).toMatchObject([
    {
      element: join,
      summary: expect.stringMatching(/^The parallel gateway before "Shipped" can wait forever for "/),
      why: expect.stringMatching(/^The exclusive gateway after "Order received" \(line 5\) takes one branch/),
      run: expect.stringMatching(/^Order received → exclusive gateway after "Order received" → /),
      fix: 'Make the parallel gateway before "Shipped" an exclusive gateway.',
    },
  ]);
});

test("an id that a person chose stays, and so does the text of a label", () => {
  const text = unlabelled("Split", "Join").replace(`name="Pack"`, `name="Pack. the rest"`);
  expect(checkText(text).findings[0].summary).toBe('"Join" can wait forever for "Pack. the rest".');
});
