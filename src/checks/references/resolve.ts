import { BPMN } from "../../formats/bpmn/index.js";
import { findProcesses, processesAt } from "../../formats/bpmn/lookup.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { DMN } from "../../formats/dmn/index.js";
import * as decisions from "../../formats/dmn/lookup.js";
import * as forms from "../../formats/form/lookup.js";
import { FORM_NAME } from "../../formats/form/name.js";
import { filesMentioning, hasIdsOfKind, idsOfKind, isAmbiguous, type Definition } from "../../formats/ids.js";
import type { Location, Repository } from "../../model/repository.js";
import { cached, memoized } from "../../util/collections.js";
import { nearestName } from "../../util/nearest.js";
import { childrenNamed, flagOf } from "../../xml/elements.js";
import { namesVersionOrTenant, type Reference } from "./references.js";

const MOST_PATHS = 3;

export type Resolution =
  | { readonly status: "found" }
  | { readonly status: "missing"; readonly nearest?: string }
  | { readonly status: "ambiguous"; readonly paths: readonly string[]; readonly count: number }
  | { readonly status: "not executable"; readonly path: string }
  /** `reason` completes "…, which". */
  | { readonly status: "unknown"; readonly reason: string };

/** `own` has the processes of the file itself, by id. */
export function resolve(
  { at, kind, id }: Reference,
  own: ReadonlyMap<string, Scope>,
  location?: Location,
): Resolution {
  const beside = kind === "process" ? own.get(id) : undefined;
  if (beside) return foundIn([{ path: "this file", value: beside }], at, id, location);
  if (!location) return { status: "unknown", reason: "is not in this file" };
  const { repository, path } = location;
  const definitions = definitionsOf(kind, id, location);
  if (isAmbiguous(repository, definitions))
    return namesVersionOrTenant(at)
      ? { status: "unknown", reason: "the engine picks among several by version or tenant" }
      : {
          status: "ambiguous",
          paths: definitions.slice(0, MOST_PATHS).map((each) => each.path),
          count: definitions.length,
        };
  if (definitions.length > 0)
    return kind === "process" ? foundIn(findProcesses(location, id), at, id, location) : { status: "found" };

  // Only files that end in .form are listed.
  if (kind === "form file" && !FORM_NAME.test(id))
    return { status: "unknown", reason: "is no .form file and was not looked for" };
  const idKind = kind === "form file" ? "form" : kind;
  if (idKind !== "form") {
    const files = filesMentioning(repository, idKind, id).map((file) => repository.open(file)?.document.root);
    if (files.includes(undefined))
      return { status: "unknown", reason: "may be in a file that cannot be read" };
    const services = files.flatMap((root) => childrenNamed(root, "decisionService"));
    if (services.some(({ attributes }) => attributes.id === id)) return { status: "found" };
  }
  const fileNames = { process: BPMN.fileNames, decision: DMN.fileNames, form: FORM_NAME }[idKind];
  if (repository.lacks?.(fileNames))
    return { status: "unknown", reason: "may be in a file that is not checked out" };

  const nearest = cached(suggestions(repository), `${kind} ${id}`, () =>
    kind === "form file" ? nearestFile(id, repository) : nearestName(id, idsOfKind(repository, kind)),
  );
  // With no other file of the kind, all of them are deployed from elsewhere.
  const hasOthers =
    kind === "process"
      ? repository.files(fileNames).some((file) => file !== path) || (nearest !== undefined && own.size > 1)
      : hasIdsOfKind(repository, idKind);
  return hasOthers
    ? { status: "missing", nearest }
    : { status: "unknown", reason: "is not in this repository" };
}

/** A process that says it is not executable cannot be called. One further away may be the one that runs. */
function foundIn(
  nearest: readonly Definition<Scope>[],
  call: FlowNode,
  id: string,
  from?: Location,
): Resolution {
  const isOff = ({ element }: Scope): boolean => flagOf(element.xml.attributes.isExecutable) === false;
  const skipsThem = ["camunda7", "camunda8", "flowable"].includes(call.parent.engine.name);
  if (!from || !skipsThem || !nearest.every(({ value }) => isOff(value))) return { status: "found" };
  const { repository } = from;
  const mayRunElsewhere =
    repository.lacks(BPMN.fileNames) ||
    filesMentioning(repository, "process", id).some((path) => {
      const process = processesAt({ repository, path }).get(id);
      return !process || !isOff(process);
    });
  return mayRunElsewhere ? { status: "found" } : { status: "not executable", path: nearest[0].path };
}

const suggestions = memoized<Repository, Map<string, string | undefined>>(() => new Map());

function definitionsOf(kind: Reference["kind"], id: string, from: Location): readonly Definition<unknown>[] {
  if (kind === "process") return findProcesses(from, id);
  if (kind === "decision") return decisions.findDecisions(from, id);
  return kind === "form" ? forms.findForms(from, id) : forms.findFormFiles(from, id);
}

function nearestFile(file: string, repository: Repository): string | undefined {
  const depth = file.split("/").length;
  return nearestName(
    file,
    repository.files(FORM_NAME).map((path) => path.split("/").slice(-depth).join("/")),
  );
}
