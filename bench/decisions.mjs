const INPUTS = 10;
const WIDTH = 1_000_000;

/**
 * A complete UNIQUE table, made by splitting rule after rule at a random point of a random input.
 * The last rule then loses one value, which leaves a hole that is deep in the table.
 */
export function decisionTable(size, hitPolicy = "UNIQUE") {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const rules = [Array.from({ length: INPUTS }, () => [0, WIDTH])];
  while (rules.length < size) {
    const [rule, input] = [rules[below(rules.length)], below(INPUTS)];
    const [from, to] = rule[input];
    if (to - from < 10) continue;
    const at = from + 3 + below(to - from - 6);
    rules.push(rule.with(input, [at, to]));
    rule[input] = [from, at];
  }
  const last = rules.at(-1);
  const input = last.findIndex(([from]) => from > 0);
  last[input] = [last[input][0] + 1, last[input][1]];

  const entry = ([from, to]) =>
    from === 0 ? (to === WIDTH ? "-" : `&lt; ${to}`) : to === WIDTH ? `>= ${from}` : `[${from}..${to})`;
  const inputs = last.map(
    (_, i) =>
      `<input id="input${i}"><inputExpression typeRef="integer"><text>x${i}</text></inputExpression></input>`,
  );
  const rows = rules.map(
    (rule, i) =>
      `<rule id="rule${i}">${rule.map((range) => `<inputEntry><text>${entry(range)}</text></inputEntry>`).join("")}<outputEntry><text>${i}</text></outputEntry></rule>`,
  );
  return `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" id="definitions" namespace="urn:bench">
<decision id="decision"><decisionTable hitPolicy="${hitPolicy}">
${[...inputs, '<output name="result"/>', ...rows].join("\n")}
</decisionTable></decision>
</definitions>
`;
}
