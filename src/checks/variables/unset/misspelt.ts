import { hasEvent } from "../../../formats/bpmn/structure.js";
import { isBpmn } from "../../../formats/bpmn/index.js";
import { workOf } from "../../../formats/bpmn/variables/effects.js";
import { canFork } from "../../../formats/bpmn/variables/forks.js";
import { isScriptPart, isZeebe, partsOf } from "../../../formats/bpmn/variables/markup.js";
import { isFlow, isNode, type Read, type User, type Write } from "../../../formats/bpmn/variables/model.js";
import * as reaching from "../../../formats/bpmn/variables/reaching.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import type { Checking } from "../../../model/check.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Location } from "../../../model/repository.js";
import { usageOf } from "../../data/bpmn/variables.js";
import { UNSET_VARIABLE } from "../rules/unset-variable.js";
import { isConditionOrMapping, readerInWords, stepOf } from "../words.js";
import * as code from "./code.js";
import { NearNames } from "./near.js";

const MAX_RELATED = 8;

/** The name that was probably meant. */
interface Meant {
  readonly name: string;
  /** Completes "…, but". */
  readonly evidence: string;
  readonly at?: User;
}

/** The names that nothing sets, and that are a slip away from one that is in use. */
export function misspelt(usage: Usage, { file, context }: Checking): Draft[] {
  const { location, settings } = context;
  const unwritten = [...usage.reads].flatMap(([name, all]) => {
    const reads = all.filter((read) => isConditionOrMapping(read) && !readsWorkersResult(read));
    const isKnown =
      usage.writes.has(name) || settings.variables.has(name) || all.some(({ by }) => by === "config");
    return reads.length > 0 && !isKnown ? [reads] : [];
  });
  if (unwritten.length === 0) return [];
  const processes = isBpmn(file) ? file.definitions.processes : [];
  const search = new Search(usage, location);
  return unwritten.flatMap((reads) => {
    const { name } = reads[0];
    const meant = search.meantBy(reads);
    if (!meant || processes.some((process) => maySet(usageOf(process, context), name))) return [];
    // A bean takes its name from its class.
    const spellings = reads.some(({ mayBeBean }) => mayBeBean)
      ? [name, name[0].toUpperCase() + name.slice(1)]
      : [name];
    return location && spellings.some((each) => code.isNamedElsewhere(location, each))
      ? []
      : draftOf(reads, meant);
  });
}

/** With output mappings, a Camunda 8 worker writes nothing unseen. Those mappings still read what it gives. */
function readsWorkersResult({ at, by }: Read): boolean {
  return by === "output" && isNode(at) && partsOf(at).some(isZeebe) && (workOf(at) ?? "user") !== "user";
}

function maySet(usage: Usage, name: string): boolean {
  const passes = (user: User): boolean =>
    partsOf(user).some(
      (xml) =>
        (xml.name === "in" && xml.attributes.target === name) ||
        (isScriptPart(xml) && code.isBuiltIn(xml.text, name)),
    );
  return (
    usage.writes.has(name) || usage.users.some((user) => usage.mentionsAt(user).has(name) || passes(user))
  );
}

class Search {
  private readonly written: NearNames;
  private readonly read: NearNames;
  private seen?: { readonly files: readonly string[] } | false;

  constructor(
    private readonly usage: Usage,
    private readonly location: Location | undefined,
  ) {
    this.written = new NearNames(usage.writes.keys());
    this.read = new NearNames(usage.reads.keys());
  }

  meantBy(reads: readonly Read[]): Meant | undefined {
    const { usage } = this;
    const { name } = reads[0];
    // One element that uses both names means two things by them, as a mapping that renames does.
    const readers = new Set(usage.reads.get(name)?.map(({ at }) => at));
    const isApart = (other: string): boolean =>
      ![...(usage.reads.get(other) ?? []), ...(usage.writes.get(other) ?? [])].some(({ at }) =>
        readers.has(at),
      );
    const writes = this.written
      .to(name)
      .filter(isApart)
      .flatMap((other) => usage.writes.get(other) ?? []);
    // A long condition may repeat a name and slip once, where other conditions have it right.
    const isRepeated = (other: string): boolean =>
      readers.size === 1 &&
      reads.every(({ by, mayBeBean }) => by === "condition" && mayBeBean) &&
      !isPluralOf(name, other) &&
      (usage.reads.get(other) ?? []).some(({ at, mayBeBean }) => mayBeBean && !readers.has(at));
    const others = this.read
      .to(name)
      .filter((other) => (isApart(other) || isRepeated(other)) && this.isLikelier(other, name))
      .flatMap((other) => usage.reads.get(other) ?? [])
      .filter(({ by }) => by !== "name");

    const field = writes.find(({ by }) => by === "form");
    if (field) return { ...field, evidence: `the form of ${quote(field.at)} sets` };
    // Any other name whose methods are called may well be a bean, and is a matter for `missing-code`.
    if (writes.length === 0 && reads.some(({ isCalled }) => isCalled)) return undefined;
    const gateways = new Set(reads.flatMap(({ at }) => (isFlow(at) ? at.source : [])));
    const rivals = others.filter(({ at }) => isFlow(at) && gateways.has(at.source) && !readers.has(at));
    const beside = rivals.find((rival) => !reads.some((read) => wouldRepeat(read, rival)));
    if (beside) return { ...beside, evidence: "another condition there reads" };
    if (rivals.length > 0 && writes.length === 0) return undefined;

    const earlier =
      this.location && !this.location.repository.lacks?.(/./) && this.seenWriteBefore(reads, writes);
    if (earlier) return { ...earlier, evidence: `${quote(stepOf(earlier.at))} sets` };

    const files = this.codeFiles();
    if (!files || !this.location) return undefined;
    const [write, read] = [writes.at(0), others.at(0)];
    if (write) return { ...write, evidence: `${quote(stepOf(write.at))} sets` };
    for (const path of files) {
      const other = code.quotedWordsIn(this.location.repository, path).to(name).find(isApart);
      if (other) return { name: other, evidence: `${path} has` };
    }
    return read && { ...read, evidence: `${quote(stepOf(read.at))} reads` };
  }

  /** One of `writes` that comes before the reads, if no step on any way to them writes unseen. */
  private seenWriteBefore(reads: readonly Read[], writes: readonly Write[]): Write | undefined {
    const { usage } = this;
    const steps = reads.map(({ at }) => stepOf(at)).filter(isNode);
    if (writes.length === 0 || steps.length < reads.length || canFork(usage.process)) return undefined;
    const isOpen = steps.some((step) => {
      const { passesUnseen, passesVague } = reaching.originsAt(usage, step, "after", reads[0].name);
      return passesUnseen || passesVague;
    });
    return isOpen
      ? undefined
      : writes.find((write) => reaching.originsAt(usage, steps[0], "before", write.path).writes.has(write));
  }

  /** Of two names that are only read, the rarer or later one is taken for the slip. */
  private isLikelier(other: string, name: string): boolean {
    const { usage, location } = this;
    if (usage.writes.has(other) || (location && code.isNamedElsewhere(location, other))) return true;
    const [ours, theirs] = [name, other].map((each) => usage.reads.get(each) ?? []);
    return (theirs.length - ours.length || ours[0].at.start - theirs[0].at.start) > 0;
  }

  /** The source files of the process's code. Undefined if a step can write what no file of the repository shows. */
  private codeFiles(): readonly string[] | undefined {
    this.seen ??= this.findCodeFiles();
    return this.seen ? this.seen.files : undefined;
  }

  private findCodeFiles(): { files: string[] } | false {
    const { usage, location } = this;
    // What is out of sight, as in a sparse checkout, may set any name.
    if (!location || location.repository.lacks?.(/./)) return false;
    const writers = usage.users.filter(
      (user) =>
        usage.unseenAt(user) &&
        !(isNode(user) && hasEvent(user, "error") && usage.unseenAt(user) === "message"),
    );
    if (writers.some((user) => !["code", "script", "listener"].includes(usage.unseenAt(user) ?? "")))
      return false;
    const files = writers.map((user) => code.codeFilesOf(user, location.repository));
    return files.every((paths) => paths.length > 0) && { files: [...new Set(files.flat())] };
  }
}

/** With one name for both, the two branches would have the same condition. So they mean two things. */
function wouldRepeat(one: Read, other: Read): boolean {
  const [ours, theirs] = [one, other].map(({ at, name }) =>
    isFlow(at) ? at.condition?.replaceAll(name, "").replace(/\s/g, "") : undefined,
  );
  return ours !== undefined && ours === theirs;
}

function isPluralOf(one: string, other: string): boolean {
  return one === `${other}s` || other === `${one}s`;
}

function draftOf(reads: readonly Read[], meant: Meant): Draft {
  const [first] = reads;
  const [name, other] = [quote(first.name), quote(meant.name)];
  const also = [...new Set(reads.map(({ at }) => at))].slice(1, MAX_RELATED);
  return {
    rule: UNSET_VARIABLE,
    at: first.at,
    subject: first.name,
    summary: `${readerInWords(first)} reads ${name}, which looks like a misspelling of ${other}.`,
    why: `Nothing sets ${name}, but ${meant.evidence} ${other}${meant.at ? " (line {line})" : ""}.`,
    fix: `Use one spelling${also.length > 0 ? ", also where else it is read" : ""}. If both names are right, list ${name} under "variables" in the config.`,
    related: [
      ...(meant.at ? [{ at: meant.at, message: `Here it is ${other}.` }] : []),
      ...also.map((at) => ({ at, message: `${name} is read here too.` })),
    ],
  };
}
