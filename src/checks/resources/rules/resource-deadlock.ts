import { counted } from "../../../model/counts.js";
import { quote, type Draft, type DraftStep } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";
import { groupBy } from "../../../util/collections.js";
import type { SourceElement } from "../../../xml/document.js";
import type { Blocked, CaseFiring, ResourceOutcome } from "../locks.js";
import type { Sharing } from "../sharing.js";

export const RESOURCE_DEADLOCK: Rule = {
  id: "resource-deadlock",
  severity: "warning",
  summary: "Cases can lock each other out of shared resources.",
  description:
    "Some number of cases can reach a point where each waits for a resource that another holds, or a case does not give back what it took.",
};

const MOST_CASES_DESCRIBED = 3;

export function resourceDeadlock(
  sharing: Sharing,
  model: SourceElement,
  { cases, run, blocked }: Extract<ResourceOutcome, { kind: "lock" }>,
): Draft {
  const waitOf = ({ waits }: Blocked): SourceElement => sharing.elementOf(waits[0].transition) ?? model;
  const at = blocked.length > 0 ? waitOf(blocked[0]) : model;
  const alike = [...groupBy(blocked, (each) => `${each.held.join()} ${each.waits[0].transition}`).values()];
  const sentences = alike.slice(0, MOST_CASES_DESCRIBED).map(([each, ...others]) => {
    const held = each.held.flatMap((units, resource) =>
      units > 0 ? `${units} of ${quote(sharing.names[resource])}` : [],
    );
    const [who, s] =
      others.length > 0
        ? [`${others.length + 1} cases each`, ""]
        : [cases > 1 ? `Case ${each.case + 1}` : "It", "s"];
    const holds = held.length > 0 ? `hold${s} ${held.join(" and ")}, and ` : "";
    return `${who} ${holds}wait${s} at ${quote(waitOf(each))} for ${quote(sharing.names[each.waits[0].resource])}.`;
  });
  const more = alike.slice(MOST_CASES_DESCRIBED).flat().length;
  return {
    rule: RESOURCE_DEADLOCK,
    at,
    cases,
    shared: sharing.places,
    summary:
      cases > 1
        ? `${cases} cases at once can lock each other out at ${quote(at)}.`
        : `Even one case can wait forever for a resource at ${quote(at)}.`,
    why: [...sentences, ...(more > 0 ? [`${counted(more, "more case")} cannot go on either.`] : [])].join(
      " ",
    ),
    fix:
      cases > 1
        ? "Take the resources in the same order on every path, or all in one step."
        : "Give a unit back first, or provide more.",
    related: [...new Set(blocked.map(waitOf))]
      .filter((other) => other !== at)
      .map((other) => ({ at: other, message: "Another case waits here." })),
    trace: traceOfCases(sharing, run, cases),
    ending: "stuck",
  };
}

export function unbalancedResource(
  sharing: Sharing,
  model: SourceElement,
  { kind, resource, run }: Extract<ResourceOutcome, { resource: number }>,
): Draft {
  const name = sharing.names[resource];
  const blamed = run.findLast(
    ({ firing }) => sharing.uses[firing.transition]?.[kind === "kept" ? "take" : "give"][resource],
  );
  const at = (blamed && sharing.elementOf(blamed.firing.transition)) ?? model;
  const words =
    kind === "kept"
      ? {
          summary: `A case can finish without giving back the ${quote(name)} that ${quote(at)} takes.`,
          why: "Each such case leaves less, until later cases wait forever.",
          fix: 'Give it back on this path too, or add the step that does to "give".',
        }
      : {
          summary: `${quote(at)} can give back a ${quote(name)} that the case does not hold.`,
          why: "The count is then wrong, so whether cases can lock each other was not checked.",
          fix: 'Take it on this path too, or add the step that does to "take".',
        };
  return { rule: RESOURCE_DEADLOCK, at, subject: name, ...words, trace: traceOfCases(sharing, run, 1) };
}

/** Each case's firings are a run of their own. Of several cases, the run in words shows the steps that use a resource. */
function traceOfCases(sharing: Sharing, run: readonly CaseFiring[], cases: number): DraftStep[] {
  const steps = Array.from({ length: cases }, (_, index) =>
    sharing.stepsOf(run.filter((each) => each.case === index).map(({ firing }) => firing)).values(),
  );
  const users = new Set(sharing.uses.map((use, transition) => use && sharing.elementOf(transition)));
  return run.flatMap(({ case: index }) => {
    const step: DraftStep | undefined = steps[index].next().value;
    if (!step || cases === 1) return step ?? [];
    const note = [`case ${index + 1}`, step.note].filter(Boolean).join(", ");
    return { ...step, case: index + 1, note, quiet: !users.has(step.at) };
  });
}
