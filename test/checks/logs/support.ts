import { join } from "node:path";
import { replay } from "../../../src/index.js";
import { readLog } from "../../../src/runner/logs/read.js";
import { tempFolder } from "../../support/cli.js";

/** A CSV with a case for each text, such as "a b c". */
export function csvOf(...cases: string[]) {
  const rows = cases.flatMap((text, index) => text.split(" ").map((activity) => `${index + 1},${activity}`));
  return ["case,activity", ...rows, ""].join("\n");
}

export function replayOn(model: string, log: string | Uint8Array, options = {}, files = {}) {
  return replay("model.bpmn", "log", { cwd: tempFolder({ "model.bpmn": model, log, ...files }), ...options });
}

/** The cases of a log in the order of the file, and how often it was read. */
export async function read(content: string | Uint8Array, request = {}) {
  let [cases, readings] = [[], 0];
  const begin = () => {
    [cases, readings] = [[], readings + 1];
    return (recorded) => cases.push(recorded);
  };
  const file = join(tempFolder({ log: content }), "log");
  const notes = await readLog(file, { attributes: [], needsTime: true, ...request }, begin);
  return { cases: cases.sort((a, b) => a.position - b.position), notes, readings };
}

export const activitiesOf = ({ cases }) =>
  Object.fromEntries(cases.map(({ id, events }) => [id, events.map(({ activity }) => activity).join(" ")]));
