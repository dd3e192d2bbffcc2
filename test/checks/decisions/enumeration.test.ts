import { expect, test } from "vitest";
import { checkText } from "../../support/check.js";
import { compareOnSeeds } from "../../support/compared.js";
import { seeded } from "../../support/random.js";
import { dmnXml } from "./table.js";

const LETTERS = ["a", "b", "c"];
const steps = (step) => Array.from({ length: 6 / step + 1 }, (_, i) => i * step - 1);
const COLUMNS = [
  { type: "number", values: steps(0.5), isOrdered: true },
  { type: "integer", values: steps(1), isOrdered: true },
  { type: "boolean", values: [true, false], isOrdered: false },
  { type: 'string = "a", "b", "c"', values: LETTERS, isOrdered: false },
];
const OUTPUTS = ['"x"', '"y"', '"z"'];

/** An entry as its text and as a plain test. An unknown one has a meaning that its text does not tell. */
function randomEntry(random, column, mayBeUnknown) {
  const simple = () => {
    if (!column.isOrdered) {
      const constant = random.pick(column.values);
      return { text: JSON.stringify(constant), holds: (value) => value === constant };
    }
    const [a, b] = [random.below(3), 1 + random.below(4)];
    return random.pick([
      { text: `${b}`, holds: (value) => value === b },
      { text: `< ${b}`, holds: (value) => value < b },
      { text: `<= ${a}`, holds: (value) => value <= a },
      { text: `> ${a}`, holds: (value) => value > a },
      { text: `>= ${b}`, holds: (value) => value >= b },
      { text: `[${a}..${b})`, holds: (value) => value >= a && value < b },
      { text: `]${a}..${b}]`, holds: (value) => value > a && value <= b },
    ]);
  };
  if (random.chance(0.3)) return { text: "-", holds: () => true };
  const parts = Array.from({ length: 1 + random.below(2) }, simple);
  const text = parts.map((part) => part.text).join(", ");
  const holds = (value) => value !== null && parts.some((part) => part.holds(value));
  if (mayBeUnknown && random.chance(0.15)) return { text: "f(?)", holds };
  return random.chance(0.2) ? { text: `not(${text})`, holds: (value) => !holds(value) } : { text, holds };
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((last) => [...head, last])), [[]]);

function randomTable(seed, mayBeUnknown) {
  const random = seeded(seed);
  const policy = random.pick(["UNIQUE", "ANY", "FIRST", "PRIORITY"]);
  const columns = Array.from({ length: 1 + random.below(3) }, () => random.pick(COLUMNS));
  const rules = Array.from({ length: 1 + random.below(7) }, (_, index) => ({
    id: `r${index + 1}`,
    entries: columns.map((column) => randomEntry(random, column, mayBeUnknown)),
    output: random.below(3),
  }));
  const xml = dmnXml({
    policy,
    inputs: columns.map(({ type }, i) => `x${i}: ${type}`),
    rules: rules.map(({ entries, output }) => [...entries.map(({ text }) => text), OUTPUTS[output]]),
    outputValues: OUTPUTS.join(),
  });
  const matching = (input) => rules.filter(({ entries }) => entries.every(({ holds }, i) => holds(input[i])));
  const inputs = product(columns.map(({ values }) => values));
  const withNull = product(columns.map(({ values }) => (values === LETTERS ? values : [...values, null])));

  const clash = (a, b) => policy === "UNIQUE" || (policy === "ANY" && a.output !== b.output);
  const overlapping = new Set(
    inputs
      .map(matching)
      .flatMap((hits) => hits.filter((rule, at) => hits.slice(0, at).some((other) => clash(rule, other)))),
  );
  const winners = (hits) =>
    policy === "FIRST"
      ? hits.slice(0, 1)
      : hits.filter(({ output }) => policy !== "PRIORITY" || hits.every((other) => other.output >= output));
  const deciding = new Set(withNull.map(matching).flatMap(winners));
  const isForUnlisted = ({ entries }) => {
    const empty = entries.flatMap(({ holds }, i) => (withNull.some((input) => holds(input[i])) ? [] : i));
    return (
      empty.length > 0 &&
      empty.every((i) => columns[i].values === LETTERS && entries[i].text.startsWith("not"))
    );
  };
  const gaps = inputs.filter((input) => matching(input).length === 0);
  const isWarning = (input) =>
    columns.some(({ values, isOrdered }, i) => {
      const matched = values.filter((value) => matching(input.with(i, value)).length > 0);
      return isOrdered ? matched[0] < input[i] && matched.at(-1) > input[i] : matched.length > 0;
    });

  const report = checkText(xml);
  const found = (rule) => report.findings.filter((finding) => finding.rule === rule);
  /** Every input that agrees with the values which a message shows. */
  const shownIn = (message) => {
    const shown = [...message.matchAll(/x(\d) = (-?\d+(?:\.\d+)?|"\w"|\w+)/g)];
    const values = new Map(shown.map(([, i, value]) => [Number(i), JSON.parse(value)]));
    return product(columns.map((column, i) => (values.has(i) ? [values.get(i)] : column.values)));
  };
  for (const { summary } of found("decision-gap"))
    expect(shownIn(summary).flatMap(matching), xml).toEqual([]);
  for (const { summary, element, related } of found("decision-overlap"))
    for (const input of shownIn(summary))
      expect(
        matching(input).map(({ id }) => id),
        xml,
      ).toEqual(expect.arrayContaining([element, related[0].element]));

  return {
    xml,
    verdict: report.models[0].verdict,
    found: {
      gap: found("decision-gap").at(0)?.severity,
      overlaps: found("decision-overlap").map(({ element }) => element),
      dead: found("dead-rule").map(({ element }) => element),
    },
    plain: {
      gap: gaps.some(isWarning) ? "warning" : gaps.length > 0 ? "notice" : undefined,
      overlaps: rules.filter((rule) => overlapping.has(rule)).map(({ id }) => id),
      dead: rules.filter((rule) => !deciding.has(rule) && !isForUnlisted(rule)).map(({ id }) => id),
    },
    /** Engines differ on a missing input here, so neither answer is wrong. */
    hasUnsureNull: /not\([^)]*(?:lt;|[>[\]])/.test(xml),
  };
}

test("the findings are those of trying every input, and each shown input replays", () => {
  compareOnSeeds(250, 400, (seed) => {
    const { xml, found, plain, hasUnsureNull } = randomTable(seed, false);
    expect({ ...found, dead: [] }, xml).toEqual({ ...plain, dead: [] });
    expect(plain.dead, xml).toEqual(expect.arrayContaining(found.dead));
    if (!hasUnsureNull) expect(found.dead, xml).toEqual(plain.dead);
    return found.overlaps.length + found.dead.length + Number(Boolean(found.gap));
  });
});

test("findings and a sound verdict hold whatever an unknown entry means", () => {
  compareOnSeeds(120, 40, (seed) => {
    const { xml, found, plain, verdict } = randomTable(seed, true);
    expect(plain.overlaps, xml).toEqual(expect.arrayContaining(found.overlaps));
    expect(plain.dead, xml).toEqual(expect.arrayContaining(found.dead));
    if (!xml.includes("f(?)")) return 0;
    expect(verdict, xml).not.toBe("sound");
    return 1;
  });
});
