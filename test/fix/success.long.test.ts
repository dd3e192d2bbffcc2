import { expect, test } from "vitest";
import { contextFor } from "../../src/checks/file-context.js";
import { fixFile } from "../../src/runner/apply-fixes.js";
import { checkText } from "../support/check.js";
import { bpmnXml } from "../support/process-spec.js";
import { randomProcess } from "../support/random-process.js";

test("--fix makes as many random processes sound as the manual says", async ({ annotate }) => {
  const context = contextFor({ engine: "standard" });
  const faulty = Array.from({ length: 400 }, (_, i) => bpmnXml({ process: randomProcess(i + 1) })).filter(
    (xml) =>
      checkText(xml, context).findings.some(({ rule }) =>
        /^(deadlock|livelock|lack-of-synchronization)$/.test(rule),
      ),
  );
  const mended = new Set(
    faulty.filter((xml) =>
      fixFile("model", Buffer.from(xml), context, () => true)?.report.models.every(
        ({ verdict }) => verdict === "sound",
      ),
    ),
  );
  const plain = faulty.filter((xml) => !/(cancelActivity|isInterrupting)="false"/.test(xml));
  const mendedPlain = plain.filter((xml) => mended.has(xml));
  await annotate(
    `${mended.size} of ${faulty.length}; without non-interrupting events, ${mendedPlain.length} of ${plain.length}`,
  );
  expect(mended.size / faulty.length).toBeGreaterThan(1 / 3);
  expect(mendedPlain.length / plain.length).toBeGreaterThan(0.45);
});
