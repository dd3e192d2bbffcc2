import type { Repository } from "../../model/repository.js";
import { cached, groupBy, memoized } from "../../util/collections.js";
import { wordsIn } from "../../util/letters.js";

const CODE = "java|groovy|gvy|kt|kts|scala|clj|js|mjs|cjs|jsx|ts|tsx|vue|py|rb|go|cs|php|rs|drl";
const CONFIGURATION = "xml|properties|yaml|yml|json|html|xhtml|jsp|ftl|feature";

/** Models are left out, since they would name whatever they ask for. */
const SOURCE_FILES = new RegExp(
  `(?<!\\.bpmn20|\\.dmn\\d*|\\.min|-lock)\\.(?:${CODE}|${CONFIGURATION})$`,
  "i",
);
const IS_CODE = new RegExp(`\\.(?:${CODE})$`, "i");

/** Splitting all files into words costs about as much as this many searches through them. */
const SEARCHES_PER_INDEX = 30;

/** The source and configuration files of a repository, as text. Each is read once, when it is first needed. */
export const sourcesOf = memoized((repository: Repository) => new Sources(repository));

export class Sources {
  /** Code comes first, where most names are found. */
  readonly paths: readonly string[];
  private readonly texts = new Map<string, string | undefined>();
  private readonly answers = new Map<string, boolean>();
  private readonly decoder = new TextDecoder();
  private byStem: Map<string, string[]> | undefined;
  private index: Set<string> | undefined;
  private filesSearched = 0;

  constructor(private readonly repository: Repository) {
    const paths = repository.files(SOURCE_FILES);
    this.paths = [
      ...paths.filter((path) => IS_CODE.test(path)),
      ...paths.filter((path) => !IS_CODE.test(path)),
    ];
  }

  /** Undefined for a file that is too large, binary or unreadable. */
  textOf(path: string): string | undefined {
    return cached(this.texts, path, () => {
      const content = this.repository.read(path);
      return content && this.decoder.decode(content);
    });
  }

  /** The files with this name before their extension. Nothing is read. */
  filesCalled(stem: string): readonly string[] {
    this.byStem ??= groupBy(this.paths, (path) =>
      path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf(".")),
    );
    return this.byStem.get(stem) ?? [];
  }

  /** Whether some file, of those whose path matches, has this as a whole word. Reading stops at the first. */
  hasWord(word: string, among?: RegExp): boolean {
    return cached(this.answers, `${among?.source} ${word}`, () => {
      const isWorthAnIndex = this.index ?? this.filesSearched > SEARCHES_PER_INDEX * this.paths.length;
      if (isWorthAnIndex && wordsIn(word)[0] === word) {
        const isSomewhere = this.words().has(word);
        if (!isSomewhere || !among) return isSomewhere;
      }
      return this.paths.some((path) => {
        if (among && !among.test(path)) return false;
        this.filesSearched++;
        return containsWord(this.textOf(path) ?? "", word);
      });
    });
  }

  /** Every word of every file. This reads them all, so ask it last. */
  words(): ReadonlySet<string> {
    if (this.index) return this.index;
    this.index = new Set();
    for (const path of this.paths) for (const word of wordsIn(this.textOf(path) ?? "")) this.index.add(word);
    return this.index;
  }
}

export function containsWord(text: string, word: string): boolean {
  if (word === "") return false;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (wordsIn(text.charAt(at - 1) + text.charAt(at + word.length)).length === 0) return true;
  return false;
}
