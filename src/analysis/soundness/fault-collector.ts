import { tokensOn } from "../../net/marking.js";
import type { Marking, Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import type { Assembly } from "../compose/assembly.js";
import type { Checked, Composition } from "../compose/composition.js";
import { Lifter } from "../compose/lifter.js";
import { Diagnoser } from "../explain/diagnose.js";
import type { Fault } from "../explain/fault.js";
import { runThatEnables } from "../search/run-to.js";
import { mapRuns } from "./outcome.js";

/** Lifts the witnesses of assembled nets to faults of the whole one. */
export class FaultCollector {
  readonly faults: Fault[] = [];
  /** Whether some fault has a run that is real whatever the closed fragments do. */
  hasProof = false;
  /** Whether a fault was left out that may exist only with the closed fragments repaired. */
  hasDoubts = false;
  private readonly lifter: Lifter;
  private diagnoser?: Diagnoser;

  constructor(
    readonly composition: Composition,
    private readonly budget: Budget,
  ) {
    this.lifter = new Lifter(composition, budget.states);
  }

  /** A run of the whole net up to a part of an assembly. */
  runTo(assembly: Assembly, part: number): Run | undefined {
    const found = runThatEnables(assembly.net, [part], this.budget);
    const run = found && this.lifter.lift(assembly, found);
    return run && this.lifter.isReal(run) ? run : undefined;
  }

  collect({ assembly, outcome }: Checked, provedOnly: boolean): void {
    const { lifter } = this;
    for (const found of outcome.verdict === "faulty" ? outcome.faults : []) {
      const witness = mapRuns(found, (run) => lifter.lift(assembly, run));
      const net = lifter.repairedNet;
      if (this.diagnoser?.net.transitions.length !== net.transitions.length)
        this.diagnoser = new Diagnoser(net);
      for (const fault of this.diagnoser.diagnose(witness)) {
        const hasRealLoop = !("loop" in fault) || lifter.isReal(fault.loop);
        const isProved = hasRealLoop && fault.kind !== "livelock" && lifter.isReal(fault.run);
        this.hasProof ||= isProved;
        if (provedOnly && !isProved) this.hasDoubts = true;
        else {
          const run = hasRealLoop ? lifter.realize(fault.run, tokensAtFault(fault)) : undefined;
          this.faults.push({ ...fault, run });
        }
      }
    }
  }
}

function tokensAtFault(fault: Fault): Marking {
  if (fault.kind !== "deadlock" || fault.place === undefined) return fault.marking;
  return [fault.place, tokensOn(fault.marking, fault.place)];
}
