import { describe, expect, test } from "vitest";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { pnml, withConditions } from "./models.js";

const at = { file: "config", line: 1, column: 1 };

/** Each list is written "A, B". */
function force(xml: string, party: { steps?: string; variables?: string; reach?: string }) {
  const [steps, variables, reach] = [party.steps, party.variables, party.reach].map(
    (list) => list?.split(", ").map((text) => ({ text, at })) ?? [],
  );
  const policy = { name: "it", language: "force", steps, variables, reach, at } as const;
  const { findings, models } = checkText(xml, { settings: { ...NO_SETTINGS, policies: [policy] } });
  const [holds] = models.flatMap(({ coverage }) => coverage.policiesThatHold.map(({ text }) => text));
  const finding = findings.find(({ subject }) => subject === "it" || subject === "policy it");
  const outcome = finding ? `${finding.severity} ${finding.rule} at ${finding.element}` : holds && "holds";
  return { outcome, holds, finding };
}

describe.each(["Double", "Integer"])(
  "the loan of Felli, de Leoni and Montali, with amounts of type %s",
  (amounts) => {
    const loan = pnml(
      `i > Request > asked > Verify > checked > Prepare > ready > Propose > offered > Accept > toOpen > Open > opened > Join > o;
     checked > Reject > offered; offered > Update > offered; offered > Refuse > refused > Lower > asked;
     Accept > toInform > InformVip > informed > Join; toInform > InformRejection > informed`,
      {
        guards: {
          Request: "reqd' > 0",
          Verify: "ok' == true || ok' == false",
          Prepare: "ok == true",
          Reject: "ok == false",
          Propose: "granted' <= reqd",
          Update: "granted' > granted",
          Refuse: "ok == true && granted != reqd",
          Lower: "reqd' < reqd",
          Open: "ok == true",
          InformVip: "granted > 10000",
          InformRejection: "ok == false",
        },
        variables: `<variables>${[`${amounts} reqd`, `${amounts} granted`, "Boolean ok"]
          .map((each) => each.split(" "))
          .map(([type, name]) => `<variable type="java.lang.${type}"><name>${name}</name></variable>`)
          .join("")}</variables>`,
      },
    );
    const steps = "Verify, Reject, Prepare, Propose";

    test.each(["granted", "granted, ok"])("the clerk fails with %s", (variables) => {
      expect(force(loan, { steps, variables }).outcome).toMatch(/^error policy-violation/);
    });

    // The paper gives a marking one owner, so whoever may update a proposal also decides when it goes on.
    test("the clerk succeeds who may update the proposal, and then never rejects", () => {
      const { holds } = force(loan, { steps: `${steps}, Update, Accept`, variables: "granted, ok" });
      expect(holds).toMatch(/At "Verify" it must avoid: Request \(.*\) → Verify \(ok = false\)\./);
      expect(holds).toContain('Then "Reject" never happens.');
    });

    test("the others move first where both sides can", () => {
      const { outcome } = force(loan, { steps: `${steps}, Update`, variables: "granted, ok" });
      expect(outcome).toMatch(/^error policy-violation/);
    });
  },
);

describe("in a process", () => {
  const process = (...args: Parameters<typeof scope>) => bpmnXml({ process: scope(...args) });
  const choice = "start > xor > Accept > endGood; xor > Decline > endBad";

  test.each([
    ["Accept, Decline", "holds"],
    ["xor", "holds"],
    ["Accept", "error policy-violation at xor"],
  ])("a party with %s gets: %s", (steps, outcome) => {
    expect(force(process(choice), { steps, reach: "endGood" }).outcome).toBe(outcome);
  });

  test("a branch to avoid that has no label goes by where it leads", () => {
    expect(force(process(choice), { steps: "xor", reach: "endGood" }).holds).toContain("xor (to Decline).");
  });

  test("a condition that is not understood is no choice of the party", () => {
    const spec = withConditions(scope(choice), { "xor>Accept": "risk.isLow()", "xor>Decline": "else" });
    const { outcome } = force(bpmnXml({ process: spec }), { steps: "Accept, Decline", reach: "endGood" });
    expect(outcome).toMatch(/policy-violation at xor/);
  });

  test("a value for which no condition holds is a warning", () => {
    const spec = withConditions(scope(choice), { "xor>Accept": 'kind == "a"', "xor>Decline": 'kind == "b"' });
    const { outcome, finding } = force(bpmnXml({ process: spec }), { steps: "Accept" });
    expect(outcome).toMatch(/^warning policy-violation/);
    expect(finding?.why).toContain("no condition at");
    expect(force(bpmnXml({ process: spec }), { variables: "kind" }).holds).toContain('avoid: kind = "other"');
  });

  test("a lane stands for its tasks and for the gateways without conditions", () => {
    const lanes = '<laneSet><lane id="l" name="Clerk"><flowNodeRef>xor</flowNodeRef></lane></laneSet>';
    const xml = process(choice).replace('<process id="process">', `$&${lanes}`);
    expect(force(xml, { steps: "Clerk", reach: "endGood" }).outcome).toBe("holds");
  });

  test("a retry that the others control does not beat the party", () => {
    const xml = process("start > xor1 > Send > xor2 > Sign > end; xor2 > xor1");
    expect(force(xml, { steps: "Send", reach: "Sign" }).holds).toContain("No choice of the party can spoil");
  });

  test("the party decides a race between its own events", () => {
    const events = { catch1: { event: "message" }, catch2: { event: "message" } };
    const xml = process("start > race > catch1 > endGood; race > catch2 > endBad", events);
    expect(force(xml, { steps: "catch1, catch2", reach: "endGood" }).outcome).toBe("holds");
    expect(force(xml, { steps: "catch1", reach: "endGood" }).outcome).toBe("error policy-violation at race");
  });

  test("a timer can fire before the party acts", () => {
    const xml = process("start > Sign > endGood; on > endBad", { on: { host: "Sign", event: "timer" } });
    expect(force(xml, { steps: "Sign", reach: "endGood" }).outcome).toBe("error policy-violation at on");
  });

  test("the party cannot foresee a value that is set after its choice", () => {
    const spec = withConditions(
      scope(
        "start > xor > A > AskA > xorA > Win > end; xor > B > AskB > xorB > Win; xorA > endA; xorB > endB",
      ),
      { "xorA>Win": "likes", "xorA>endA": "else", "xorB>Win": "!likes", "xorB>endB": "else" },
    );
    const { outcome, finding } = force(bpmnXml({ process: spec }), { steps: "A, B", reach: "Win" });
    expect(finding?.why).toMatch(/needs "Ask[AB]" to change "likes"/);
    expect(outcome).toMatch(/^warning policy-violation/);
  });

  test("the party sets its variable in its own step, knowing what came before", () => {
    const spec = withConditions(
      scope(
        "start > xor > A > Decide > xorA > Win > end; xor > B > Judge > xorB > Win; xorA > endA; xorB > endB",
      ),
      { "xorA>Win": "ok", "xorA>endA": "else", "xorB>Win": "!ok", "xorB>endB": "else" },
    );
    const xml = bpmnXml({ process: spec });
    expect(force(xml, { steps: "Decide, Judge", variables: "ok", reach: "Win" }).outcome).toBe("holds");
    expect(force(xml, { variables: "ok", reach: "Win" }).outcome).toBe("error policy-violation at xor");
  });

  test("a choice must not leave another pool waiting", () => {
    const xml = bpmnXml(
      {
        shop: scope("startShop > sendOffer > xor > sendBill > endShop; xor > Forget > endShop"),
        buyer: scope("startBuyer > receiveBill > endBuyer", { startBuyer: { event: "message" } }),
      },
      [
        ["sendOffer", "startBuyer"],
        ["sendBill", "receiveBill"],
      ],
    );
    expect(force(xml, { steps: "sendBill, Forget" }).holds).toContain('Then "Forget" never happens.');
    expect(force(xml, { steps: "sendBill" }).outcome).toBe("error policy-violation at xor");
  });

  test.each([
    [{ steps: "Acept" }, 'No task, event, gateway or lane is called "Acept". Did you mean "Accept"?'],
    [{ variables: "ok" }, 'Unknown variable "ok"'],
    [{ steps: "Accept", reach: "flow1" }, '"flow1" is no step'],
  ])("%j is refused", (party, message) => {
    expect(() => force(process(choice), party)).toThrow(message);
  });
});
