import type { VariableDomain } from "../../../model/settings.js";
import { groupBy, memoized } from "../../../util/collections.js";
import type { FlowNode } from "../model.js";
import { canFork } from "./forks.js";
import { isFlow, rootOf, type Write } from "./model.js";
import { originsAt, overlap } from "./reaching.js";
import type { Usage } from "./usage.js";

/** The values that forms and decisions bring to a node's conditions. */
export interface Offer {
  readonly domain: VariableDomain;
  /** No way there gets round them, so no other value is to be expected. */
  readonly isComplete: boolean;
  /** The fields and results that give the values. */
  readonly writes: readonly Write[];
}

const givers = memoized((usage: Usage) =>
  groupBy(
    [...usage.writes.values()].flat().filter(({ domain }) => domain),
    ({ path }) => path,
  ),
);

export function offeredAt(usage: Usage, node: FlowNode, path: string): Offer | undefined {
  if (!givers(usage).has(path)) return undefined;
  const origins = originsAt(usage, node, "after", path);
  // The result of a decision with several outputs is written as a whole, and output by output.
  const exact = new Set([...origins.writes].flatMap((write) => (write.path === path ? write.at : [])));
  const all = [...origins.writes].filter((write) => write.path === path || !exact.has(write.at));
  const writes = all.filter((write) => write.path === path && write.domain);
  const offered = unionOf(writes.map(({ domain }) => domain));
  if (!offered) return undefined;
  const whole = unionOf([
    offered,
    ...all.filter((write) => !writes.includes(write) && write.value !== null).map(constantOf),
  ]);
  // A step that is not on the way there may still run beside it.
  const beside = canFork(usage.process) ? (usage.writes.get(rootOf(path)) ?? []) : [];
  const isDisturbed = beside.some(
    (write) =>
      overlap(write.path, path) &&
      !write.isLocal &&
      !origins.writes.has(write) &&
      keyOf(unionOf([whole, write.domain ?? constantOf(write)])) !== keyOf(whole),
  );
  const isComplete = whole !== undefined && !isDisturbed && !origins.isFromStart && !origins.passesVague;
  return { domain: whole ?? offered, isComplete, writes };
}

/**
 * The domains that hold wherever a condition reads the variable. A form that comes after a gateway gives it
 * nothing. A variable that no condition reads has the domain on which all its fields agree.
 */
export function domainsOf(usage: Usage): Map<string, VariableDomain> {
  const domains = new Map<string, VariableDomain>();
  for (const [path, writes] of givers(usage)) {
    const name = rootOf(path);
    const reads = usage.reads.get(name) ?? [];
    const readers = new Set(
      reads.flatMap(({ at, by }) => (by === "condition" && isFlow(at) ? at.source : [])),
    );
    const fields = usage.writes
      .get(name)
      ?.filter((write) => write.path === path && (write.by === "form" || writes.includes(write)));
    const given =
      readers.size > 0
        ? [...readers]
            .map((node) => offeredAt(usage, node, path))
            .map((offer) => (offer?.isComplete ? offer.domain : undefined))
        : (fields ?? []).map(({ domain }) => domain);
    if (given[0] && given.every((domain) => keyOf(domain) === keyOf(given[0]))) domains.set(path, given[0]);
  }
  return domains;
}

function keyOf(domain: VariableDomain | undefined): string | undefined {
  return JSON.stringify(
    domain?.type === "enum" ? domain.values.map((value) => JSON.stringify(value)).sort() : domain,
  );
}

function constantOf({ value }: Write): VariableDomain | undefined {
  return value === undefined || value === null ? undefined : { type: "enum", values: [value] };
}

/** Undefined if one is, or if no domain has just the values of all. */
function unionOf(domains: readonly (VariableDomain | undefined)[]): VariableDomain | undefined {
  if (domains.length === 0 || !domains.every((domain) => domain !== undefined)) return undefined;
  const values = [...new Set(domains.flatMap((domain) => (domain.type === "enum" ? domain.values : [])))];
  const ranges = domains.filter(({ type }) => type !== "enum");
  if (ranges.length === 0) return { type: "enum", values };
  const [range] = ranges;
  return ranges.every((other) => keyOf(other) === keyOf(range)) &&
    values.every((value) => holds(range, value))
    ? range
    : undefined;
}

function holds(domain: VariableDomain, value: string | number | boolean): boolean {
  if (domain.type !== "integer" && domain.type !== "number") return typeof value === domain.type;
  const { type, min = -Infinity, max = Infinity } = domain;
  return (
    typeof value === "number" &&
    value >= min &&
    value <= max &&
    (type === "number" || Number.isInteger(value))
  );
}
