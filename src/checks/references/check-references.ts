import { profileOf } from "../../formats/bpmn/engine.js";
import { isExecutable } from "../../formats/bpmn/executable.js";
import type { ProcessModel } from "../../formats/bpmn/index.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { attributeOf } from "../../formats/bpmn/variables/markup.js";
import { addDrafts, type Checking } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import { referencesOf, type Reference } from "./references.js";
import { resolve, type Resolution } from "./resolve.js";
import { UNRESOLVED_REFERENCE } from "./rules/unresolved-reference.js";
import { isExternal } from "./settings.js";

const VERBS = { process: "calls", decision: "evaluates", form: "shows", "form file": "shows" };

export function checkReferences(models: readonly ProcessModel[], checking: Checking): void {
  const { settings, location } = checking.context;
  const own = new Map(models.map(({ element, process }) => [element.id, process]));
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
      if (references.length === 0 && callsNothing(at)) drafts.push(emptyCall(at));
      for (const reference of references) {
        const resolution = resolve(reference, own, location);
        if (resolution.status === "found") continue;
        const isElsewhere = isExternal(reference.id, settings.external);
        const isReported = mustResolve && !isElsewhere && resolution.status !== "unknown";
        if (isReported) drafts.push(unresolvedReference(reference, resolution));
        // The drawing is what the call was checked with.
        if (resolution.status === "not executable") continue;
        if (!isReported || reference.kind === "process")
          note(sentence(reference, isElsewhere ? "is deployed from elsewhere" : reasonOf(resolution)));
      }
    }
    addDrafts(checking, model, drafts);
  }
}

/** Camunda 7 refuses a call without the attribute, which is a finding of its own. */
function callsNothing({ kind, xml, parent }: FlowNode): boolean {
  const { calledElement } = xml.attributes;
  if (kind !== "callActivity" || calledElement?.trim() || attributeOf(xml, "caseRef")) return false;
  return (
    parent.engine.name === "flowable" || (parent.engine.name === "camunda7" && calledElement !== undefined)
  );
}

function emptyCall(at: FlowNode): Draft {
  return {
    rule: UNRESOLVED_REFERENCE,
    at,
    summary: `${quote(at)} names no process to call.`,
    why: `${profileOf(at).title} deploys the file, and fails when a case gets here.`,
    fix: "Set its called element.",
  };
}

function sentence({ at, kind, id }: Reference, reason: string): string {
  return `${quote(at)} ${VERBS[kind]} the ${kind} ${quote(id)}, which ${reason}.`;
}

function reasonOf(resolution: Resolution): string {
  if (resolution.status === "unknown") return resolution.reason;
  if (resolution.status === "not executable") return "is not executable";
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
  if (resolution.status === "not executable")
    return {
      ...draft,
      why: `An engine skips that process when it deploys ${resolution.path}, so the call fails.`,
      fix: 'Mark it as executable. If another version is deployed from elsewhere, list it under "external" in the config.',
    };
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
