import { existsSync, lstatSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { openModelFile } from "../formats/index.js";
import type { ModelFile } from "../model/format.js";
import type { Location, Repository } from "../model/repository.js";
import type { ModelSettings } from "../model/settings.js";
import { cached } from "../util/collections.js";
import { compareText } from "../util/paths.js";
import { MAX_FILE_BYTES } from "../xml/limits.js";
import type { FileLists } from "./files/file-lists.js";
import { isChecked, nameOf } from "./files/listing.js";
import { realPathOf, relativePath } from "./io/paths.js";

/** For a file that is no model or form, such as source code. */
const MAX_OTHER_BYTES = 5 * 1024 * 1024;
/** Git, too, calls a file binary when these hold a zero. */
const SNIFFED_BYTES = 8000;

/** What the repositories of one run share. Paths are absolute. */
export interface RunFiles {
  readonly lists: FileLists;
  readonly named: ReadonlySet<string>;
  settingsOf(file: string): ModelSettings;
}

export type Locator = (file: string) => Location;

/** Gives each file its repository, which is one object for all files under one root. */
export function locator(run: RunFiles): Locator {
  const roots = new Map<string, string>();
  const repositories = new Map<string, Repository>();
  return (file) => {
    const root = cached(roots, dirname(file), () => run.lists.rootOf(dirname(file)));
    const repository = cached(repositories, root, () => new FolderRepository(root, run));
    return { repository, path: relativePath(root, file) };
  };
}

class FolderRepository implements Repository {
  private readonly listed = new Map<string, readonly string[]>();
  private readonly opened = new Map<string, ModelFile | undefined>();
  private readonly folders = new Map<string, Readonly<Record<"given" | "real", string>>>();
  private readonly settings = new Map<string, ModelSettings>();
  /** How the real path of each file in the repository starts. */
  private readonly inside: string;
  private namedPaths?: readonly string[];

  constructor(
    private readonly root: string,
    private readonly run: RunFiles,
  ) {
    this.inside = join(realPathOf(root), sep);
  }

  get named(): readonly string[] {
    return (this.namedPaths ??= [...this.run.named].map((file) => relativePath(this.root, file)));
  }

  files(name: RegExp): readonly string[] {
    return cached(this.listed, String(name), () =>
      this.run.lists
        .below(this.root)
        .files.filter((path) => name.test(nameOf(path)) && existsSync(`${this.root}/${path}`))
        .sort(compareText),
    );
  }

  lacks(name: RegExp): boolean {
    const { absent, unreadable } = this.run.lists.below(this.root);
    return unreadable.length > 0 || absent.some((path) => path.endsWith("/") || name.test(nameOf(path)));
  }

  read(path: string): Uint8Array | undefined {
    try {
      const { file, real, stats } = this.follow(path);
      const isNamed = this.run.named.has(file);
      // A pipe would block the run, or be empty when its own turn comes.
      if (!(isNamed || real.startsWith(this.inside)) || !stats.isFile()) return undefined;
      if (stats.size > (isNamed || isChecked(path) ? MAX_FILE_BYTES : MAX_OTHER_BYTES)) return undefined;
      const content = readFileSync(real);
      return isBinary(content) ? undefined : content;
    } catch {
      return undefined;
    }
  }

  /** Resolving a path costs more than reading a source file, so each folder is resolved once. */
  private follow(path: string): { file: string; real: string; stats: Stats } {
    const name = basename(path);
    const folder = cached(this.folders, dirname(path), () => {
      const given = resolve(this.root, dirname(path));
      return { given: join(given, sep), real: join(realpathSync.native(given), sep) };
    });
    const file = folder.given + name;
    const stats = lstatSync(file);
    return stats.isSymbolicLink()
      ? { file, real: realpathSync.native(file), stats: statSync(file) }
      : { file, real: folder.real + name, stats };
  }

  settingsOf(path: string): ModelSettings {
    return cached(this.settings, path, () => this.run.settingsOf(resolve(this.root, path)));
  }

  open(path: string): ModelFile | undefined {
    return cached(this.opened, path, () => openModelFile(this.read(path), this.settingsOf(path)));
  }
}

/** UTF-16 is full of zeros too. It starts with a byte-order mark or an ASCII character, and has no zero unit. */
function isBinary(content: Buffer): boolean {
  const start = content.subarray(0, SNIFFED_BYTES);
  if (!start.includes(0)) return false;
  const [a, b] = start;
  const startsAsUtf16 = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff) || (a === 0) !== (b === 0);
  return !startsAsUtf16 || start.toString("utf16le").includes("\0");
}
