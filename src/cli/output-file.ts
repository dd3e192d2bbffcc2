import { statSync } from "node:fs";
import { formatOf, isModelName } from "../formats/index.js";
import { realPathOf } from "../runner/io/paths.js";
import { descriptorOf } from "../runner/io/write.js";
import { contentAt } from "../runner/model-file.js";
import { UnreadableError } from "../xml/document.js";
import { readXml } from "../xml/read.js";

/** Whether writing here would replace a model. The content decides, as it does for a check. */
export function holdsModel(file: string): boolean {
  const content = isPlainFile(file) ? contentAt(file) : undefined;
  try {
    return content !== undefined && formatOf(readXml(content)) !== undefined;
  } catch (error) {
    if (error instanceof UnreadableError) return false;
    throw error;
  }
}

/** Also behind a link. */
export function hasModelName(file: string): boolean {
  return isModelName(file) || (isPlainFile(file) && isModelName(realPathOf(file)));
}

function isPlainFile(file: string): boolean {
  try {
    return descriptorOf(file) === undefined && statSync(file).isFile();
  } catch {
    return false;
  }
}
