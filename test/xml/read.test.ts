import { describe, expect, it } from "vitest";
import { UnreadableError } from "../../src/xml/document.js";
import { formatOf } from "../../src/formats/index.js";
import { MAX_DEPTH } from "../../src/xml/limits.js";
import { readXml } from "../../src/xml/read.js";
import { forSeeds } from "../support/sketch.js";
import { modelFixtures, mutate } from "../support/variants.js";

/** "line:column message", or "read" when the file is accepted. */
function outcome(content: string | Uint8Array, diagram = false) {
  try {
    formatOf(readXml(content, { diagram }));
    return "read";
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    return `${error.position.line}:${error.position.column} ${error.message}`;
  }
}

const bytes = (text: string) => Buffer.from(text, "latin1");
const declared = (encoding: string, body: string) =>
  bytes(`<?xml version="1.0" encoding="${encoding}"?>${body}`);

describe("the tree", () => {
  it("has offsets, text and decoded attributes", () => {
    const text =
      "<a x=\"1 &gt; &#x1F600;&#233;\">one<!-- - --><b y = '>'/><![CDATA[&lt;]]>&amp;lt;<c></c ></a>";
    const { root } = readXml(text);
    expect(root.attributes.x).toBe("1 > 😀é");
    expect(root.text).toBe("one&lt;&lt;");
    expect(root.children.map(({ start, end }) => text.slice(start, end))).toEqual(["<b y = '>'/>", "<c>"]);
    expect(text.slice(root.children[1].start, root.children[1].outerEnd)).toBe("<c></c >");
    expect(root.outerEnd).toBe(text.length);
  });

  it("follows namespaces that are declared again", () => {
    const { root } = readXml('<a xmlns="1" xmlns:p="2"><p:b xmlns:p="3"><c xmlns=""/></p:b><p:d/><e/></a>');
    const [b, d, e] = root.children;
    expect([root, b, b.children[0], d, e].map(({ namespace }) => namespace)).toEqual([
      "1",
      "3",
      "",
      "2",
      "1",
    ]);
  });

  it("takes any attribute name as plain data", () => {
    const { attributes } = readXml('<a __proto__="x"/>').root;
    expect([attributes.__proto__, attributes.constructor]).toEqual(["x", undefined]);
  });

  it("expands no declared entity", () => {
    const type = '<!DOCTYPE a [<!ENTITY x "long"><!ENTITY y SYSTEM "other.xml">]>';
    expect(readXml(`${type}<a>&x;&y;&#0;&#x110000;</a>`).root.text).toBe("&x;&y;&#0;&#x110000;");
  });

  it("decodes a long text whole", () => {
    expect(readXml(`<a>${"x&amp;".repeat(50_000)}</a>`).root.text).toBe("x&".repeat(50_000));
  });

  it("counts lines by any ending and columns in UTF-16 units", () => {
    const document = readXml("\uFEFF<a>\r\n<b/>\r<b/>\n😀<b/></a>");
    expect(document.root.children.map(({ start }) => document.positionAt(start))).toEqual([
      { line: 2, column: 1 },
      { line: 3, column: 1 },
      { line: 4, column: 3 },
    ]);
  });
});

describe("encodings", () => {
  it.each([
    ["Shift_JIS", "\x8e\xf3\x92\x8d", "受注", "shift_jis"],
    ["windows-1251", "\xc7\xe0\xea\xe0\xe7", "Заказ", "windows-1251"],
    ["Cp1252", "\x80\x93", "€“", "windows-1252"],
    ["UTF-8", "\xfc", "ü", "windows-1252"],
    ["UTF-8", "\xc3\xbc\xc3\xb6\xff", "üö\uFFFD", "utf-8"],
    ["made-up", "plain", "plain", "utf-8"],
  ])("reads a file that says %s", (name, raw, text, encoding) => {
    expect(readXml(declared(name, `<a>${raw}</a>`))).toMatchObject({ root: { text }, encoding });
  });

  it("refuses an encoding that it cannot read", () => {
    expect(outcome(declared("IBM850", "<a>\x81</a>"))).toMatch(/declares the encoding "ibm850"/);
    expect(outcome(bytes("\xff\xfe\0\0<\0\0\0"))).toMatch(/UTF-32/);
  });
});

describe("the diagram part", () => {
  const diagram =
    '<d:BPMNDiagram><d:Plane>\n<d:Shape><d:Bounds x="1"/></d:Shape>\n</d:Plane></d:BPMNDiagram>';
  const names = (text: string, options = {}) => readXml(text, options).root.children.map(({ name }) => name);

  it("is built only when asked for", () => {
    const text = `<a>${diagram}<b/>${diagram.replace('"1"', "'1'")}<c/></a>`;
    expect(names(text)).toEqual(["b", "c"]);
    expect(names(text, { diagram: true })).toEqual(["BPMNDiagram", "b", "BPMNDiagram", "c"]);
  });

  it("is text inside CDATA", () => {
    expect(readXml(`<a><![CDATA[${diagram}]]></a>`).root.text).toBe(diagram);
  });

  it("is refused for the same faults whether it is built or not", () => {
    const texts = modelFixtures().flatMap(([path, text]) => (path.endsWith(".bpmn") ? [text] : []));
    forSeeds(200, (dice) => {
      const mutant = mutate(texts[dice(texts.length)], dice);
      const built = outcome(mutant, true);
      // A repeated attribute in a shape changes no verdict, and is not looked for.
      if (!built.includes("two values")) expect(outcome(mutant)).toBe(built);
    });
  });
});

describe("refusals", () => {
  it.each([
    ["", "1:1 The file is empty."],
    [" \r\n", "1:1 The file is empty."],
    ['<?xml version="1.0"?>\n', "1:1 The file is empty: it has no XML element."],
    ["<pnml>\n <net>\n  <a/>\n", "3:6 The file is cut off: it ends before <net> of line 2 is closed."],
    ['<pnml>\n <net id="a', "2:2 The file is cut off: it ends inside a tag."],
    ["<pnml>\n<!-- a\n</pnml>", "2:1 The XML has a comment that starts here and is never closed."],
    ["<pnml>\n<<<<<<< HEAD\n<a/>\n=======\n<b/>\n>>>>>>> main\n</pnml>", "2:1 The file holds merge-conflict"],
    ["<pnml><![CDATA[\n<<<<<<< HEAD\n=======\n>>>>>>> main\n]]></pnml>", "2:1 The file holds merge-conflict"],
    ["<pnml>\r\n<<<<<<< HEAD\r\n</pnml>", "2:1 The file holds merge-conflict"],
    ["<pnml/>\n>>>>>>> main\n", "2:1 The file holds merge-conflict"],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:00\n", "1:1 The file is a Git LFS pointer"],
    ["PK\x03\x04", "1:1 The file is a ZIP archive"],
    ['{"shapes":[]}', "1:1 The file looks like JSON"],
    ["\nNot found", "2:1 The file is not XML"],
    ["<pnml>\n<a>\n</b></pnml>", "3:1 The closing tag </b> does not match <a> of line 2."],
    ["<pnml/></a>", "1:8 The closing tag </a> has no opening tag."],
    ["<pnml>a < b</pnml>", '1:9 The XML has a "<" that starts no valid tag.'],
    ["<pnml id=1/>", "1:7 The tag <pnml> is not valid XML here."],
    ['<pnml id="1" id="2"/>', '1:1 The tag <pnml> has two values for "id".'],
    ["<pnml/>\n<pnml/>", "2:1 The XML goes on with <pnml> after its root element."],
    ['\n<definitions xmlns="https://www.omg.org/spec/CMMN/20151109/MODEL/"/>', "2:1 The file is a CMMN case"],
    ['<c:definitions xmlns:c="http://www.omg.org/spec/CMMN/20151109/MODEL"/>', "1:1 The file is a CMMN case"],
    ['<Package xmlns="http://www.wfmc.org/2009/XPDL2.2"/>', "1:1 The file is an XPDL package"],
    ["<bpmn:definitions/>", '1:1 The root element uses the prefix "bpmn" without declaring it'],
    ["<project/>", "1:1 The file is not BPMN 2.0, PNML, DMN or EPML: its root element is <project>."],
  ])("%j", (text, expected) => {
    expect(outcome(text).slice(0, expected.length)).toBe(expected);
  });
});

describe("limits", () => {
  const nested = (depth: number) => `<pnml>${"<a>".repeat(depth - 1)}${"</a>".repeat(depth - 1)}</pnml>`;

  it("reads the deepest file and refuses a deeper one", () => {
    expect(outcome(nested(MAX_DEPTH))).toBe("read");
    expect(outcome(nested(MAX_DEPTH + 1))).toMatch("limit of 20,000 levels");
  });
});
