import { isChain } from "../../formats/epc/index.js";
import { STARTS } from "../../formats/epc/starts.js";
import type { Check } from "../../model/check.js";
import * as chains from "./check-chain.js";

/** The verdict of an event-driven process chain. Its findings are those of the soundness check. */
export const EPC_CHECK: Check = {
  rules: [],
  settings: [STARTS],

  run(checking) {
    for (const model of checking.file.models.filter(isChain))
      checking.results.set(model, chains.checkChain(model, checking));
  },
};
