import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { CheckContext } from "../../../src/model/check.js";
import { checkText } from "../../support/check.js";
import { ROOT } from "../../support/cli.js";
import { bpmnXml, scope, type ScopeSpec } from "../../support/process-spec.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import type { PolicySetting } from "../../../src/checks/policy/settings.js";
import { pnml, withConditions } from "./models.js";

/** The findings about one policy, which is CTL if it has a path quantifier, and Declare if it has a template. */
function check(model: string | ScopeSpec, text: string, context: Partial<CheckContext> = {}) {
  const language = /^\w{3,}\[/.test(text) ? "declare" : /\b[AE][GFX[]/.test(text) ? "ctl" : "ltl";
  const policy: PolicySetting = {
    name: "it",
    language,
    formula: { text, at: { file: "config", line: 1, column: 1 } },
  };
  const settings = { ...NO_SETTINGS, ...context.settings, policies: [policy] };
  const xml = typeof model === "string" ? model : bpmnXml({ process: model });
  const { findings } = checkText(xml, { ...context, settings });
  return findings.filter(({ rule, subject }) => /polic/.test(`${rule} ${subject}`));
}

/** "holds", the element that a violation sits on, or the rule of another finding. */
function outcome(...args: Parameters<typeof check>) {
  const findings = check(...args);
  return (
    findings.map(({ rule, element }) => (rule === "policy-violation" ? element : rule)).join() || "holds"
  );
}

const tasksOf = (finding: { trace: { element: string }[] }) =>
  finding.trace.map(({ element }) => element).filter((id) => /^[A-Z]/.test(id));

describe("the order process of Giordano et al., Business process verification with constraint temporal answer set programming", () => {
  const order = readFileSync(join(ROOT, "fixtures/policies/order.bpmn"), "utf8");
  const solvencyAbove = (pieces: number) => `!(Assess & pn > ${pieces} & customer != "premium") W Solvency`;

  test.each([
    "G(Confirm -> F Ship)",
    "ExclusiveChoice[Confirm order, Decline order]",
    "G(Confirm & pn > 50000 -> approved)",
    "!(Confirm & pn > 50000) W Assess",
    solvencyAbove(100_000),
  ])("meets %s", (rule) => {
    expect(outcome(order, rule)).toBe("holds");
  });

  test("breaks rule (d) for a non-premium order of more than 80,000 and at most 100,000 pieces", () => {
    const [{ element, severity, trace }] = check(order, solvencyAbove(80_000));
    const { pn, customer } = trace.find((step) => step.element === "Process")!.values!;
    expect([element, severity]).toEqual(["Assess", "error"]);
    expect(pn).toBeGreaterThan(80_000);
    expect(pn).toBeLessThanOrEqual(100_000);
    expect(customer).not.toBe("premium");
  });
});

describe("where a policy is lost", () => {
  const model = scope("start > A > xor > B > C > xor2 > D > end; xor > E > F > G > xor2");
  test.each([
    ["Precedence[B, D]", "D"],
    ["Response[A, C]", "E"],
    ["Existence[G]", "B"],
    ["Response[D, A]", "D"],
    ["End[C]", "D"],
    ["ChainResponse[A, B]", "E"],
    ["AG(A -> EF C)", "holds"],
    ["AG(A -> AF C)", "E"],
    ["AG(F -> EF C)", "F"],
    ["EF(B & EF G)", "process"],
    ["Init[A]", "holds"],
    ["Init[start]", "holds"],
    ["End[D]", "holds"],
    ["ChainResponse[C, D]", "holds"],
    ["AG(A -> AX(B | E))", "holds"],
    ["AG(B -> A[B | C U D])", "holds"],
  ])("%s: %s", (policy, expected) => {
    expect(outcome(model, policy)).toBe(expected);
  });

  test("the choice is a related place", () => {
    const [finding] = check(model, "Response[A, C]");
    expect(finding.related.map(({ element }) => element)).toEqual(["xor"]);
    expect(tasksOf(finding)).toEqual(["A", "E", "F", "G", "D"]);
  });
});

describe("loops and repeating events", () => {
  const retry = scope("start > xor1 > Try > xor2 > Done > end; xor2 > xor1");
  const reminder = { on: { host: "Wait", event: "message", interrupting: false } };
  const reminders = scope("start > Wait > Close > end; on > Write > Send > end2", reminder);
  const nested = scope("start > sub > Last > end", {
    sub: { body: scope("start1 > Wait > Close > end1; on > Write > Send > end2", reminder) },
  });

  test.each([
    [retry, "G(Try -> F Done)", "holds"],
    [retry, "AF Done", "holds"],
    [retry, "EG !Done", "process"],
    [retry, "Absence3[Try]", "Try"],
    [reminders, "Response[Wait, Close]", "holds"],
    [reminders, "Response[on, Send]", "holds"],
    [reminders, "Precedence[Write, Send]", "holds"],
    [reminders, "NotSuccession[Close, on]", "holds"],
    [reminders, "NotSuccession[Close, Send]", "Send"],
    [reminders, "ChainResponse[Wait, Close]", "Write"],
    [reminders, "Absence9[Send]", "Send"],
    [reminders, "AG(on -> AF Send)", "holds"],
    [reminders, "AG(Write -> EF Send)", "holds"],
    [nested, "Response[Write, Last]", "holds"],
    [nested, "AF Last", "holds"],
    [nested, "ChainPrecedence[{Close, Send}, Last]", "holds"],
  ])("model and policy %#", (model, policy, expected) => {
    expect(outcome(model, policy)).toBe(expected);
  });
});

describe("100 parallel branches", () => {
  const each = (branch: (i: number) => string) => Array.from({ length: 100 }, (_, i) => branch(i)).join(";");
  const around = "start > First > Second > and1; and2 > Last > end";
  const plain = each((i) => `and1 > A${i} > B${i} > and2`);
  const bodies = Object.fromEntries(
    Array.from({ length: 100 }, (_, i) => [
      `sub${i}`,
      { body: scope(`start${i}_ > and${i}_ > A${i} > B${i} > end${i}_; and${i}_ > C${i}`) },
    ]),
  );
  const models: Record<string, string | ScopeSpec> = {
    tasks: scope(`${around}; ${plain}`),
    "optional tasks": scope(
      `${around}; ${each((i) => `and1 > xor${i}_ > A${i} > B${i} > xor${i}_1 > and2; xor${i}_ > xor${i}_1`)}`,
    ),
    "loops with two exits": scope(
      `${around}; ${each((i) => `and1 > A${i} > B${i} > xor${i}_1 > C${i} > xor${i}_2 > D${i} > xor${i}_3 > xor${i}_1; xor${i}_2 > xor${i}_4 > and2; xor${i}_3 > xor${i}_4`)}`,
    ),
    "an inclusive block": scope(`${around}; ${plain}`.replaceAll("and", "or")),
    "ends of their own in a sub-process": scope("start > First > Second > sub > Last > end", {
      sub: { body: scope(`start1 > and1; ${each((i) => `and1 > A${i} > B${i} > end${i}_`)}`) },
    }),
    "a sub-process with a timeout": scope("start > First > Second > sub > xor > Last > end; on > xor", {
      sub: { body: scope(`start1 > and1; and2 > end1; ${plain}`) },
      on: { host: "sub", event: "timer" },
    }),
    "a net": pnml(
      `i > First > s > Second; Last > o; ${each((i) => `Second > a${i} > A${i} > b${i} > B${i} > c${i} > Last`)}`,
    ),
  };

  describe.each(Object.entries(models))("of %s", (_, model) => {
    const small = { maxStates: 50_000 };

    test.each([
      "Precedence[A3, B3]",
      "Response[A3, Last]",
      "AG(A3 -> EF B3 & AF Last)",
      "ChainSuccession[First, Second]",
      "End[Last]",
      "NotChainSuccession[First, A3]",
    ])("meet %s", (policy) => {
      expect(outcome(model, policy, small)).toBe("holds");
    });

    test("break a policy in a run that leaves the other branches alone", () => {
      const [finding] = check(model, "Precedence[A3, B70]", small);
      expect(tasksOf(finding)).toEqual(["First", "Second", "A70", "B70"]);
    });

    test.each(["ChainResponse[A3, B3]", "ChainPrecedence[A3, B3]"])(
      "break %s by one step between",
      (policy) => {
        const [finding] = check(model, policy, small);
        expect(finding.rule).toBe("policy-violation");
        expect(tasksOf(finding).length).toBeLessThanOrEqual(policy.includes("Response") ? 4 : 5);
      },
    );
  });

  test("of sub-processes that fork", () => {
    const model = scope(`${around}; ${each((i) => `and1 > sub${i} > and2`)}`, bodies);
    expect(outcome(model, "Response[A3, Last]")).toBe("holds");
    expect(outcome(model, "Precedence[A3, B70]")).toBe("B70");
  });
});

describe("nets", () => {
  const net = pnml("i > A > p > tau1 > q > B > o; p > tau2 > r > C > o");
  test.each([
    ["ChainResponse[A, {B, C}]", "holds"],
    ["Response[A, B]", "C"],
    ["G(q -> F B) & F o & G !(q & r)", "holds"],
    ["G !r", "tau2"],
    ["AG(p -> EF q) & AF o", "holds"],
    ["G(q & r -> F B)", "vacuous-policy"],
  ])("%s: %s", (policy, expected) => {
    expect(outcome(net, policy)).toBe(expected);
  });

  const data = pnml("i > Ask > p > Review > q > Pay > o; p > tau > q", {
    guards: { Ask: "x' >= 0", Review: "x > 100", tau: "x <= 100" },
    variables: '<variables><variable type="java.lang.Double"><name>x</name></variable></variables>',
  });
  test.each([
    ["!(Pay & x > 100) W Review", "holds"],
    ["!(Pay & x > 50) W Review", "Pay"],
    ["AG(Ask -> EF Review)", "Ask"],
    ["AG(Ask & x > 200 -> AF Review)", "holds"],
    ["G(Review & x < 0 -> F Pay)", "vacuous-policy"],
  ])("with data, %s: %s", (policy, expected) => {
    expect(outcome(data, policy)).toBe(expected);
  });

  test("a violation is found in a net without a bound", () => {
    const unbounded = pnml("i > A > p > B > p > C > o; B > q > D");
    expect(outcome(unbounded, "Absence2[D]", { maxStates: 5000 })).toBe("D");
  });
});

describe("conditions in a process", () => {
  const twice = (between = "") =>
    withConditions(
      scope(`start > xor1 > Approve > xor2 > ${between}xor3 > Ship > end; xor1 > xor2; xor3 > end2`),
      {
        "xor1>Approve": "amount > 100",
        "xor1>xor2": "else",
        "xor3>Ship": "amount > 500",
        "xor3>end2": "else",
      },
    );

  test("a run that needs two gateways to disagree is a warning if a task lies between them", () => {
    expect(outcome(twice(), "Precedence[Approve, Ship]")).toBe("holds");
    expect(check(twice("Pack > "), "Precedence[Approve, Ship]")).toMatchObject([
      { element: "Ship", severity: "warning" },
    ]);
    expect(check(twice(), "Precedence[Approve, Ship]", { data: false })).toMatchObject([
      { severity: "error" },
    ]);
  });

  test("a variable that nothing sets has one value from the start", () => {
    expect(outcome(twice(), "amount > 100 -> F Approve")).toBe("holds");
    const [{ trace }] = check(twice(), "amount >= 100 -> F Approve");
    expect(trace[0].values).toEqual({ amount: 100 });
  });

  test("a loop changes what ends it, and nothing else", () => {
    const model = withConditions(
      scope(
        "start > xor1 > Review > xor2 > Audit > xor3 > xor4 > Ship > end; xor2 > xor3; xor4 > Rework > xor1",
      ),
      { "xor2>Audit": "amount > 9", "xor2>xor3": "else", "xor4>Ship": "ok", "xor4>Rework": "else" },
    );
    expect(outcome(model, "G(Ship -> ok)")).toBe("holds");
    expect(outcome(model, "G(Review & !ok -> G !Ship)")).toBe("Ship");
    expect(outcome(model, "!(Ship & amount > 9) W Audit")).toBe("holds");
  });

  test.each([
    ["F amont > 1", 'config:1:3: Unknown variable "amont" in "process". Did you mean "amount"?'],
    ['F amount == "high"', 'config:1:3: "amount" is used here as another type'],
    ["Response[Approve, Shipp]", 'config:1:19: Unknown task "Shipp" in "process". Did you mean "Ship"?'],
    ["F xor1", "only routes the case"],
  ])("%s is a config error", (policy, message) => {
    expect(() => check(twice(), policy)).toThrow(message);
  });
});

describe("names and models", () => {
  test("a label stands for every task that has it, and an id for one", () => {
    const model = scope("start > xor > A > xor2 > Ship; xor > B > xor2", {
      A: { name: "Approve" },
      B: { name: "Approve" },
    });
    expect(outcome(model, "Precedence[Approve, Ship]")).toBe("holds");
    expect(outcome(model, "Precedence[A, Ship]")).toBe("Ship");
  });

  test("a name with a question mark never happens where it is missing", () => {
    const policy = 'Precedence["Approve"?, "Ship"?]';
    expect(outcome(scope("start > Ship"), policy)).toBe("Ship");
    expect(outcome(scope("start > Approve"), policy)).toBe("holds");
    expect(outcome(scope("start > Other"), 'Existence["Approve"?]')).toBe("holds");
  });

  test("a policy goes to the processes that have all its names", () => {
    const pools = bpmnXml({ shop: scope("start1 > Ship > Bill"), customer: scope("start2 > Pay") });
    expect(outcome(pools, "Existence[Pay]")).toBe("holds");
    expect(check(pools, "Response[Bill, Ship]")).toMatchObject([{ model: "shop" }]);
    expect(outcome(pools, "Precedence[Pay, Ship]")).toBe("inconclusive");
  });

  test("an unsound model is checked as it runs", () => {
    const stuck = scope("start > xor > A > and > Ship > Bill > end; xor > B > and");
    expect(outcome(stuck, "Response[Ship, Bill]")).toBe("vacuous-policy");
    expect(outcome(stuck, "AG(A -> AF Ship)")).toBe("A");
    expect(outcome(scope("start > and > A > xor > Ship > end; and > B > xor"), "Absence2[Ship]")).toBe(
      "Ship",
    );
  });

  test("what is not known is said", () => {
    const model = scope("start > A > B > end", { Undo: { attributes: { isForCompensation: "true" } } });
    expect(outcome(model, "Response[A, Undo]")).toBe("inconclusive");
    expect(outcome(model, "Response[A, B]", { maxStates: 2 })).toContain("inconclusive");
    const broken = bpmnXml({ process: model }).replace('targetRef="B"', 'targetRef="Gone"');
    expect(outcome(broken, "Response[A, Gone]")).toBe("inconclusive");
  });
});
