import type { BpmnFile } from "../formats/bpmn/index.js";
import type { Finding } from "../model/report.js";
import { Candidates } from "./candidates.js";
import { describePlan, nodesOf, withoutIdleJoins, type Plan } from "./change.js";
import { Rewriter } from "./rewrite.js";
import { spliceText, type Splice } from "./splice.js";
import { keyOf, KnownFindings } from "./verify.js";

export interface Batch {
  readonly splices: readonly Splice[];
  /** In the order of the file. Each line is that of the unchanged text. */
  readonly fixed: readonly (Pick<Finding, "rule" | "model" | "line"> & { readonly description: string })[];
}

/** A finding, and the plans for it that have not failed. The first is being tried. */
interface Attempt {
  readonly finding: Finding;
  readonly plans: Plan[];
}

/**
 * Fixes for many findings that are verified together, so that the number of rechecks does not grow with
 * theirs. Like a single fix, the batch removes its findings and adds none.
 */
export function findBatch(
  { document, definitions }: BpmnFile,
  findings: readonly Finding[],
  isWanted: (finding: Finding) => boolean,
  recheck: (text: string) => Finding[],
): Batch | undefined {
  const candidates = new Candidates(document, definitions);
  const rewriter = new Rewriter(document);
  const known = new KnownFindings(findings);
  const seen = new Set<string>();
  const attemptsFor = (found: readonly Finding[]): Attempt[] =>
    found.flatMap((finding) => {
      if (seen.has(keyOf(finding)) || !isWanted(finding)) return [];
      seen.add(keyOf(finding));
      const plans = candidates
        .for(finding)
        .flatMap(({ plan, objection }) => (objection ? [] : [withoutIdleJoins(plan)]));
      return { finding, plans };
    });
  const splicesOf = (tried: readonly Attempt[], drawn: boolean): Splice[] =>
    rewriter.splicesFor(
      tried.flatMap(({ plans }) => plans[0]),
      drawn,
    );

  let attempts = independent(attemptsFor(findings));
  let isGrowing = true;
  while (attempts.length > 1) {
    const after = recheck(spliceText(document.text, splicesOf(attempts, false)));
    const gained = known.gainedIn(after, new Set(attempts.map(({ finding }) => finding.model)));
    const left = new Set(after.map(keyOf));
    const blamed = new Set(gained.flatMap(elementsOf));
    const failed = attempts.filter(
      (attempt) => left.has(keyOf(attempt.finding)) || involvedIn(attempt).some((id) => blamed.has(id)),
    );
    if (failed.length + gained.length === 0) {
      const fixed = attempts.map(({ finding, plans: [plan] }) => ({
        rule: finding.rule,
        model: finding.model,
        line: document.positionAt(candidates.nodeOf(finding)!.start).line,
        description: describePlan(plan),
      }));
      return { splices: splicesOf(attempts, true), fixed: fixed.sort((a, b) => a.line - b.line) };
    }
    // A check reports only so many faults, and one can hide another: those that turn up elsewhere join in.
    const involved = new Set(attempts.flatMap(involvedIn));
    const uncovered = isGrowing
      ? gained.filter((finding) => !elementsOf(finding).some((id) => involved.has(id)))
      : [];
    for (const { plans } of failed) plans.shift();
    const next = independent([...attempts, ...attemptsFor(uncovered)]);
    if (failed.length > 0 || next.length > attempts.length) attempts = next;
    else {
      // No plan can be blamed for what was gained, so only half of them are tried.
      attempts = attempts.slice(0, attempts.length >> 1);
      isGrowing = false;
    }
  }
  return undefined;
}

/** Those that have a plan, and change no node that an earlier one changes or is about. */
function independent(attempts: readonly Attempt[]): Attempt[] {
  const taken = new Set<string>();
  return attempts.filter((attempt) => {
    if (attempt.plans.length === 0) return false;
    const ids = involvedIn(attempt);
    if (ids.some((id) => taken.has(id))) return false;
    for (const id of ids) taken.add(id);
    return true;
  });
}

function involvedIn({ finding, plans }: Attempt): string[] {
  return [...elementsOf(finding), ...plans[0].flatMap(nodesOf).map(({ id }) => id)];
}

function elementsOf({ element, related }: Finding): string[] {
  return [...(element === null ? [] : [element]), ...related.map((other) => other.element)];
}
