// Event logs: a replay against only reading the log, its growth with the log, and its memory.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { FLOWPROOF, folderWith, inProject, judged, ms, row, table } from "./harness.mjs";
import { sideBySide, withPeakMemory } from "./measure.mjs";

const EVENTS = 1_000_000;
/** How many cases run at once in a log whose cases mix. */
const OPEN_CASES = 500;

const NODES = {
  startEvent: "start",
  endEvent: "end",
  task: "Register Check Quote Assess Photos Expert Police Decide Remind Revise Pay Reject Notify Archive",
  parallelGateway: "fork join",
  inclusiveGateway: "some all",
  exclusiveGateway: "again outcome done",
};
const PATHS = [
  "start Register again fork Check join some Photos all Decide outcome Pay done Notify Archive end",
  "fork Quote Assess join",
  "some Expert all",
  "some Police all",
  "outcome Reject done",
  "outcome Revise again",
  "late Remind reminded",
];
const MODEL = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="d" targetNamespace="urn:bench">
<process id="claim">
${Object.entries(NODES)
  .flatMap(([tag, ids]) => ids.split(" ").map((id) => `<${tag} id="${id}"/>`))
  .join("\n")}
<boundaryEvent id="late" attachedToRef="Decide" cancelActivity="false"><messageEventDefinition/></boundaryEvent>
<endEvent id="reminded"/>
${PATHS.flatMap((path) => path.split(" ").map((to, i, ids) => (i > 0 ? `<sequenceFlow id="${ids[i - 1]}_${to}" sourceRef="${ids[i - 1]}" targetRef="${to}"/>` : ""))).join("\n")}
</process>
</definitions>`;

const POLICIES = `models:
  - files: claim.bpmn
    policies:
      - declare: "Precedence[Decide, Pay]"
      - declare: "Response[Register, Notify] | | | 0,2,h"
      - ltl: "forall r in clerk: G(Assess & clerk = r -> G !(Decide & clerk = r))"
`;

/** The parser alone, with its default options, as the least that reading can cost. */
const ONLY_READING = `import { createReadStream } from "node:fs";
import { createRequire } from "node:module";
import { createGunzip } from "node:zlib";
const require = createRequire(${JSON.stringify(inProject("package.json"))});
const file = process.argv[2];
if (file.endsWith(".csv")) createReadStream(file).pipe(require("csv-parse").parse()).on("data", () => {});
else {
  const parser = new (require("saxen").Parser)().on("openTag", (_, attributes) => attributes());
  createReadStream(file).pipe(createGunzip()).setEncoding("utf8").on("data", (text) => parser.write(text));
}`;

function seeded() {
  let state = 1;
  return (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

/** One case in ten has an event dropped, repeated or moved. */
function randomCase(below) {
  const steps = ["Register"];
  for (let again = true; again;) {
    steps.push(...["Quote", "Assess"].toSpliced(below(3), 0, "Check"));
    const [some, chosen] = [[], 1 + below(7)];
    ["Photos", "Expert", "Police"].forEach((task, i) => chosen & (1 << i) && some.splice(below(3), 0, task));
    steps.push(...some, ...(below(10) === 0 ? ["Remind"] : []), "Decide");
    if ((again = below(10) === 0)) steps.push("Revise");
  }
  steps.push(below(4) === 0 ? "Reject" : "Pay", "Notify", "Archive");
  if (below(10) === 0) {
    const at = below(steps.length);
    const step = steps[at];
    const fault = below(3);
    if (fault > 0) steps.splice(at, 1);
    if (fault < 2) steps.splice(below(steps.length), 0, step);
  }
  return steps;
}

function* eventsOf(count, openCases) {
  const below = seeded();
  const open = [];
  for (let begun = 0, planned = 0, second = 0; planned < count || open.length > 0;) {
    while (open.length < openCases && planned < count)
      planned += open[open.push({ id: `claim-${++begun}`, steps: randomCase(below) }) - 1].steps.length;
    const index = below(open.length);
    const { id, steps } = open[index];
    const time = new Date(Date.UTC(2026, 0, 1) + 1000 * second++).toISOString();
    yield { id, activity: steps.shift(), time, clerk: `clerk-${below(200)}`, isLast: steps.length === 0 };
    if (steps.length === 0) open.splice(index, 1);
  }
}

function writeLog(file, count, openCases) {
  const isCsv = file.endsWith(".csv");
  let text = isCsv ? "case,activity,time,clerk\n" : "<log>\n";
  const quote = file.endsWith("quoted.csv") ? '"' : "";
  // In pieces, since a child process inherits the peak memory of this one.
  const append = (piece) => appendFileSync(file, isCsv ? piece : gzipSync(piece));
  let isFirst = true;
  writeFileSync(file, "");
  for (const { id, activity, time, clerk, isLast } of eventsOf(count, openCases)) {
    if (isCsv) text += `${[id, activity, time, clerk].map((cell) => quote + cell + quote).join()}\n`;
    else
      text += `${isFirst ? `<trace>\n<string key="concept:name" value="${id}"/>\n` : ""}<event>
<string key="concept:name" value="${activity}"/>
<date key="time:timestamp" value="${time}"/>
<string key="clerk" value="${clerk}"/>
</event>\n${isLast ? "</trace>\n" : ""}`;
    isFirst = isLast;
    if (text.length < 1 << 20) continue;
    append(text);
    text = "";
  }
  append(isCsv ? text : `${text}</log>\n`);
}

const KINDS = [
  { name: "CSV, case by case", file: "cases.csv", openCases: 1 },
  { name: `CSV, ${OPEN_CASES} cases at once`, file: "mixed.csv", openCases: OPEN_CASES },
  { name: "The same, every cell in quotes", file: "quoted.csv", openCases: OPEN_CASES },
  {
    name: "Without quotes, with three policies",
    file: "mixed.csv",
    openCases: OPEN_CASES,
    options: ["--config", "policies.yml"],
  },
  {
    name: "With quotes and three policies",
    file: "quoted.csv",
    openCases: OPEN_CASES,
    options: ["--config", "policies.yml"],
  },
  { name: "Gzipped XES", file: "log.xes.gz", openCases: 1 },
  {
    name: "The same with three policies",
    file: "log.xes.gz",
    openCases: 1,
    options: ["--config", "policies.yml"],
  },
];

export function benchmarkLogs(rounds = 3) {
  const folder = folderWith({ "claim.bpmn": MODEL, "policies.yml": POLICIES, "read.mjs": ONLY_READING });
  table(
    "A million events",
    "Variants",
    "Only reading",
    "Replay",
    "Ratio (≤ 2)",
    "From a tenth (≤ 12)",
    "Memory, a tenth and all (≤ 1.5 times)",
  );
  for (const { name, file, openCases, options = [] } of KINDS) {
    const tenth = `tenth-${file}`;
    writeLog(join(folder, file), EVENTS, openCases);
    writeLog(join(folder, tenth), EVENTS / 10, openCases);
    const replay = (log) => [...FLOWPROOF, "replay", "claim.bpmn", log, "--format", "json", ...options];
    const [reading, whole, part] = sideBySide(
      [["read.mjs", file], replay(file), replay(tenth)],
      folder,
      rounds,
    );
    const [small, large] = [tenth, file].map((log) => withPeakMemory(replay(log), folder));
    const { events, variants, deviating, undecided, unaligned } = JSON.parse(large.stdout);
    row(
      name,
      judged(variants, events >= EVENTS && deviating > 0 && undecided + unaligned === 0),
      ms(reading),
      ms(whole),
      judged((whole / reading).toFixed(2), whole <= 2 * reading),
      judged((whole / part).toFixed(1), whole <= 12 * part),
      judged(
        `${Math.round(small.megabytes)} and ${Math.round(large.megabytes)} MB`,
        large.megabytes <= 1.5 * small.megabytes,
      ),
    );
  }
}
