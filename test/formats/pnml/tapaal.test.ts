import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { TAPAAL } from "../../../src/formats/tapaal/index.js";
import { readXml } from "../../../src/xml/read.js";
import { checkText } from "../../support/check.js";
import { ROOT } from "../../support/cli.js";
import { forSeeds, pick } from "../../support/sketch.js";

const fixture = (name: string) => readFileSync(join(ROOT, "fixtures", "timed", `${name}.tapn`), "utf8");
const file = (...parts: string[]) =>
  `<pnml xmlns="http://www.informatik.hu-berlin.de/top/pnml/ptNetb">\n${parts.join("\n")}\n</pnml>`;
const net = (id: string, ...parts: string[]) => `<net id="${id}" active="true">\n${parts.join("\n")}\n</net>`;
const place = (id: string, invariant = "&lt; inf", tokens = 0) =>
  `<place id="${id}" name="${id}" invariant="${invariant}" initialMarking="${tokens}"/>`;
const transition = (id: string, urgent = false) => `<transition id="${id}" name="${id}" urgent="${urgent}"/>`;
const arc = (from: string, to: string, type = "normal", inscription = "1", weight = "1") =>
  `<arc id="${from} to ${to}" source="${from}" target="${to}" type="${type}" inscription="${inscription}" weight="${weight}"/>`;
const step = (from: string, id: string, interval: string, to: string) =>
  [transition(id), arc(from, id, "timed", interval), arc(id, to)].join("\n");
const oneStep = (interval: string, invariant = "&lt;= 5", ...more: string[]) =>
  net("N", place("in", invariant, 1), place("out"), step("in", "t", interval, "out"), ...more);

function check(text: string, context = {}) {
  const { models, findings } = checkText(text, context);
  return { ...models[0], findings, at: findings.map(({ rule, element }) => `${rule} ${element}`) };
}

describe("TAPAAL files", () => {
  it("are told from other tools' files in the same namespace", () => {
    expect(TAPAAL.detects(readXml(file(oneStep("[1,2]"))).root)).toBe(true);
    expect(TAPAAL.detects(readXml(file(net("N", `<place id="p"/>`))).root)).toBe(false);
  });

  it("get the shortest and longest case of the booking workflow", () => {
    expect(check(fixture("booking"))).toMatchObject({
      verdict: "sound",
      duration: { shortest: 2, longest: 40 },
      at: [],
    });
    expect(check(fixture("booking-lazy-start"))).toMatchObject({
      verdict: "sound",
      duration: { shortest: 2, longest: null },
      at: [],
    });
    expect(check(fixture("booking"), { verbose: true }).method?.at(-1)).toMatch(
      /^strongly sound; longest case, 40: t0 → wait/,
    );
  });

  it("show a fault with its delays", () => {
    const { verdict, at, findings } = check(fixture("booking-no-invariant"));
    expect([verdict, at]).toEqual(["unsound", ["deadlock p"]]);
    expect(findings[0].run).toBe("t0 → t3 → t3 → t3 → wait 2 → t1 → wait 9 → stuck");
    expect(findings[0].trace.map(({ delay }) => delay)).toEqual([0, 0, 0, 0, 2]);
    expect(check(fixture("booking-leftover")).at).toEqual(["improper-completion n"]);
  });

  it("explain an invariant that stops time", () => {
    const { findings } = check(file(oneStep("[7,9]")));
    expect(findings[0].why).toContain(`from the age 7, but no token on "in" may get older than 5`);
  });

  it("blame a transition that loses the last token", () => {
    const drop = [transition("drop"), arc("in", "drop", "timed", "[2,3]")];
    expect(check(file(oneStep("[1,5]", "&lt;= 5", ...drop))).at).toEqual(["deadlock drop"]);
  });

  it("end in a report however their lines and numbers are changed", () => {
    const mutants: string[] = [];
    forSeeds(100, (dice) => {
      const lines = fixture("booking").split("\n");
      for (let left = 1 + dice(3); left > 0; left--) {
        const [at, other] = [3 + dice(lines.length - 7), 3 + dice(lines.length - 7)];
        const changed = lines[at].replace(
          pick(dice, [/\d+/, /\d+(?="\/)/, /(?<=target=")\w+/, /(?<=type=")\w+/]),
          pick(dice, ["0", "7", "p", "t1", "transport", "-1", ""]),
        );
        lines[at] = pick(dice, ["", lines[other], changed, changed]);
      }
      mutants.push(lines.join("\n"));
    });
    for (const text of mutants) {
      const { verdict, findings } = check(text, { maxStates: 2000 });
      expect(verdict === "sound" || findings.length > 0).toBe(true);
    }
  });

  it("join active components by their shared nodes, and read constants", () => {
    const text = file(
      `<shared-place name="mid" invariant="&lt;= Limit" initialMarking="0"/><constant name="Limit" value="4"/>`,
      net("A", place("p", "&lt;= 0", 1), place("mid"), step("p", "t", "[0,0]", "mid")),
      net("B", place("mid"), place("p"), step("mid", "t", "[1,Limit]", "p")),
      net("C", place("other", "&lt; inf", 1), place("q"), step("other", "u", "[0,1]", "q")).replace(
        `active="true"`,
        `active="false"`,
      ),
    );
    expect(check(text)).toMatchObject({
      id: "A",
      verdict: "sound",
      duration: { shortest: 1, longest: 4 },
    });
  });

  it("are read in the form exported for the engines", () => {
    const text = file(
      net(
        "N",
        ...[
          place("in", "&lt;= 2", 1),
          place("mid", "&lt;= 6"),
          place("out"),
          transition("t"),
          transition("u"),
        ],
        `<transportArc source="in" transition="t" target="mid" inscription="[1,2]"/>`,
        `<inputArc source="mid" target="u" inscription="[3,inf)"/><outputArc source="u" target="out" inscription="1"/>`,
      ),
    );
    expect(check(text).duration).toEqual({ shortest: 3, longest: 6 });
  });

  it("skip a long wait in one move", () => {
    const { duration } = check(file(oneStep("[90000000,inf)", "&lt;= 90000002")), { maxStates: 50 });
    expect(duration).toEqual({ shortest: 90_000_000, longest: 90_000_002 });
  });

  it("report the first transition of a dead part, and stay sound", () => {
    const late = [place("p"), step("in", "late", "[6,9]", "p"), step("p", "next", "[0,inf)", "out")];
    expect(check(file(oneStep("[1,5]", "&lt;= 5", ...late)))).toMatchObject({
      verdict: "sound",
      at: ["dead-timer late"],
    });
  });

  it("are undecided over the token bound, unless the net is monotonic", () => {
    expect(check(fixture("booking").replace(`bound="8"`, `bound="2"`))).toMatchObject({
      verdict: "unknown",
      at: ["inconclusive net"],
    });
    const pump = [
      place("in", "&lt; inf", 1),
      place("p"),
      place("pile"),
      place("out"),
      step("in", "a", "[0,inf)", "p"),
      step("p", "b", "[1,inf)", "p"),
      arc("b", "pile"),
    ];
    const drain = [transition("c"), arc("pile", "c", "timed", "[0,inf)"), step("p", "d", "[0,inf)", "out")];
    expect(check(file(net("N", ...pump, ...drain), `<k-bound bound="0"/>`)).at).toEqual(["unbounded pile"]);
  });

  it.each([
    ["an open interval", file(oneStep("(1,5]")), "unknown", "inconclusive in to t"],
    ["an open invariant", file(oneStep("[1,4]", "&lt; 5")), "unknown", "inconclusive in"],
    [
      "an interval before an urgent transition",
      file(oneStep("[1,5]").replace(`urgent="false"`, `urgent="true"`)),
      "unknown",
      "inconclusive in to t",
    ],
    [
      "a stochastic net",
      file(oneStep("[1,5]"), `<feature isStochastic="true"/>`),
      "unknown",
      "inconclusive N",
    ],
    [
      "a coloured net",
      file(oneStep("[1,5]"), `<feature isColored="true"/>`),
      "skipped",
      "not-a-workflow-net N",
    ],
    [
      "two ends",
      file(oneStep("[1,5]", "&lt;= 5", place("other"), arc("t", "other"))),
      "skipped",
      "not-a-workflow-net other",
    ],
    ["an unknown constant", file(oneStep("[1,Limit]")), "unknown", "broken-reference in to t"],
    [
      "an arc to nothing",
      file(oneStep("[1,5]", "&lt;= 5", arc("t", "gone"))),
      "unknown",
      "broken-reference t to gone",
    ],
    [
      "half a transport arc",
      file(oneStep("[1,5]:1").replace(`"timed"`, `"transport"`)),
      "unknown",
      "broken-reference in to t",
    ],
  ])("say why %s is not judged", (_, text, verdict, finding) => {
    expect(check(text)).toMatchObject({ verdict, at: [finding] });
  });
});
