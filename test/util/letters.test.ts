import fc from "fast-check";
import { expect, test } from "vitest";
import { letterPattern, wordsIn } from "../../src/util/letters.js";

test.each(["L", "Lu", "Ll", "N", "Nd", "Sc", "Pc", "Nl", "M", "Cf"])("%s means the same on ASCII", (name) => {
  const source = `[\\p{${name}}]`;
  const ascii = String.fromCharCode(...Array(128).keys());
  expect(ascii.match(letterPattern(source, "g")(ascii))).toEqual(ascii.match(new RegExp(source, "gu")));
});

test("words are those of Unicode in any text", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aZ0_ -ü名𝒳٣") });
  fc.assert(
    fc.property(text, (each) => void expect(wordsIn(each)).toEqual(each.match(/[\p{L}\p{N}_]+/gu) ?? [])),
    { seed: 1 },
  );
});
