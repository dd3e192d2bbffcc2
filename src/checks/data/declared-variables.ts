import type { ModelFile } from "../../model/format.js";
import type { ConfigValue, Declaration, ModelSettings } from "../../model/settings.js";
import { memoized } from "../../util/collections.js";
import type { XmlElement } from "../../xml/document.js";
import { wordsIn } from "../../util/letters.js";

/** What only describes or draws. */
const PROSE = /^(documentation|textAnnotation|BPMNDiagram)$/;
/** The elements whose `name` is a label, and no variable's. */
const LABELLED = /^(\w*(task|Task|Gateway|Event|[pP]rocess|Flow)|callActivity|lane|participant)$/;

/** A variable counts as used wherever its name stands outside a label, so also in a script that is not understood. */
export function variableDeclarations(_: unknown, written: ConfigValue): Declaration[] {
  return written.entries().map(([key]) => {
    const words = wordsIn(key.string());
    const isAmong = (found: ReadonlySet<string>): boolean => words.every((word) => found.has(word));
    return {
      what: `variable "${key.string()}"`,
      at: key.at,
      isUsedIn: (file, settings) =>
        isAmong(wordsInFile(file)) || isAmong(wordsInSettings(settings)) || followsCalls(file, settings),
    };
  });
}

/** A policy reads the conditions of called processes with the caller's declarations. */
function followsCalls(file: ModelFile, { policies }: ModelSettings): boolean {
  return policies.length > 0 && file.document.text.includes("callActivity");
}

const wordsInSettings = memoized(({ policies, tasks }: ModelSettings): ReadonlySet<string> => {
  const effects = tasks.map(({ sets, writes, requires }) => [...sets.keys(), ...writes, ...requires]);
  // Whatever shape a policy has, the names that it uses are among its texts.
  return new Set(wordsIn(JSON.stringify([policies, effects]).replace(/\\[nrt]/g, " ")));
});

const wordsInFile = memoized(({ document }: ModelFile): ReadonlySet<string> => {
  const words = new Set<string>();
  const pending: XmlElement[] = [document.root];
  for (const { name, attributes, text, children } of pending) {
    if (PROSE.test(name)) continue;
    const values = Object.entries(attributes).filter(([key]) => key !== "name" || !LABELLED.test(name));
    for (const each of [text, ...values.map(([, value]) => value ?? "")])
      for (const word of wordsIn(each)) words.add(word);
    for (const child of children) pending.push(child);
  }
  return words;
});
