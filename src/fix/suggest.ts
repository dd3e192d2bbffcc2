import type { BpmnDefinitions } from "../formats/bpmn/model.js";
import { nodesIn } from "../formats/bpmn/structure.js";
import type { Finding, Fix } from "../model/report.js";
import type { XmlDocument } from "../xml/document.js";
import { candidatesFor, type Blame } from "./candidates.js";
import { combine, describePlan, lostConditions, withoutIdleJoins, type Plan } from "./change.js";
import { Rewriter } from "./rewrite.js";
import { spliceText, toEdit, type Splice } from "./splice.js";

/** Fixes are sought on every lint of a faulty file, so all its rechecks together read this much text at most. */
const RECHECKED_CHARACTERS = 4_000_000;
const MOST_RECHECKS = 32;
/** A recheck that ran out of budget was slow, and counts as this many. */
const COST_OF_INCONCLUSIVE = 16;
/** Each finding takes a pass over its model, so a recheck with many of them counts as several. */
const FINDINGS_PER_RECHECK = 8;
const RECHECKS_PER_FINDING = 2;
const LONGEST_PLAN = 4;

/** The search for one finding's fixes. */
interface Search {
  readonly finding: Finding;
  /** All of these are checked, so that the other valid fixes can be named. */
  readonly direct: Plan[];
  /** Plans that also fix what a direct one brought to light. Checked only until there is a fix. */
  readonly extended: Plan[];
  readonly verified: { plan: Plan; fix: Fix }[];
}

/**
 * Sets `fixes`, `fix` and `message` on each finding that a small change removes without adding another.
 * `recheck` gives the findings of a changed text.
 */
export function suggestFixes(
  document: XmlDocument,
  definitions: BpmnDefinitions,
  findings: Finding[],
  recheck: (text: string) => Blame[],
  withEdits: boolean,
): void {
  const nodes = new Map(
    definitions.processes.flatMap((process) => nodesIn(process)).map((node) => [node.id, node]),
  );
  const rewriter = new Rewriter(document);
  const before = new Set(findings.map(keyOf));
  const results = new Map<string, Blame[]>();
  let budget = Math.min(MOST_RECHECKS, Math.floor(RECHECKED_CHARACTERS / document.text.length));

  function findingsAfter(splices: readonly Splice[]): Blame[] {
    const signature = JSON.stringify(splices);
    if (!results.has(signature)) {
      const after = recheck(spliceText(document.text, splices));
      budget -= after.some(({ rule }) => rule === "inconclusive")
        ? COST_OF_INCONCLUSIVE
        : Math.max(1, after.length / FINDINGS_PER_RECHECK);
      results.set(signature, after);
    }
    return results.get(signature)!;
  }

  function check({ finding, extended, verified }: Search, plan: Plan): void {
    const changes = withoutIdleJoins(plan);
    const after = findingsAfter(rewriter.splicesFor(changes, false));
    if (after.some((other) => keyOf(other) === keyOf(finding))) return;
    // In a model without a verdict, that the finding is gone proves nothing.
    const gained = after.filter(
      (other) =>
        !before.has(keyOf(other)) || (other.rule === "inconclusive" && other.model === finding.model),
    );
    if (gained.length === 0) {
      const edits = withEdits
        ? rewriter.splicesFor(changes, true).map((splice) => toEdit(document, splice))
        : [];
      verified.push({ plan, fix: { description: describePlan(changes), edits } });
      return;
    }
    for (const more of gained.slice(0, 2).flatMap((other) => candidatesFor(other, nodes))) {
      const longer = combine(plan, more);
      if (longer.length > plan.length && longer.length <= LONGEST_PLAN) extended.push(longer);
    }
  }

  // Of a file's many findings the first few are tried in earnest; `--fix` comes back for the rest.
  const searches: Search[] = [];
  for (const finding of findings) {
    if (searches.length * RECHECKS_PER_FINDING >= budget) break;
    const direct = candidatesFor(finding, nodes);
    if (direct.length > 0) searches.push({ finding, direct, extended: [], verified: [] });
  }
  // The findings take turns, so that one without a fix cannot use up the budget of the others.
  const turns = [...searches];
  for (const search of turns) {
    const plan = search.direct.shift() ?? (search.verified.length > 0 ? undefined : search.extended.shift());
    if (!plan || budget <= 0) continue;
    check(search, plan);
    turns.push(search);
  }
  searches.forEach(offer);
}

function offer({ finding, verified }: Search): void {
  if (verified.length === 0) return;
  const deletions = ({ plan }: { plan: Plan }): number => plan.flatMap(lostConditions).length;
  finding.fixes = verified.sort((a, b) => deletions(a) - deletions(b)).map(({ fix }) => fix);
  finding.fix = finding.fixes[0].description;
  finding.message = [finding.summary, finding.why, finding.fix].filter(Boolean).join(" ");
}

function keyOf({ rule, model, element, subject }: Blame): string {
  return JSON.stringify([rule, model, element, subject]);
}
