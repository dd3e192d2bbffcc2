// Writes dist/ and flowproof.schema.json. They depend on the sources and the lock file alone, so CI can
// check that they are current.
import { rmSync } from "node:fs";
import { bundleCode } from "./bundle/code.mjs";
import { DIST } from "./bundle/files.mjs";
import { loadFromSources } from "./bundle/from-sources.mjs";
import { writeLicences } from "./bundle/licences.mjs";
import { writeRulePages } from "./bundle/rule-pages.mjs";
import { writeSchema } from "./bundle/schema.mjs";
import { writeTypes } from "./bundle/types.mjs";
import { bundleViewer } from "./bundle/viewer.mjs";

rmSync(DIST, { recursive: true, force: true });
writeLicences((await Promise.all([bundleCode(), bundleViewer(DIST)])).flat());
const { RULES, configSchema } = await loadFromSources();
writeTypes(RULES.map(({ id }) => id));
await writeSchema(configSchema());
writeRulePages();
