import { XMLParser } from "fast-xml-parser";
import { expect, it, vi } from "vitest";
import { decode } from "../../src/xml/decode.js";
import { UnreadableError } from "../../src/xml/document.js";
import { parseWithFastXml } from "../../src/xml/fast-xml-parser.js";
import { MAX_DEPTH } from "../../src/xml/limits.js";
import { readXml } from "../../src/xml/read.js";
import { peekRoot } from "../../src/xml/root.js";
import { parseWithSaxen } from "../../src/xml/saxen.js";
import { forSeeds } from "../support/sketch.js";
import { modelFixtures, mutate, saveAs, VARIANTS } from "../support/variants.js";

const fixtures = modelFixtures().map(([, text]) => text);

/** Each parser's tree as JSON, or undefined where it refuses the text. */
function treesOf(text: string) {
  const root = peekRoot(text);
  const fast = JSON.stringify(root && parseWithFastXml(text, root.start, true));
  try {
    return { fast, saxen: JSON.stringify(parseWithSaxen(text, true)) };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    return { fast, saxen: undefined };
  }
}

function expectSameTree(text: string) {
  const { fast, saxen } = treesOf(text);
  expect(saxen).toBeDefined();
  expect(fast).toBe(saxen);
}

it("both parsers give the same tree for every fixture", () => {
  expect(fixtures.length).toBeGreaterThan(40);
  fixtures.forEach(expectSameTree);
});

it.each(Object.keys(VARIANTS))("both give the same tree with %s", (variant) => {
  for (const text of fixtures.filter((_, index) => index % 4 === 0))
    expectSameTree(decode(saveAs(variant, text)).text);
});

it.each([
  '<!DOCTYPE a [<!ENTITY x "y"><!ENTITY z SYSTEM "other.xml">]><a b="&x;">&x;&z;</a>',
  "<a>1<?pi x?>\r\n<![CDATA[]]><![CDATA[\r\n<b>]]><!----> 2</a\n><!-- end -->\n",
  '<a __proto__="1" b="/>" b="/>"\t/>',
])("both give the same tree for %j", expectSameTree);

it.each([
  "<a><b></a></b>",
  "<a></a b>",
  "<a></ a>",
  "<a></a/>",
  "<a/></a>",
  "<a><b/>",
  "<a><1/></a>",
  "<a>< b/></a>",
  "<a><b c/></a>",
  '<a><b c="1" c="2"/></a>',
  "<a/><a/>",
  "<a/>text",
])("both refuse %j", (text) => {
  expect(treesOf(text)).toEqual({ fast: undefined, saxen: undefined });
});

it("both take or refuse the same damaged files", () => {
  const counts = { read: 0, refused: 0 };
  forSeeds(600, (dice) => {
    const { fast, saxen } = treesOf(new TextDecoder().decode(mutate(fixtures[dice(fixtures.length)], dice)));
    expect(fast).toBe(saxen);
    counts[fast ? "read" : "refused"]++;
  });
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(100);
});

it("fast-xml-parser reads the deepest file that is allowed", () => {
  const nested = (depth: number) => "<a>".repeat(depth) + "</a>".repeat(depth);
  expect(parseWithFastXml(nested(MAX_DEPTH), 0, false)?.name).toBe("a");
  expect(parseWithFastXml(nested(MAX_DEPTH + 1), 0, false)).toBeUndefined();
});

it("reads a name that fast-xml-parser reserves", () => {
  expect(readXml("<pnml><prototype/></pnml>").root.children[0].name).toBe("prototype");
});

it.each([
  ['<?xml version="1.0"?><!-- <definitions> --><pnml/>', 1],
  ['<definitions xmlns="https://www.omg.org/spec/CMMN/20151109/MODEL/"/>', 1],
  ['<!-- <pnml> --><b:definitions xmlns:b="http://www.omg.org/spec/BPMN/20100524/MODEL"/>', 0],
])("the root of %s chooses the parser", (text, calls) => {
  const parse = vi.spyOn(XMLParser.prototype, "parse");
  readXml(text);
  expect(parse).toHaveBeenCalledTimes(calls);
  parse.mockRestore();
});
