import type { BpmnDefinitions } from "../formats/bpmn/model.js";
import type { Finding, Fix } from "../model/report.js";
import type { XmlDocument } from "../xml/document.js";
import { Candidates, type Candidate } from "./candidates.js";
import { combine, describePlan, withoutIdleJoins } from "./change.js";
import { Rewriter } from "./rewrite.js";
import { spliceText, toEdit, type Splice } from "./splice.js";
import { keyOf, KnownFindings, type Blame } from "./verify.js";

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
  readonly direct: Candidate[];
  /** Plans that also fix what a direct one brought to light. Checked only until there is a fix to apply. */
  readonly extended: Candidate[];
  readonly verified: Fix[];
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
  const candidates = new Candidates(document, definitions);
  const rewriter = new Rewriter(document);
  const known = new KnownFindings(findings);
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

  function check({ finding, extended, verified }: Search, { plan, objection }: Candidate): void {
    const changes = withoutIdleJoins(plan);
    const after = findingsAfter(rewriter.splicesFor(changes, false));
    if (after.some((other) => keyOf(other) === keyOf(finding))) return;
    const gained = known.gainedIn(after, new Set([finding.model]));
    if (gained.length === 0) {
      const description = describePlan(changes);
      if (verified.some((fix) => fix.description === description)) return;
      const edits = withEdits
        ? rewriter.splicesFor(changes, true).map((splice) => toEdit(document, splice))
        : [];
      verified.push({ description, edits, ...(objection && { objection }) });
      return;
    }
    for (const more of gained.slice(0, 2).flatMap((other) => candidates.for(other))) {
      const longer = combine(plan, more.plan);
      if (longer.length > plan.length && longer.length <= LONGEST_PLAN)
        extended.push({ plan: longer, objection: objection ?? more.objection });
    }
  }

  // Of a file's many findings the first few are tried in earnest; `--fix` comes back for the rest.
  const searches: Search[] = [];
  for (const finding of findings) {
    if (searches.length * RECHECKS_PER_FINDING >= budget) break;
    const direct = candidates.for(finding);
    if (direct.length > 0) searches.push({ finding, direct, extended: [], verified: [] });
  }
  // The findings take turns, so that one without a fix cannot use up the budget of the others.
  const turns = [...searches];
  for (const search of turns) {
    // A report without edits shows only the best fix.
    if (!withEdits && search.verified.some(({ objection }) => !objection)) continue;
    const candidate = nextOf(search);
    if (!candidate || budget <= 0) continue;
    check(search, candidate);
    turns.push(search);
  }
  searches.forEach(offer);
}

/** Once a fix is known, a longer plan is worth a check only if it could be applied and that one cannot. */
function nextOf({ direct, extended, verified }: Search): Candidate | undefined {
  if (direct.length > 0 || !verified.every(({ objection }) => objection)) return direct.shift();
  const index = extended.findIndex(({ objection }) => !objection);
  return index < 0 && verified.length > 0 ? undefined : extended.splice(Math.max(index, 0), 1).at(0);
}

function offer({ finding, verified }: Search): void {
  if (verified.length === 0) return;
  finding.fixes = verified.sort((a, b) => Number(!!a.objection) - Number(!!b.objection));
  const [best] = verified;
  finding.fix = best.objection
    ? `Decide what is meant. This would remove the fault: ${verified.map(({ description, objection }) => `${description} ${objection}`).join(" Or: ")}`
    : best.description;
  finding.message = [finding.summary, finding.why, finding.fix].filter(Boolean).join(" ");
}
