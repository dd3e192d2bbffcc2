// Writes dist/ and flowproof.schema.json. They depend on the sources and the lock file alone, so CI can
// check that they are current.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundleCode } from "./bundle/code.mjs";
import { bundleEditor, writeBpmnlintPlugin } from "./bundle/editor.mjs";
import { DIST, write } from "./bundle/files.mjs";
import { loadFromSources } from "./bundle/from-sources.mjs";
import { licencesOf } from "./bundle/licences.mjs";
import { writeRulePages } from "./bundle/rule-pages.mjs";
import { writeSchema } from "./bundle/schema.mjs";
import { writeTypes } from "./bundle/types.mjs";
import { bundleViewer } from "./bundle/viewer.mjs";

rmSync(DIST, { recursive: true, force: true });
const modules = await Promise.all([bundleCode(), bundleEditor(), bundleViewer(DIST)]);
write(join(DIST, "licenses.txt"), licencesOf(modules.flat()));
const { RULES, RECOMMENDED, configSchema } = await loadFromSources();
const ruleIds = RULES.map(({ id }) => id);
writeTypes("src/index.ts", "index.d.ts", ruleIds);
writeTypes("src/editor/index.ts", "browser.d.ts", ruleIds);
writeBpmnlintPlugin(ruleIds, RECOMMENDED);
await writeSchema(configSchema());
writeRulePages();
