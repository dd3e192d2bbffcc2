import { formatOf, readModelFile } from "../../formats/index.js";
import { isBpmn } from "../../formats/bpmn/index.js";
import type { CheckContext } from "../../model/check.js";
import type { FileReport } from "../../model/report.js";
import type { Location } from "../../model/repository.js";
import { UnreadableError, type XmlDocument } from "../../xml/document.js";
import { readXml } from "../../xml/read.js";
import { checkFile } from "../check-file.js";
import { NO_SETTINGS } from "../settings.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { Callees, Calls } from "./bpmn/calls.js";
import { noDifference, unreadableVersion, type FileDifference } from "./difference.js";
import { FileComparison } from "./file-comparison.js";
import { compareForms } from "./forms.js";
import { differOnlyInLayout } from "./layout.js";
import { SIDES } from "./outcome.js";

/** What is known of the two files besides their content. */
export interface Surroundings {
  /** The report of the new version, if there is one already. */
  readonly checked?: FileReport;
  /** Where the old version finds the processes that it calls. That of the new one is in the context. */
  readonly oldLocation?: Location;
}

class UnreadableVersion extends Error {
  constructor(readonly difference: FileDifference) {
    super();
  }
}

/** How the behaviour of two files differs. */
export function compareFiles(
  contents: Pair<Uint8Array | string>,
  context: CheckContext,
  { checked, oldLocation }: Surroundings = {},
): FileDifference {
  const ofForms = compareForms(contents);
  if (ofForms) return ofForms;
  // The rest of the config names the tasks of the new version.
  const { variables, engine, tasks, calls: candidates } = context.settings;
  const settings = { ...NO_SETTINGS, variables, engine };
  const isCheckedAlike = [tasks, candidates].every((declared) => !declared?.length);
  const locations = [oldLocation, context.location] as const;
  const check = (maxStates: number): Pair<FileReport> =>
    both(contents, (content, side) =>
      side === 1 && checked && isCheckedAlike
        ? checked
        : checkFile("", content, {
            ...context,
            settings,
            maxStates,
            edits: false,
            location: locations[side],
          }),
    );
  try {
    const documents = readBoth(contents, readModelXml);
    const files = readBoth(documents, (document) => readModelFile(document, context.settings));
    const [before, after] = both(files, (file, side) =>
      isBpmn(file) ? new Callees(file, locations[side]) : undefined,
    );
    const calls = before && after && new Calls([before, after]);
    if (differOnlyInLayout(both(documents, ({ root }) => root)) && !calls?.leadToChanges)
      return noDifference();
    return new FileComparison(files, context, check, calls).run();
  } catch (error) {
    if (!(error instanceof UnreadableVersion)) throw error;
    return error.difference;
  }
}

function readBoth<Source, Result>(sources: Pair<Source>, read: (source: Source) => Result): Pair<Result> {
  return both(sources, (source, side) => {
    try {
      return read(source);
    } catch (error) {
      throw error instanceof UnreadableError
        ? new UnreadableVersion(unreadableVersion(SIDES[side], error))
        : error;
    }
  });
}

/** Refuses XML that is no model. */
function readModelXml(content: Uint8Array | string): XmlDocument {
  const document = readXml(content);
  formatOf(document);
  return document;
}
