// EPCs with many start events: the time must grow with their number, not with the number of their sets.
import { FLOWPROOF, folderWith, judged, ms, row, table } from "./harness.mjs";
import { runNode, sideBySide } from "./measure.mjs";

const [FEW, MANY] = [4, 40];
const MOST_GROWTH = 12;
const KINDS = ["and", "xor", "or"];

/**
 * Blocks of four start events: an XOR of two and an OR of two, joined by an AND. Each further block joins the
 * chain so far, by each kind of connector in turn.
 */
function chain(starts, epcId) {
  const lines = [];
  const node = (kind, ...sources) => {
    const id = lines.length;
    lines.push(`<${kind} id="${id}">${KINDS.includes(kind) ? "" : `<name>${kind} ${id}</name>`}</${kind}>`);
    for (const source of sources)
      lines.push(`<arc id="${lines.length}"><flow source="${source}" target="${id}"/></arc>`);
    return id;
  };
  const step = (source) => node("event", node("function", source));
  const pair = (kind) => step(node(kind, node("event"), node("event")));
  const block = () => step(node("and", pair("xor"), pair("or")));
  let last = block();
  for (let nth = 1; nth < starts / FEW; nth++) last = step(node(KINDS[nth % KINDS.length], last, block()));
  return `<epc epcId="${epcId}">\n${lines.join("\n")}\n</epc>`;
}

/** Start-up is most of the time for one chain, so a file of a hundred is measured too. */
export function chains({ rounds }) {
  table(
    "Sound chains in the file",
    "Result",
    `${FEW} start events`,
    `${MANY} start events`,
    "Growth",
    "Target",
  );
  for (const copies of [1, 100]) {
    const commands = [FEW, MANY].map((starts) => {
      const epcs = Array.from({ length: copies }, (_, index) => chain(starts, index + 1));
      const cwd = folderWith({ "chains.epml": `<epml>\n${epcs.join("\n")}\n</epml>\n` });
      return { args: [...FLOWPROOF, "--format", "json", "."], cwd };
    });
    const isRight = commands.every(({ args, cwd }) => {
      const [{ models }] = JSON.parse(runNode(args, cwd).stdout).files;
      return models.length === copies && models.every(({ verdict }) => verdict === "sound");
    });
    const [few, many] = sideBySide(commands, undefined, rounds);
    const growth = judged((many / few).toFixed(1), many / few < MOST_GROWTH);
    row(copies, judged("as expected", isRight), ms(few), ms(many), growth, MOST_GROWTH);
  }
}
