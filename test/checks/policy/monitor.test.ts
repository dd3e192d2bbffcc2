import { describe, expect, test } from "vitest";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";
import { eventsOf, fed, monitorOf, settingsOf } from "./recorded.js";

const open = (policy: string, events: string) => fed(monitorOf(policy), eventsOf(events)).open().answer;
const finished = (policy: string, events: string) => fed(monitorOf(policy), eventsOf(events)).finished();

describe("the example of Oanea's thesis, in which each A has a B within 4", () => {
  test.each([
    ["C@0 A@1 C@1 B@2 A@5 C@8", "pending"],
    ["C@0 A@1 C@1 B@2 C@5 C@8", "met so far"],
    ["C@0 A@1 C@1 B@2 A@5 C@9", "broken"],
  ])("%s is %s", (events, answer) => {
    expect(open("G(A -> F[0, 4s] B)", events)).toBe(answer);
    expect(open("Response[A, B] | | | 0,4,s", events)).toBe(answer);
  });
});

test("the example of De Masellis and Su: after a high reading a patient is on the list until a normal one", () => {
  const policy = "forall p in high: G(high = p -> WX(listed = p W normal = p))";
  expect(open(policy, "A:high=b:normal=a")).toBe("met so far");
  expect(open(policy, "A:high=b:normal=a A:high=a")).toBe("broken");
});

test("the whole formula decides, and not its parts", () => {
  expect(open("F B | !F B", "A")).toBe("met");
  expect(open("F B & G !B", "A")).toBe("broken");
});

test.each([
  ["Precedence[A, B]", "C B A", "forbidden", 1],
  ["Response[A, B]", "A B A C", "unmet", 2],
  ["Existence[B]", "A C", "unmet", undefined],
  ["Response[A, B] | | | 0,2,s", "A@0 B@1 A@2 A@3 B@5", "overdue", 2],
  ["Response[A, B] | | same bill |", "A:bill=1 A:bill=2 B:bill=1", "unmet", 1],
  ["forall r in org:resource: G(A & org:resource = r -> F(B & org:resource = r))", "A", undefined, undefined],
  ["forall r in who: G(A & who = r -> G !(B & who = r))", "A:who=x B:who=y B:who=x", "forbidden", 2],
])("%s on %s blames the right event", (policy, text, kind, index) => {
  const events = eventsOf(text);
  const verdict = fed(monitorOf(policy), events).finished();
  const offence = verdict.answer === "broken" ? verdict.offence : undefined;
  expect(offence?.kind).toBe(kind);
  expect(offence?.event).toBe(index === undefined ? undefined : events[index]);
});

test("start and end events are steps only for a policy that names them", () => {
  expect(finished("Init[A]", "start A end").answer).toBe("met");
  expect(finished("End[end]", "start A end").answer).toBe("met");
  expect(finished("Init[A]", "Unknown A").answer).toBe("broken");
});

test.each([
  ["G(A -> F[0, 1h] B)", "A@5 B", "an event has no time"],
  ["G(A -> F[0, 1h] B)", "A@5 B@4", "its events are not in the order of their times"],
  ["G(A -> amount > 5)", "A:amount=much", '"amount" is no number there'],
])("%s does not judge %s", (policy, events, reason) => {
  expect(finished(policy, events)).toEqual({ answer: "undecided", reason });
});

test.each([
  ["G(A -> amount > 5)", 'no event has the attribute "amount"'],
  ["G(A -> F[0, 1h] B)", "no event has a time"],
  ["Response[A, end]", 'the log does not record "end"'],
  ["Response[A, C]", undefined],
])("a log of bare tasks and %s: %s", (policy, obstacle) => {
  const monitor = monitorOf(policy);
  fed(monitor, eventsOf("A B"));
  expect(monitor.obstacle()).toBe(obstacle);
});

test.each([
  "Response[A, B] | | | 0,1,h",
  "Response[A, B] | | same bill |",
  "exists r in who: F(A & who = r)",
])("without a log, %s says that it needs one", (policy) => {
  const xml = bpmnXml({ process: scope("start > A > B > end") });
  const { findings, models } = checkText(xml, { settings: settingsOf(policy) });
  expect(findings).toMatchObject([{ rule: "inconclusive", why: expect.stringContaining("only a log") }]);
  expect(models[0].coverage.policiesThatHold).toEqual([]);
  expect(models[0].coverage.notChecked).toMatchObject([{ text: expect.stringContaining("no log") }]);
});

test.each([
  ["B -> F[0, 1h] C", "G(B -> F[0, 1h] C)"],
  ["forall r in who: B & who = r -> F C", "forall r in who: G(B & who = r -> F C)"],
])("%s lacks its G, which no log would show", (policy, corrected) => {
  const xml = bpmnXml({ process: scope("start > A > B > C > end") });
  const { findings } = checkText(xml, { settings: settingsOf(policy, [{}]) });
  expect(findings).toMatchObject([{ rule: "vacuous-policy", fix: expect.stringContaining(corrected) }]);
});

test.each([
  ["G(A -> F[0, 5] B)", "Give it a unit"],
  ["G(A -> F[0, P1M] B)", "Months and years differ"],
  ["G(A -> F[2d, 1d] B)", "closes before it opens"],
  ["A W[0, 1d] B", "A time window goes after"],
  ["G(A -> forall r in who: who = r)", "go at the very start"],
  ["forall r in who: G(who > r)", "can only be compared by = or !="],
  ["Response[A, B] | | | 28 days", "as in 0,28,d"],
  ["Response[A, B] | same bill | |", 'goes after the second "|"'],
])("%s is refused", (policy, message) => {
  expect(() => monitorOf(policy)).toThrow(message);
});
