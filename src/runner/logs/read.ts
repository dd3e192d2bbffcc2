import { CaseGrouper } from "../../formats/log/grouping.js";
import { JsonLogParser } from "../../formats/log/json.js";
import {
  LogError,
  ReadAgain,
  type CaseSink,
  type LogParser,
  type LogRequest,
} from "../../formats/log/model.js";
import { TimeReader } from "../../formats/log/times.js";
import { XesParser } from "../../formats/log/xes.js";
import { causeOf, codeOf } from "../../util/errors.js";
import { UnreadableError } from "../../xml/document.js";
import { CsvLogParser } from "./csv.js";
import { LogSource } from "./source.js";

/**
 * Streams the cases of a log, whose content tells its format, and returns remarks on it. `begin` is called before
 * each reading: when there is a second, what the first handed on must be forgotten. Throws a `LogError`.
 */
export async function readLog(
  file: string,
  request: LogRequest,
  begin: () => CaseSink,
  onProgress?: (share: number) => void,
): Promise<string[]> {
  const source = opened(file);
  const times = new TimeReader(request.dates);
  const cases = new CaseGrouper();
  const parserFor = (text: string, sink: CaseSink): LogParser => {
    if (/^\s*</.test(text)) return new XesParser(request, times, sink);
    if (text.startsWith("version https://git-lfs"))
      throw new LogError("it is only a Git LFS pointer. Check out with LFS, or run `git lfs pull`.");
    cases.start(sink);
    return new (/^[\s[]*(\{\s*"|\]\s*$|\]?$)/.test(text) ? JsonLogParser : CsvLogParser)(
      request,
      times,
      cases,
    );
  };
  for (;;) {
    try {
      let parser: LogParser | undefined;
      for await (const text of source.text(onProgress))
        if (parser || /\S/.test(text)) (parser ??= parserFor(text, begin())).write(text);
      if (!parser) throw new LogError("it is empty.");
      return await parser.end();
    } catch (error) {
      if (error instanceof UnreadableError)
        throw new LogError("its encoding is not supported. Save it as UTF-8.");
      if (!(error instanceof ReadAgain)) throw codeOf(error) ? new LogError(`${causeOf(error)}.`) : error;
    }
  }
}

function opened(file: string): LogSource {
  try {
    return new LogSource(file);
  } catch (error) {
    throw error instanceof LogError ? error : new LogError(`${causeOf(error)}.`);
  }
}
