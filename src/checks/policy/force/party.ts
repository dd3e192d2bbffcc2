import { CaseTarget } from "../bpmn/target.js";
import { lanesAround, type Lane } from "../bpmn/performers.js";
import { isFreeGateway } from "../bpmn/owned.js";
import type { SourceElement } from "../../../xml/document.js";
import type { PolicyChecker } from "../policy-checker.js";
import type { Name } from "../syntax.js";

/** What a name under `steps` means: steps, else gateways, else what people do and decide in a lane. */
export function partsCalled({ names, target }: PolicyChecker, name: Name): readonly SourceElement[] {
  const steps = names.stepsCalled(name.name);
  if (steps.length > 0) return steps;
  const routing = target.vocabulary.routing.filter(
    ({ id, label }) => id === name.name || label === name.name,
  );
  if (routing.length > 0 || !(target instanceof CaseTarget)) return routing;
  const isCalled = (lane?: Lane): boolean =>
    lane !== undefined && (lane.id === name.name || lane.name === name.name || isCalled(lane.parent));
  return target.subject.nodes.filter(
    (node) => (node.kind === "task" || isFreeGateway(node)) && lanesAround(node).some(isCalled),
  );
}
