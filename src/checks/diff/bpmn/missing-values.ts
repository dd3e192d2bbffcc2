import { isTest } from "../../../expr/tree.js";
import { accessOf } from "../../../expr/uses.js";
import type { SequenceFlow } from "../../../formats/bpmn/model.js";
import { readsOfExpression } from "../../../formats/bpmn/variables/reads.js";
import { groupBy, memoized } from "../../../util/collections.js";
import { parsedConditionOf } from "../../data/bpmn/conditions.js";
import { both, type Pair } from "../analysis/labelled-net.js";

/** How a condition copes with a variable that has no value. A guard cannot say that the engine throws. */
interface Handling {
  readonly throwsIfUnset: boolean;
  readonly throwsIfNull: boolean;
  /** It is written for the case that the value is missing, with a null test or `getVariable`. */
  readonly isExpected: boolean;
  /** A method is called on it. */
  readonly isCalled: boolean;
}

/** By variable. Empty in a drawing, which no engine runs. */
const handlingIn = memoized((flow: SequenceFlow): ReadonlyMap<string, Handling> => {
  const parsed = parsedConditionOf(flow);
  if (parsed.status !== "valid" || flow.source.parent.engine.name === "standard") return new Map();
  const isFeel = parsed.language === "feel";
  // An engine refuses a condition that gives null.
  const { tree } = parsed;
  const isVariable = tree.kind === "call" ? accessOf(tree) !== undefined : !isTest(tree);
  const mayGiveNull = isFeel || (parsed.language === "juel" && isVariable);
  const byName = groupBy(readsOfExpression(flow, "condition", parsed), ({ name }) => name);
  return new Map(
    [...byName].map(([name, reads]) => {
      const isGuarded = reads.some((read) => read.isGuarded);
      const isCalled = reads.some((read) => read.isCalled);
      const throwsIfUnset = reads.some(({ throws }) => throws !== "never");
      const throwsIfNull = !isGuarded && (isCalled || mayGiveNull);
      const isExpected = isGuarded || (!isFeel && !throwsIfUnset);
      return [name, { throwsIfUnset, throwsIfNull, isExpected, isCalled }];
    }),
  );
});

/** The variables that a condition expects to be missing at times. */
export function expectedMissing(flow: SequenceFlow): string[] {
  return [...handlingIn(flow)].flatMap(([name, { isExpected }]) => (isExpected ? name : []));
}

/** Whether only one of two conditions stops the engine when a variable that both read is missing. */
export function differsInThrowing(flows: Pair<SequenceFlow>): boolean {
  const [before, after] = both(flows, handlingIn);
  return [...before].some(([name, old]) => {
    const now = after.get(name);
    if (!now) return false;
    const heedsNull = [old, now].some(({ isExpected, isCalled }) => isExpected || isCalled);
    return old.throwsIfUnset !== now.throwsIfUnset || (heedsNull && old.throwsIfNull !== now.throwsIfNull);
  });
}
