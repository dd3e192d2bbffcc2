import { bpmnlintRule } from "./bpmnlint.js";
import { RECOMMENDED } from "./recommended.js";

/** Camunda Modeler reads this global list after it has run the scripts of its plug-ins. */
const plugins = ((globalThis as { plugins?: { plugin: object; type: string }[] }).plugins ??= []);

const plugin = {
  config: RECOMMENDED,
  resolver: {
    // The Modeler asks each plug-in in turn, and takes an exception for "not mine".
    resolveRule(owner: string, id: string): unknown {
      if (owner === "bpmnlint-plugin-flowproof" && `flowproof/${id}` in RECOMMENDED.rules)
        return bpmnlintRule(id);
      throw new Error(`flowproof has no rule ${owner}/${id}.`);
    },
    resolveConfig(owner: string, name: string): never {
      throw new Error(`flowproof has no config ${owner}/${name}.`);
    },
  },
};

// The first is for Camunda 7 diagrams, the second for Camunda 8.
for (const type of ["lintRules.bpmn", "lintRules.cloud-bpmn"]) plugins.push({ plugin, type });
