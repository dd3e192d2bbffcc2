import { describe, expect, it } from "vitest";
import { TokenGame } from "../../../src/net/token-game.js";
import { readPnml } from "../../../src/formats/pnml/read.js";
import { readXml } from "../../../src/xml/read.js";
import { forSeeds } from "../../support/sketch.js";

const readAll = (inside: string) => readPnml(readXml(`<pnml>${inside}</pnml>`));
const read = (inside: string) => readAll(`<net id="N">${inside}</net>`)[0];
const label = (name: string, value: string | number) => `<${name}><text>${value}</text></${name}>`;
const place = (id: string, inside = "") => `<place id="${id}">${inside}</place>`;
const marked = (id: string, tokens: string | number = 1) => place(id, label("initialMarking", tokens));
const arc = (from: string, to: string, inside = "") =>
  `<arc id="a" source="${from}" target="${to}">${inside}</arc>`;
const step = (from: string, id: string, to: string) =>
  `<transition id="${id}"/>${arc(from, id)}${arc(id, to)}`;
const finals = (id: string, tokens: number) =>
  `<finalmarkings><marking><place idref="${id}"><text>${tokens}</text></place></marking></finalmarkings>`;

/** i → t → o, where i is place 0 and o is place 1. */
const LINE = place("i") + place("o") + step("i", "t", "o");
const ONE_STEP = {
  transitions: [{ consume: [{ place: 0, weight: 1 }], produce: [{ place: 1, weight: 1 }] }],
  initial: [0, 1],
  end: { kind: "markings", markings: [[1, 1]] },
};

describe("structure", () => {
  it("reads nested pages and reference nodes as one net", () => {
    const { net, broken } = read(`<page>${place("i")}<page>${place("o")}<transition id="t"/></page></page>
      <page><referencePlace id="r2" ref="r1"/><referencePlace id="r1" ref="i"/><referenceTransition id="rt" ref="t"/>
      ${arc("r2", "rt")}${arc("t", "o")}</page>`);
    expect(net).toMatchObject(ONE_STEP);
    expect([net.places.length, broken]).toEqual([2, []]);
  });

  it("reads several nets, and a module's final marking", () => {
    const models = readAll(
      `<net id="A">${LINE}</net><module><net id="B">${LINE}</net>${finals("o", 2)}</module>`,
    );
    expect(models.map(({ element, net }) => [element.id, net.end])).toEqual([
      ["A", ONE_STEP.end],
      ["B", { kind: "markings", markings: [[1, 2]] }],
    ]);
    expect(() => readAll("")).toThrow("holds no <net>");
  });

  it("puts a WoPeD sub-process in the place of its transition, unless it is empty", () => {
    const page = (inside: string) => `<page id="t"><net>${place("i")}${place("o")}${inside}</net></page>`;
    const refined = read(LINE + page(step("i", "inner", "o")));
    expect(refined.net).toMatchObject(ONE_STEP);
    expect([refined.net.transitions[0].source?.id, refined.broken]).toEqual(["inner", []]);
    expect(read(LINE + page("")).net).toMatchObject(ONE_STEP);
  });
});

describe("arcs", () => {
  const withArc = (extra: string) => read(LINE + place("p") + extra).net.transitions[0];

  it.each([
    arc("p", "t", label("inscription", " 3 ")),
    arc("p", "t", "<inscription><value>Default,3</value></inscription>"),
    arc("p", "t", "<inscription><value>Red,0,Blue,3</value></inscription>"),
    arc("p", "t", '<inscription value="3"/>'),
    '<arc source="p" target="t" inscription="3"/>',
    arc("p", "t").repeat(3),
    `${arc("p", "t", label("name", 3))}<variables/>`,
  ])("reads a weight of 3 from %s", (extra) => {
    expect(withArc(extra).consume[1]).toEqual({ place: 2, weight: 3 });
  });

  it("takes a name for no weight in a net without data", () => {
    expect(withArc(arc("p", "t", label("name", 3))).consume[1].weight).toBe(1);
  });

  it.each([
    arc("p", "t", label("arctype", "inhibitor")),
    arc("p", "t", '<type value="inhibitor"/>'),
    arc("p", "t", label("type", "inhibitor")),
    '<arc source="p" target="t" type="inhibitor"/>',
    '<arc source="p" target="t" type="tapnInhibitor" inscription="[0,inf)" weight="1"/>',
    '<inhibitorArc source="p" target="t"/>',
  ])("reads an inhibitor arc from %s", (extra) => {
    expect(withArc(extra)).toMatchObject({ ...ONE_STEP.transitions[0], inhibit: [{ place: 2, weight: 1 }] });
  });

  it("reads a reset arc in either direction", () => {
    for (const extra of [arc("p", "t", label("arctype", "reset")), arc("t", "p", '<type value="reset"/>')]) {
      expect(withArc(extra)).toMatchObject({ ...ONE_STEP.transitions[0], reset: [2] });
    }
  });

  it("fires as the arcs and the capacity of a place say", () => {
    forSeeds(500, (dice) => {
      const [take, put, test, inhibit, reset, capacity] = [3, 4, 3, 4, 2, 4].map(dice);
      const typed = (type: string, weight: number) =>
        weight === 0 ? "" : arc("p", "t", label("arctype", type) + label("inscription", weight));
      const { net } = read(`${place("p", label("capacity", capacity))}<transition id="t"/>
        ${typed("normal", take)}${typed("read", test)}${typed("inhibitor", inhibit)}${typed("reset", reset)}
        ${arc("t", "p", label("inscription", put))}`);
      for (let tokens = 0; tokens <= (capacity || 4); tokens++) {
        const after = (reset ? 0 : tokens - take) + put;
        const isEnabled =
          tokens >= Math.max(take, test) && tokens < (inhibit || 9) && after <= (capacity || 9);
        const reached = new TokenGame(net).replay([{ transition: 0 }], tokens > 0 ? [0, tokens] : []);
        expect(reached).toEqual(isEnabled ? (after > 0 ? [0, after] : []) : undefined);
      }
    });
  });
});

describe("start and end", () => {
  const rest = place("o") + step("i", "t", "o");

  it.each([
    ["no marking", LINE],
    ["several cases", marked("i", 5) + rest],
    ["several cases, all of which must end", marked("i", 5) + rest + finals("o", 5)],
    ["an empty final marking", LINE + finals("o", 0)],
    ["a place without arcs", LINE + place("stray")],
    ["a marked place without arcs", marked("i") + rest + marked("stray")],
    [
      "counts in attributes",
      place("i", '<initialMarking tokens="1"/>') +
        place("o", '<finalMarking tokens="1"/>') +
        step("i", "t", "o"),
    ],
  ])("gives one case from source to sink with %s", (_, inside) => {
    expect(read(inside)).toMatchObject({ net: ONE_STEP, refusal: undefined });
  });

  it("judges a net with a second source that is not marked", () => {
    const model = read(marked("i") + rest + place("j") + step("j", "u", "o"));
    expect(model).toMatchObject({ net: { initial: [0, 1] }, refusal: undefined });
  });

  it("ends on any of several sinks", () => {
    expect(read(LINE + place("o2") + step("i", "u", "o2")).net.end).toEqual({
      kind: "sinks",
      places: [1, 2],
    });
  });

  it("takes a place that only inhibits for no sink", () => {
    const flag = place("flag") + arc("t", "flag") + arc("flag", "t", label("arctype", "inhibitor"));
    expect(read(LINE + flag).net.end).toEqual(ONE_STEP.end);
  });

  it("keeps a declared start and end of any shape", () => {
    const model = read(marked("i", 2) + rest + step("o", "back", "i") + finals("o", 2));
    expect(model).toMatchObject({
      net: { initial: [0, 2], end: { markings: [[1, 2]] } },
      refusal: undefined,
    });
  });
});

describe("refusals", () => {
  it.each([
    ["skipped", "no transitions", place("i")],
    ["skipped", "has no start", LINE + step("o", "back", "i")],
    ["skipped", 'both "i" and "j"', LINE + place("j") + arc("j", "t")],
    ["skipped", "has no end", marked("i") + step("i", "t", "i")],
    ["skipped", '"r" holds a token at the start', LINE + marked("r") + arc("r", "t") + arc("t", "r")],
    ["skipped", "coloured", LINE + place("c", "<hlinitialMarking/>")],
    ["skipped", "coloured", LINE + marked("c", "Red,1") + marked("d", "Blue,1")],
    ["unknown", 'the type "transport"', LINE + arc("i", "t", '<type value="transport"/>')],
    ["unknown", 'the weight "#(i)"', LINE + arc("i", "t", label("inscription", "#(i)"))],
    ["unknown", 'the initial marking "-1"', LINE + marked("p", -1)],
    ["unknown", "XOR", `${LINE}<transition id="x">${label("type", "XOR")}</transition>`],
    ["unknown", "priority", `${LINE}<transition id="x" priority="1"/><transition id="y" priority="2"/>`],
  ])("is %s: %s", (verdict, words, inside) => {
    expect(read(inside).refusal).toMatchObject({ verdict, message: expect.stringContaining(words) });
  });

  it("refuses the file for too many tokens", () => {
    expect(() => read(marked("i", "9".repeat(400)))).toThrow(
      'The place "i" has an initial marking past the limit of 1,000,000 tokens.',
    );
    expect(() => read(LINE + arc("i", "t", label("inscription", 1_000_000)))).toThrow("has a weight past");
  });

  it.each([
    [
      arc("t", "gone") + arc("gone", "t"),
      'The arc from "t" leads to "gone", but nothing in the file has that id.',
    ],
    ['<arc id="a" source="o"/>', 'The arc from "o" has no target.'],
    [arc("o", "i"), "joins two places"],
    ['<transition id="i"/>', 'The id "i" is used for two elements.'],
    [finals("gone", 1), 'The final marking puts a token on "gone"'],
    [`<referencePlace id="r" ref="s"/><referencePlace id="s" ref="r"/>${arc("r", "t")}`, "in a circle"],
  ])("reports %s once, and nothing that follows from it", (extra, words) => {
    const { broken, refusal } = read(LINE + extra);
    expect([broken.map(({ message }) => message), refusal]).toEqual([
      [expect.stringContaining(words)],
      undefined,
    ]);
  });
});

it("tells a net with data", () => {
  const hasData = (transition: string) => read(LINE + transition).hasData;
  expect(hasData('<transition id="u" guard="x &gt; 1"/>')).toBe(true);
  expect(hasData('<transition id="u"><writeVariable>x</writeVariable></transition>')).toBe(true);
  expect(hasData('<transition id="u" guard=""/>')).toBe(false);
});
