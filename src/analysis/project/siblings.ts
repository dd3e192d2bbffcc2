import { inSeries, withRider } from "../reduce/recipe.js";
import {
  firstOf,
  OPTIONAL,
  sameArcs,
  type WorkNet,
  type WorkPlace,
  type WorkTransition,
} from "../reduce/work-net.js";
import { isInert, type Hidden } from "./hidden.js";

/** A branch of a split that is one hidden, inert transition. */
interface Branch {
  readonly entry: WorkPlace;
  readonly body: WorkTransition;
  /** Absent when the token ends in the branch. */
  readonly exit?: WorkPlace;
}

/** Makes one branch of those that leave a split together and meet again in the same join, or end. */
export function mergeSiblings(net: WorkNet, split: WorkTransition, hidden: Hidden): void {
  const branches = [...split.produce.keys()].flatMap((entry) => branchAt(entry, hidden) ?? []);
  const kept = new Map<string, Branch>();
  for (const branch of branches.sort((a, b) => a.body.recipe.length - b.body.recipe.length)) {
    const key = keyOf(branch);
    const twin = kept.get(key);
    if (!twin || !merge(net, twin, branch)) kept.set(key, branch);
  }
}

function branchAt(entry: WorkPlace, hidden: Hidden): Branch | undefined {
  if (entry.pinned || hidden.keeps(entry) || entry.consumers.size !== 1) return undefined;
  const body = firstOf(entry.consumers);
  if (!hidden.has(body) || !isInert(body) || body.produce.size > 1) return undefined;
  if (body.produce.size === 0) return { entry, body };
  const exit = firstOf(body.produce);
  return exit.producers.size === 1 && body.produce.get(exit) === 1 ? { entry, body, exit } : undefined;
}

function keyOf({ entry, exit }: Branch): string {
  const arcs = (weights: Map<WorkTransition, number>): string =>
    [...weights].map(([transition, weight]) => `${transition.index}*${weight}`).join();
  return `${entry.zone} ${entry.holds} ${arcs(entry.producers)} ${exit ? arcs(exit.consumers) : "ends"}`;
}

function merge(net: WorkNet, kept: Branch, { entry, body, exit }: Branch): boolean {
  // An earlier merge may have changed a join that both lead to.
  if (kept.exit && exit && !sameArcs(kept.exit.consumers, exit.consumers)) return false;
  if ([...entry.producers.values()].includes(OPTIONAL)) {
    // An inclusive join fires once however many were taken, if one case at a time passes the split.
    if (entry.producers.size > 1 || (exit && !waitsInclusively(entry, exit))) return false;
    kept.body.recipe = withRider(kept.body.recipe, body.recipe);
    if (exit) net.removePlace(exit);
  } else {
    // Whatever waits for one of the two waits for both, so they may as well fire together.
    if (exit?.pinned && exit.consumers.size > 0) return false;
    kept.body.recipe = inSeries(kept.body.recipe, body.recipe, 1);
    if (exit) net.setOutput(kept.body, exit, 1);
  }
  net.removeTransition(body);
  net.removePlace(entry);
  return true;
}

function waitsInclusively(entry: WorkPlace, exit: WorkPlace): boolean {
  return (
    entry.holds === "single" &&
    !exit.pinned &&
    exit.consumers.size === 1 &&
    exit.consumers.get(firstOf(exit.consumers)) === OPTIONAL
  );
}
