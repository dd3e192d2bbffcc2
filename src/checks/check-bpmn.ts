import type { BpmnDefinitions, Scope } from "../formats/bpmn/model.js";
import { nodesIn, scopesIn } from "../formats/bpmn/structure.js";
import type { CheckedModel } from "../model/draft.js";
import { Calls } from "./soundness/calls.js";
import { checkCollaboration } from "./collaboration/check-collaboration.js";
import { ProcessChecker } from "./soundness/check-process.js";
import type { CheckContext } from "../model/check.js";
import { features } from "./features.js";

/** Checks each process of a file alone, then the pools together. A feature loads only when the file needs it. */
export async function checkBpmn(
  { processes, collaborations }: BpmnDefinitions,
  context: CheckContext,
): Promise<CheckedModel[]> {
  const checker = new ProcessChecker(
    new Set(processes),
    await Calls.resolve(processes, context.processes),
    context,
  );
  const checked = new Map<Scope, CheckedModel>();
  for (const process of processes) {
    const result = await checker.check(process);
    const hasConditions =
      context.data && scopesIn(process).some(({ flows }) => flows.some(({ condition }) => condition));
    checked.set(
      process,
      hasConditions ? await (await features.conditions()).checkConditions(process, result, context) : result,
    );
  }
  const { durations, deadline, policies } = context.settings;
  if (durations.length > 0 || deadline || processes.some(hasRivalTimers))
    (await features.time()).checkTime(checked, context);
  if (policies.length > 0) await (await features.policies()).checkPolicies(checked, context);

  const isSound = (process: Scope): boolean => checked.get(process)?.report.verdict === "sound";
  const talking = collaborations.filter(
    ({ messageFlows, broken }) => messageFlows.length + broken.length > 0,
  );
  return [
    ...checked.values(),
    ...talking.map((collaboration) => checkCollaboration(collaboration, isSound, checker.options, context)),
  ];
}

/** With no durations configured, it takes two timers for one to be dead. */
function hasRivalTimers(process: Scope): boolean {
  return nodesIn(process).flatMap(({ events }) => events.filter(({ timer }) => timer?.expression)).length > 1;
}
