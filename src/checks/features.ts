/** Loads a module on first use. A repeated `import()` would go through Node's resolver each time. */
function lazily<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loaded: Promise<Module> | undefined;
  return () => (loaded ??= load());
}

/** The parts of the check that only some files need. */
export const features = {
  conditions: lazily(() => import("./data/check-conditions.js")),
  dataNets: lazily(() => import("./data/check-data-net.js")),
  fixes: lazily(() => import("../fix/suggest.js")),
  pnml: lazily(() => import("./check-pnml.js")),
  policies: lazily(() => import("./policy/check-policies.js")),
  time: lazily(() => import("./time/check-time.js")),
  timedNets: lazily(() => import("./time/check-timed-net.js")),
};
