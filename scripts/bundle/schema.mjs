import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { ROOT, write } from "./files.mjs";

export async function writeSchema(schema) {
  const filepath = join(ROOT, "flowproof.schema.json");
  write(filepath, await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }));
}
