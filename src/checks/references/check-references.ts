import { isExecutable } from "../../formats/bpmn/executable.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { addDrafts, type Checking } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import { referencesOf, type Reference } from "./references.js";
import { resolve, type Resolution } from "./resolve.js";
import { UNRESOLVED_REFERENCE } from "./rules/unresolved-reference.js";
import { isExternal } from "./settings.js";

const VERBS = { process: "calls", decision: "evaluates", form: "shows", "form file": "shows" };

export function checkReferences(models: readonly ProcessModel[], checking: Checking): void {
  const { settings, location } = checking.context;
  const own = new Set(models.map(({ element }) => element.id));
  for (const model of models) {
    const mustResolve = isExecutable(model.process);
    const drafts: Draft[] = [];
    for (const at of nodesIn(model.process)) {
      const note = (text: string): number =>
        checking.coverage.push({
          model,
          at,
          text,
          kind: at.kind === "callActivity" ? "callsNotResolved" : "notChecked",
        });
      const references = mustResolve || at.kind === "callActivity" ? referencesOf(at, settings) : [];
      if (references.length === 0 && at.kind === "callActivity")
        note(`${quote(at)} does not name its process by a constant id.`);
      for (const reference of references) {
        const resolution = resolve(reference, own, location);
        if (resolution.status === "found") continue;
        const isElsewhere = isExternal(reference.id, settings.external);
        const isReported = mustResolve && !isElsewhere && resolution.status !== "unknown";
        if (isReported) drafts.push(unresolvedReference(reference, resolution));
        if (!isReported || reference.kind === "process")
          note(sentence(reference, isElsewhere ? "is deployed from elsewhere" : reasonOf(resolution)));
      }
    }
    addDrafts(checking, model, drafts);
  }
}

function sentence({ at, kind, id }: Reference, reason: string): string {
  return `${quote(at)} ${VERBS[kind]} the ${kind} ${quote(id)}, which ${reason}.`;
}

function reasonOf(resolution: Resolution): string {
  if (resolution.status === "unknown") return resolution.reason;
  if (resolution.status !== "ambiguous") return "is not in this repository";
  return `${resolution.count} equally near files define`;
}

function unresolvedReference(reference: Reference, resolution: Resolution): Draft {
  const { at, id } = reference;
  const draft = {
    rule: UNRESOLVED_REFERENCE,
    at,
    subject: id,
    summary: sentence(reference, reasonOf(resolution)),
  };
  if (resolution.status === "ambiguous") {
    const { paths, count } = resolution;
    const listed = `${paths.join(", ")}${count > paths.length ? " and more" : ""}`;
    return {
      ...draft,
      why: `It is in ${listed}. The one that is deployed last runs, so none was taken into account.`,
      fix: "Give each its own id, or remove the ones that are not used.",
    };
  }
  const nearest = resolution.status === "missing" ? resolution.nearest : undefined;
  if (id !== id.trim())
    return {
      ...draft,
      why: `The id ${id.trimEnd() === id ? "starts" : "ends"} with a space, and the engine compares ids exactly.`,
      fix: nearest ? `Did you mean ${quote(nearest)}?` : "Remove the space.",
    };
  const elsewhere = `If it is deployed from elsewhere, list it under "external" in the config.`;
  return { ...draft, fix: nearest ? `Did you mean ${quote(nearest)}? ${elsewhere}` : elsewhere };
}
