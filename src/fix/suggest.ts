import type { BpmnDefinitions, FlowNode } from "../bpmn/model.js";
import type { Finding, Fix } from "../rules/result.js";
import type { XmlDocument } from "../xml/document.js";
import { candidatesFor } from "./candidates.js";
import { describePlan, lostConditions, type Plan } from "./change.js";
import { Rewriter } from "./rewrite.js";
import { spliceText, toEdit } from "./splice.js";

/** Fixes are sought on every lint of a faulty file, so all its rechecks together read this much text at most. */
const RECHECKED_CHARACTERS = 4_000_000;
const MOST_RECHECKS = 32;
/** A recheck that ran out of budget was slow, and counts as this many. */
const COST_OF_INCONCLUSIVE = 16;
const RECHECKS_PER_FINDING = 2;
const LONGEST_PLAN = 3;

interface Search {
  readonly finding: Finding;
  /** Plans still to check, shortest first. */
  plans: Plan[];
  readonly verified: { plan: Plan; fix: Fix }[];
}

/**
 * Sets `fixes`, `fix` and `message` on each finding that a small change removes without adding another.
 * `recheck` gives the findings of a changed text.
 */
export async function suggestFixes(
  document: XmlDocument,
  definitions: BpmnDefinitions,
  findings: Finding[],
  recheck: (text: string) => Promise<Finding[]>,
): Promise<void> {
  const nodes = nodesById(definitions);
  const rewriter = new Rewriter(document);
  const before = new Set(findings.map(keyOf));
  const results = new Map<string, Finding[]>();
  let budget = Math.min(MOST_RECHECKS, Math.floor(RECHECKED_CHARACTERS / document.text.length));

  const advance = async (search: Search, plan: Plan): Promise<void> => {
    const { finding, verified } = search;
    const splices = rewriter.splicesFor(plan);
    const signature = JSON.stringify(splices);
    let after = results.get(signature);
    if (!after) {
      after = await recheck(spliceText(document.text, splices));
      results.set(signature, after);
      budget -= after.some(({ rule }) => rule === "inconclusive") ? COST_OF_INCONCLUSIVE : 1;
    }
    if (after.some((other) => keyOf(other) === keyOf(finding))) return;
    // In a model without a verdict, that the finding is gone proves nothing.
    const gained = after.filter(
      (other) =>
        !before.has(keyOf(other)) || (other.rule === "inconclusive" && other.model === finding.model),
    );
    if (gained.length === 0) {
      verified.push({
        plan,
        fix: { description: describePlan(plan), edits: splices.map((splice) => toEdit(document, splice)) },
      });
      search.plans = search.plans.filter((other) => other.length === 1);
    } else if (verified.length === 0 && plan.length < LONGEST_PLAN) {
      // The change may be right, and have brought to light a fault that lay behind this one.
      const next =
        gained.map((other) => candidatesFor(other, nodes)).find((changes) => changes.length > 0) ?? [];
      for (const change of next)
        if (plan.every(({ node }) => node !== change.node)) search.plans.push([...plan, change]);
    }
  };

  // Of a file's many findings the first few are tried in earnest; `--fix` comes back for the rest.
  const searches: Search[] = [];
  for (const finding of findings) {
    if (searches.length * RECHECKS_PER_FINDING >= budget) break;
    const plans = candidatesFor(finding, nodes).map((change) => [change]);
    if (plans.length > 0) searches.push({ finding, plans, verified: [] });
  }
  // The findings take turns, so that one without a fix cannot use up the budget of the others.
  for (
    let open = searches;
    open.length > 0 && budget > 0;
    open = open.filter(({ plans }) => plans.length > 0)
  ) {
    for (const search of open) {
      const plan = search.plans.shift();
      if (plan && budget > 0) await advance(search, plan);
    }
  }

  for (const { finding, verified } of searches.filter((search) => search.verified.length > 0)) {
    const deletes = ({ plan }: { plan: Plan }): number => plan.flatMap(lostConditions).length;
    finding.fixes = verified.sort((a, b) => deletes(a) - deletes(b)).map(({ fix }) => fix);
    finding.fix = finding.fixes[0].description;
    finding.message = [finding.summary, finding.why, finding.fix].filter(Boolean).join(" ");
  }
}

function keyOf({ rule, model, element, subject }: Finding): string {
  return JSON.stringify([rule, model, element, subject]);
}

function nodesById({ processes }: BpmnDefinitions): Map<string, FlowNode> {
  const nodes = new Map<string, FlowNode>();
  const scopes = [...processes];
  for (const scope of scopes) {
    for (const node of scope.nodes) {
      nodes.set(node.id, node);
      if (node.body) scopes.push(node.body);
    }
  }
  return nodes;
}
