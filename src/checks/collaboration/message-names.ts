import { distance } from "fastest-levenshtein";
import { isBpmn, type ProcessModel } from "../../formats/bpmn/index.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { definitionIn } from "../../formats/bpmn/read/events.js";
import { idOf, ownChildren, resolve } from "../../formats/bpmn/read/references.js";
import { nodesIn, processOf } from "../../formats/bpmn/structure.js";
import { filesMentioning, idsOfKind } from "../../formats/ids.js";
import type { ModelFile } from "../../model/format.js";
import type { Location, Repository } from "../../model/repository.js";
import { cached, groupBy, memoized } from "../../util/collections.js";

/** A step that throws or catches a message or signal with a constant name. */
export interface NamedEvent {
  readonly at: FlowNode;
  readonly kind: "message" | "signal";
  readonly name: string;
  readonly isThrown: boolean;
}

export interface Mismatch {
  readonly thrown: NamedEvent;
  readonly caught: NamedEvent;
  /** The file of the catcher. */
  readonly path: string;
}

/** Thrown names that nothing catches, while a name that is nearly the same is caught and never thrown. */
export function findMismatches(
  { process }: ProcessModel,
  file: ModelFile,
  { repository }: Location,
): Mismatch[] {
  return eventsOf(file).flatMap((thrown) => {
    if (!thrown.isThrown || processOf(thrown.at.parent) !== process) return [];
    const eventsNamed = (name: string): Found[] =>
      findEvents(repository, name).filter(({ event }) => event.kind === thrown.kind);
    const near = nearNames(repository, thrown.name);
    if (near.length === 0 || eventsNamed(thrown.name).some(({ event }) => !event.isThrown)) return [];
    const waiting = near
      .map(eventsNamed)
      .find((all) => all.length > 0 && all.every(({ event }) => !event.isThrown));
    return waiting ? { thrown, caught: waiting[0].event, path: waiting[0].path } : [];
  });
}

interface Found {
  readonly event: NamedEvent;
  readonly path: string;
}

const found = memoized<Repository, Map<string, Found[]>>(() => new Map());

function findEvents(repository: Repository, name: string): Found[] {
  return cached(found(repository), name, () =>
    filesMentioning(repository, "message", name).flatMap((path) => {
      const file = repository.open(path);
      return file ? eventsOf(file).flatMap((event) => (event.name === name ? { event, path } : [])) : [];
    }),
  );
}

const digitsOf = (name: string): string => name.replace(/\D/g, "");
const namesByDigits = memoized((repository: Repository) =>
  groupBy(idsOfKind(repository, "message"), digitsOf),
);

/** They have the same digits, and differ in case, separators, and one letter or the order of two. */
function nearNames(repository: Repository, name: string): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_.:-]/g, "");
  const sorted = (text: string): string => text.split("").sort().join("");
  const own = plain(name);
  return (namesByDigits(repository).get(digitsOf(name)) ?? []).filter((written) => {
    const other = plain(written);
    if (written === name || Math.abs(other.length - own.length) > 1) return false;
    const edits = distance(own, other);
    return edits === 0 || (own.length > 4 && (edits === 1 || (edits === 2 && sorted(own) === sorted(other))));
  });
}

const eventsOf = memoized((file: ModelFile): NamedEvent[] => {
  if (!isBpmn(file)) return [];
  const roots = new Map(ownChildren(file.document.root).map((xml) => [idOf(xml), xml]));
  return file.definitions.processes.flatMap(nodesIn).flatMap((at) => {
    const isThrown = at.kind === "throw" || at.kind === "end" || at.xml.name === "sendTask";
    const definitions =
      at.kind === "task" ? [at.xml] : ownChildren(at.xml).map((xml) => definitionIn(xml, roots));
    return definitions.flatMap((xml) => {
      const named = resolve(roots, xml?.attributes.messageRef ?? xml?.attributes.signalRef);
      const name = named?.attributes.name?.trim();
      if (!named || !name || /^=|[$#]\{/.test(name)) return [];
      return { at, kind: named.name === "signal" ? "signal" : "message", name, isThrown } as const;
    });
  });
});
