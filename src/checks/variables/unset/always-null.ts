import { isGateway } from "../../../formats/bpmn/structure.js";
import { isFlow, isNode, type Read, type Write } from "../../../formats/bpmn/variables/model.js";
import * as reaching from "../../../formats/bpmn/variables/reaching.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import { groupBy } from "../../../util/collections.js";
import { UNSET_VARIABLE } from "../rules/unset-variable.js";
import { canFork } from "../../../formats/bpmn/variables/forks.js";
import { isConditionOrMapping, readerInWords, stepOf } from "../words.js";

const MAX_RELATED = 8;

function writesNull({ by, value }: Write): boolean {
  return value === null && (by === "input" || by === "output" || by === "call");
}

/** The reads to which every way passes a mapping that writes null. */
export function alwaysNull(usage: Usage): Draft[] {
  return [...usage.writes].flatMap(([name, writes]) => {
    const steps = new Set(writes.filter(writesNull).map(({ at }) => at));
    // A step on another branch could set it in between.
    if (steps.size === 0 || (canFork(usage.process) && !writes.every(({ at }) => steps.has(at)))) return [];
    const reads = (usage.reads.get(name) ?? []).filter(
      (read) => read.by === "condition" || (isConditionOrMapping(read) && !read.isGuarded),
    );
    return [...groupBy(reads, ({ at }) => stepOf(at)).values()].flatMap(([read]) => {
      const mappings = nullWritesBefore(usage, read);
      return mappings.length > 0 ? draftOf(read, mappings) : [];
    });
  });
}

function nullWritesBefore(usage: Usage, read: Read): Write[] {
  const node = stepOf(read.at);
  // An activity's own mappings and work come between what it finds and what it reads.
  if (!isNode(node) || usage.holderOf(read) === node || read.by === "output") return [];
  if (isFlow(read.at) && !isGateway(node)) return [];
  const origins = reaching.originsAt(usage, node, "before", read.path);
  const writes = [...origins.writes];
  const isOpen = origins.isFromStart || origins.passesUnseen || origins.passesVague;
  const isTouched =
    usage.unseenAt(node) === "listener" ||
    usage.writesAt(node).some(({ by, name }) => by === "script" && name === read.name);
  return !isOpen && !isTouched && writes.every(writesNull) ? writes : [];
}

function draftOf(read: Read, mappings: readonly Write[]): Draft {
  const steps = [...new Set(mappings.map(({ at }) => at))];
  return {
    rule: UNSET_VARIABLE,
    at: read.at,
    subject: read.name,
    summary: `${readerInWords(read)} reads ${quote(read.name)}, which is always null there.`,
    why: `Every way there passes a mapping of ${quoteAll(steps, "or")} (line {line}) that sets it to null. An empty mapping does that, and replaces any value that the variable had.`,
    fix: "Give the mapping a value, or remove it.",
    related: steps.slice(0, MAX_RELATED).map((at) => ({ at, message: "A mapping sets it to null here." })),
  };
}
