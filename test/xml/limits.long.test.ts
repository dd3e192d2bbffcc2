import { expect, it } from "vitest";
import { MAX_ATTRIBUTES, MAX_ELEMENTS, MAX_FILE_BYTES } from "../../src/xml/limits.js";
import { readXml } from "../../src/xml/read.js";

it("refuses too many bytes, elements and attributes", () => {
  expect(() => readXml(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow("limit of 50 MB");
  expect(() => readXml(`<pnml>${"<a/>".repeat(MAX_ELEMENTS)}</pnml>`)).toThrow(
    "limit of 750,000 XML elements",
  );
  expect(() => readXml(`<pnml${' a=""'.repeat(MAX_ATTRIBUTES + 1)}/>`)).toThrow(
    "limit of 1,500,000 XML attributes",
  );
});
