import { isProcess, type BpmnFile } from "../../formats/bpmn/index.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { PROFILES, type EngineName } from "../../formats/bpmn/profiles.js";
import { idOf, ownChildren } from "../../formats/bpmn/read/references.js";
import { nodesIn, scopesIn } from "../../formats/bpmn/structure.js";
import { addDrafts, type Checking } from "../../model/check.js";
import type { Draft } from "../../model/draft.js";
import type { Deployment, Refusal } from "./refusal.js";
import { ACTIVITY_REFUSALS, NO_IMPLEMENTATION } from "./refusals/activities.js";
import { CATCHER_REFUSALS } from "./refusals/catchers.js";
import { CONDITION_REFUSALS } from "./refusals/conditions.js";
import { EVENT_REFUSALS } from "./refusals/events.js";
import { FILE_REFUSALS, NOTHING_EXECUTABLE } from "./refusals/file.js";
import { FLOW_REFUSALS } from "./refusals/flows.js";
import { LINK_REFUSALS } from "./refusals/links.js";
import { LOOP_WITHOUT_WAIT } from "./refusals/loops.js";
import { REFERENCE_REFUSALS } from "./refusals/references.js";
import { SCOPE_REFUSALS } from "./refusals/scopes.js";
import { UNDEPLOYABLE } from "./rules/undeployable.js";

const OF_FILES = [...FILE_REFUSALS, NOTHING_EXECUTABLE];
const OF_SCOPES = [...SCOPE_REFUSALS, ...CATCHER_REFUSALS];
const OF_NODES = [...FLOW_REFUSALS, ...CONDITION_REFUSALS, ...ACTIVITY_REFUSALS, LOOP_WITHOUT_WAIT];
const OF_EVENTS = [...EVENT_REFUSALS, ...REFERENCE_REFUSALS, ...LINK_REFUSALS];

export function checkDeployment(file: BpmnFile, checking: Checking): void {
  const models = file.models.filter(isProcess).filter(({ process }) => process.engine.name !== "standard");
  const chosen = checking.context.settings.engine;
  const engine = models.at(0)?.process.engine.name ?? (typeof chosen === "object" ? chosen.name : "standard");
  const { root } = file.document;
  const deployment = { file, engine, roots: new Map(ownChildren(root).map((xml) => [idOf(xml), xml])) };
  for (const draft of refused(models.length > 0 ? OF_FILES : [NOTHING_EXECUTABLE], [root], deployment))
    checking.drafts.push(draft);
  for (const model of models) {
    addDrafts(checking, model, refused(OF_SCOPES, scopesIn(model.process), deployment));
    const nodes = nodesIn(model.process);
    addDrafts(checking, model, refused(OF_NODES, nodes, deployment));
    addDrafts(checking, model, refused(OF_EVENTS, nodes.filter(mayHaveTrigger), deployment));
  }
  // Flowable also looks into the processes that it will not run.
  if (engine === "flowable" && models.length > 0)
    for (const model of file.models.filter(isProcess))
      if (model.process.engine.name === "standard")
        addDrafts(checking, model, refused([NO_IMPLEMENTATION], nodesIn(model.process), deployment));
}

function mayHaveTrigger({ kind, events, xml }: FlowNode): boolean {
  return events.length > 0 || kind === "catch" || kind === "boundary" || xml.name === "receiveTask";
}

function refused<Part>(
  refusals: readonly Refusal<Part>[],
  parts: readonly Part[],
  deployment: Deployment,
): Draft[] {
  const drafts: Draft[] = [];
  for (const refusal of refusals) {
    const certainty = refusal.engines[deployment.engine];
    if (!certainty) continue;
    for (const part of parts) {
      const found = refusal.find(part, deployment);
      if (!found) continue;
      for (const { cause, ...fault } of [found].flat())
        drafts.push({
          rule: UNDEPLOYABLE,
          subject: refusal.id,
          ...fault,
          ...words(deployment.engine, cause, certainty === true ? doubtAbout(deployment) : certainty),
        });
    }
  }
  return drafts;
}

/** The first releases of Camunda 7 used Activiti's namespace, and accepted more than today's. */
function doubtAbout({ engine, file }: Deployment): string | undefined {
  return engine === "camunda7" && file.document.root.attributes["xmlns:camunda"]?.includes("activiti.org")
    ? "Version 7.24 does, but the file was made for one of the first releases, which accept more."
    : undefined;
}

function words(
  engine: EngineName,
  cause: string,
  doubt: string | undefined,
): Pick<Draft, "summary" | "why" | "severity"> {
  const { title } = PROFILES[engine];
  return doubt === undefined
    ? { summary: `${title} refuses to deploy this file: ${cause}.` }
    : { summary: `${title} may refuse to deploy this file: ${cause}.`, why: doubt, severity: "warning" };
}
