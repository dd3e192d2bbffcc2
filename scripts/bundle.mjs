// Writes dist/. The output depends on the sources and the lock file alone, so CI can check that it is current.
import { rmSync } from "node:fs";
import { bundleCode } from "./bundle/code.mjs";
import { DIST } from "./bundle/files.mjs";
import { writeLicences } from "./bundle/licences.mjs";
import { writeRulePages } from "./bundle/rule-pages.mjs";
import { writeTypes } from "./bundle/types.mjs";
import { bundleViewer } from "./bundle/viewer.mjs";

rmSync(DIST, { recursive: true, force: true });
writeLicences((await Promise.all([bundleCode(), bundleViewer(DIST)])).flat());
writeTypes();
writeRulePages();
