import { NO_STEP } from "./analysis/subject.js";
import type { VariableDomain } from "../../model/settings.js";
import { inferVariables } from "../../expr/types.js";
import { inputsOf, outputsOf } from "../../net/net.js";
import { readData } from "../data/pnml/data.js";
import type { Target } from "./target.js";
import { isNet } from "../../formats/pnml/index.js";
import type { Behaviour, Model } from "../../model/format.js";

/** For a model of any format but BPMN. Without `heedsData` the guards are left out. */
export function netTarget(
  model: Model,
  behaviour: Behaviour,
  configured: ReadonlyMap<string, VariableDomain>,
  heedsData: boolean,
): Target {
  const { transitions, places } = behaviour.net;
  const { variables, actions, problems } = isNet(model)
    ? readData(model.pnml, configured)
    : { variables: [], actions: [], problems: [] };
  const domains = new Map(variables.map(({ name, domain }) => [name, domain]));
  const { steps: elements, tasks: steps } = behaviour;
  const numbers = new Map(steps.map((step, index) => [step, index]));
  // A transition with no arc at all is reported on its own, and is no part of any run.
  const connected = [...transitions.keys()].filter(
    (index) => inputsOf(transitions[index]).length + outputsOf(transitions[index]).length > 0,
  );
  const net = { ...behaviour.net, transitions: connected.map((index) => transitions[index]) };
  const border = new Set<number>();
  const hasData = isNet(model) && model.pnml.hasData && heedsData;
  return {
    element: model.element,
    vocabulary: {
      steps,
      places: places.map(({ source }) => source),
      routing: transitions.flatMap(({ source }, index) => (elements[index] ? [] : (source ?? []))),
      variables: new Set(domains.keys()),
    },
    border,
    isUnderstood: !behaviour.obstacle && !(hasData && problems.length > 0),
    mistyped: (comparisons) => inferVariables(comparisons, domains).clashing,
    view: ({ comparisons }) => ({
      subject: {
        net,
        steps: connected.map((index) => (elements[index] && numbers.get(elements[index])) ?? NO_STEP),
        border,
        data:
          hasData || comparisons.length > 0
            ? { variables, actions: connected.map((index) => actions[index]), comparisons }
            : undefined,
      },
      traceOf: (run) =>
        behaviour.traceOf(run.map((firing) => ({ ...firing, transition: connected[firing.transition] }))),
    }),
  };
}
