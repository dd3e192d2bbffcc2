import { definitions } from "../../support/models.js";
import { pick, type Dice } from "../../support/sketch.js";

/** Where a block stands: whether a token may end there, whether it can run again, and whether it is a side branch. */
interface Setting {
  depth: number;
  mayEnd: boolean;
  inLoop: boolean;
  onSide: boolean;
}

type Block = [first: string, last: string];

/** A random sound process whose times are a few seconds, and the ranges of its tasks by id. */
export function randomProcess(dice: Dice) {
  const ranges = new Map<string, { min: number; max: number }>();
  let elements: string[] = [];
  let count = 0;
  const add = (tag: string, attributes = "", inner = "") => {
    const id = `n${count++}`;
    elements.push(`<${tag} id="${id}" ${attributes}>${inner}</${tag}>`);
    return id;
  };
  const link = (...ids: string[]): Block => {
    for (let i = 1; i < ids.length; i++)
      elements.push(`<sequenceFlow id="f${count++}" sourceRef="${ids[i - 1]}" targetRef="${ids[i]}"/>`);
    return [ids[0], ids.at(-1)!];
  };
  const between = (from: string, [first, last]: Block, to: string) => {
    link(from, first);
    link(last, to);
  };
  const timer = (kind: string, text: string) =>
    `<timerEventDefinition><${kind}>${text}</${kind}></timerEventDefinition>`;
  const after = (most: number) => timer("timeDuration", `PT${dice(most + 1)}S`);
  const MESSAGE = "<messageEventDefinition/>";
  const interruption = () => pick(dice, [after(5), after(12), after(12), MESSAGE]);
  const reminder = () =>
    pick(dice, [
      after(4),
      after(6),
      timer("timeCycle", `R${pick(dice, ["", 2, 3])}/PT${2 + dice(3)}S`),
      MESSAGE,
    ]);
  const end = (inner = "") => add("endEvent", "", inner);
  const halt = () =>
    end(
      pick(dice, ["<terminateEventDefinition/>", "<terminateEventDefinition/>", "<errorEventDefinition/>"]),
    );
  const leave = ({ mayEnd }: Setting) => (mayEnd && dice(2) ? end() : halt());

  const task = () => {
    const id = add("task");
    const min = dice(4);
    ranges.set(id, { min, max: dice(14) === 0 ? Infinity : min + pick(dice, [0, 0, 1, 3, 6]) });
    return id;
  };

  const withBoundaries = (host: string, setting: Setting): Block => {
    const merge = add("exclusiveGateway");
    link(host, merge);
    for (let left = 1 + dice(2); left > 0; left--) {
      if (dice(3) === 0 && !setting.onSide) {
        const event = add("boundaryEvent", `attachedToRef="${host}" cancelActivity="false"`, reminder());
        between(
          event,
          block({ ...setting, depth: dice(2), mayEnd: true, onSide: true }),
          dice(6) ? end() : halt(),
        );
      } else {
        const event = add(
          "boundaryEvent",
          `attachedToRef="${host}"`,
          dice(8) ? interruption() : "<errorEventDefinition/>",
        );
        between(event, block({ ...setting, depth: 0 }), dice(3) ? merge : leave(setting));
      }
    }
    return [host, merge];
  };

  const scope = (depth: number, start = () => add("startEvent"), onSide = false) => {
    const outer = elements;
    elements = [];
    between(start(), block({ depth, mayEnd: true, inLoop: false, onSide }), end());
    while (depth > 0 && dice(6) === 0) {
      const interrupts = dice(2) === 0;
      const trigger = () =>
        add("startEvent", `isInterrupting="${interrupts}"`, interrupts ? interruption() : reminder());
      add("subProcess", `triggeredByEvent="true"`, scope(0, trigger, true));
    }
    const inner = elements.join("\n");
    elements = outer;
    return inner;
  };

  const block = (setting: Setting): Block => {
    const inner = { ...setting, depth: setting.depth - 1 };
    const branches = (tag: string, closing: string, each: Setting): Block => {
      const [split, join] = [add(tag), add(closing)];
      for (let left = 2 + Number(dice(4) === 0); left > 0; left--) {
        if (dice(8) === 0) link(split, join);
        else between(split, block(each), join);
      }
      return [split, join];
    };
    const kinds: (() => Block)[] = [
      () => link(task()),
      () => link(task()),
      () => link(add("intermediateCatchEvent", "", after(5))),
      () => {
        const [a, b] = [block(inner), block(inner)];
        link(a[1], b[0]);
        return [a[0], b[1]];
      },
      () => branches("exclusiveGateway", dice(5) ? "exclusiveGateway" : "inclusiveGateway", inner),
      () => withBoundaries(task(), inner),
      () => withBoundaries(add("subProcess", "", scope(inner.depth)), inner),
      () => withBoundaries(add("subProcess", "", scope(inner.depth)), inner),
      () => link(add("subProcess", "", scope(inner.depth))),
      () => {
        const [merge, split] = [add("exclusiveGateway"), add("exclusiveGateway")];
        between(merge, block({ ...inner, inLoop: true }), split);
        link(split, merge);
        return [merge, split];
      },
      () => {
        const [gateway, merge] = [add("eventBasedGateway"), add("exclusiveGateway")];
        for (const definition of [after(6), interruption()]) {
          const event = add("intermediateCatchEvent", "", definition);
          link(gateway, event);
          between(event, block({ ...inner, depth: 0 }), merge);
        }
        return [gateway, merge];
      },
      () => {
        const split = add("exclusiveGateway");
        between(split, block(inner), leave(inner));
        return [split, split];
      },
      () => branches("parallelGateway", "parallelGateway", { ...inner, mayEnd: false }),
      () => branches("parallelGateway", "parallelGateway", { ...inner, mayEnd: false }),
      () => branches("inclusiveGateway", "inclusiveGateway", inner),
      () => {
        // Two parallel branches, one of which also waits for the middle of the other.
        const [split, fork, meet, join] = Array.from({ length: 4 }, () => add("parallelGateway"));
        const pairs = [
          [split, fork],
          [split, meet],
          [fork, join],
          [meet, join],
        ];
        for (const [from, to] of pairs) between(from, block({ ...inner, depth: 0, mayEnd: false }), to);
        link(fork, meet);
        return [split, join];
      },
      () => {
        // A loop with no way out, beside a branch that halts. The choice before it keeps what follows alive.
        const [choice, split, merge] = [
          add("exclusiveGateway"),
          add("parallelGateway"),
          add("exclusiveGateway"),
        ];
        link(
          choice,
          split,
          merge,
          task(),
          add("intermediateCatchEvent", "", timer("timeDuration", "PT2S")),
          merge,
        );
        between(split, block({ ...inner, depth: 0 }), halt());
        return [choice, choice];
      },
      () => {
        const split = add("parallelGateway");
        if (!setting.inLoop) between(split, block({ ...inner, mayEnd: true }), dice(2) ? end() : halt());
        return [split, split];
      },
    ];
    if (setting.depth <= 0) return kinds[dice(3)]();
    return kinds[3 + dice(setting.onSide ? 3 : kinds.length - 3)]();
  };

  return { xml: definitions("P", [scope(1 + dice(3))]), ranges };
}
