import { isProcess } from "../../../formats/bpmn/index.js";
import { hasConditions } from "../../../formats/bpmn/structure.js";
import { resultOf } from "../../../model/check.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";
import { loopsWithoutWaitIn } from "../waiting.js";
import * as loops from "../busy-loops.js";
import * as words from "../../data/data-words.js";

export const BUSY_LOOP: Rule = {
  id: "busy-loop",
  severity: "warning",
  summary: "A loop never waits, and nothing in it can change its exit condition.",
  description:
    "A case that goes round once goes round for ever, as fast as the engine can, because no step of the loop waits or writes a variable that its conditions read.",

  find(model, checking) {
    if (!isProcess(model) || !checking.context.data || !hasConditions(model.process)) return [];
    const candidates = loopsWithoutWaitIn(model.process);
    if (candidates.length === 0) return [];
    // A loop that the engine refuses, or that has no way out at all, has its finding already.
    const reported = new Set(
      resultOf(checking, model)
        .drafts.filter(({ rule }) => rule.id === "undeployable" || rule.id === "livelock")
        .flatMap(({ at, related = [] }) => [at, ...related.map((each) => each.at)]),
    );
    return candidates.flatMap((nodes): Draft[] => {
      const loop = [...nodes].some((node) => reported.has(node))
        ? undefined
        : loops.busyLoopIn(nodes, model, checking);
      if (!loop) return [];
      const { exit, flows, values } = loop;
      const others = flows.map(({ source }) => source).filter((node) => node !== exit);
      const names = words.listed(
        [...values.keys()].map((name) => (name.startsWith("`") ? name : JSON.stringify(name))),
      );
      return [
        {
          rule: BUSY_LOOP,
          at: exit,
          summary: `The loop at ${quote(exit)} spins for ever${values.size > 0 ? ` when ${words.valuesInWords(values)}` : ""}.`,
          why: `Nothing on the way round${others.length > 0 ? `, through ${quoteAll(others)},` : ""} waits${names ? ` or writes ${names}` : ""}, so the way out stays closed.`,
          fix: "Move the step that fetches the value into the loop, and add a timer.",
          related: flows.slice(0, 8).map((at) => ({ at, message: "This flow is part of the loop." })),
        },
      ];
    });
  },
};
