import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  negatedPattern,
  shadowedPattern,
  unmatchedPattern,
  unusedDeclaration,
} from "../../checks/files/rules/unused-config.js";
import { isModelName } from "../../formats/index.js";
import { byPosition } from "../../model/finding.js";
import type { Finding } from "../../model/report.js";
import type { ConfigText, Declaration } from "../../model/settings.js";
import { cached } from "../../util/collections.js";
import { didYouMean } from "../../util/nearest.js";
import type { FileLists } from "../files/file-lists.js";
import { nameOf } from "../files/listing.js";
import { isFolder, isInside, relativePath } from "../io/paths.js";
import type { Job } from "../plan.js";
import type { Config, Declared } from "./config.js";
import type { Configs } from "./load.js";
import { patternIndex } from "./pattern-index.js";
import { fileMatcher, fixedPartOf, globOf } from "./patterns.js";

/** Each suggestion compares with the name of every model. */
const MOST_SUGGESTIONS = 20;

export interface Unused {
  readonly findings: Finding[];
  /** Some declarations could not be judged, since the run leaves out models that they cover. */
  readonly isPartial: boolean;
}

/** What applies to nothing in one config. The repository is listed only for what the run's own files leave open. */
export class UnusedConfig {
  private readonly folder: string;
  private listing?: { files: string[]; hidden: string[] };

  /** `jobs` are the files of the run that take this config, in all shards. */
  constructor(
    private readonly config: Config,
    private readonly jobs: readonly Job[],
    private readonly configs: Configs,
    private readonly lists: FileLists,
  ) {
    this.folder = dirname(config.file!);
  }

  find(): Unused {
    const { findings, isPartial } = this.declarations();
    return { findings: [...this.patterns(), ...findings].sort(byPosition), isPartial };
  }

  private patterns(): Finding[] {
    const { config, configs, folder, lists } = this;
    const tests = [...config.models, ...config.ignores].flatMap(({ patterns, covers }) =>
      patterns.map((pattern) => ({
        pattern,
        covers,
        matches: fileMatcher([pattern.text], folder, lists.cwd),
      })),
    );
    const open = new Set(tests.map(({ pattern }) => pattern));
    const negated = new Set<ConfigText>();
    const testsFor = patternIndex(tests, ({ pattern }) => [pattern.text]);
    const shadowed = new Map<ConfigText, string>();
    const tryFiles = (files: readonly string[]): void => {
      for (const file of files)
        for (const { pattern, covers, matches } of testsFor(file)) {
          if (!open.has(pattern) || !matches(file)) continue;
          const own = configs.fileOf(file);
          if (!covers(file)) negated.add(pattern);
          else if (own === undefined || own === config.file) open.delete(pattern);
          else shadowed.set(pattern, relativePath(lists.cwd, own));
        }
    };
    tryFiles(this.jobs.map(({ file }) => file));
    if (open.size === 0) return [];
    tryFiles(this.repository().files);
    tryFiles([...new Set([...open].flatMap(({ text }) => this.ignoredFilesFor(text)))]);

    const models = this.repository()
      .files.filter(isModelName)
      .map((file) => relativePath(folder, file));
    return [...open]
      .filter(({ text }) => !this.mayBeHidden(text))
      .map((pattern) =>
        shadowed.has(pattern)
          ? shadowedPattern(pattern, shadowed.get(pattern)!)
          : negated.has(pattern)
            ? negatedPattern(pattern)
            : unmatchedPattern(pattern, open.size > MOST_SUGGESTIONS ? "" : suggestion(pattern.text, models)),
      );
  }

  /** Git does not list generated models that it ignores, but a run may name them. */
  private ignoredFilesFor(pattern: string): string[] {
    const fixed = fixedPartOf(pattern);
    const path = resolve(this.folder, fixed);
    if (fixed === "" || !isInside(this.lists.rootOf(this.folder), path) || !existsSync(path)) return [];
    return isFolder(path) ? this.lists.below(path).files.map((file) => join(path, file)) : [path];
  }

  private mayBeHidden(pattern: string): boolean {
    const starts = [this.folder, this.lists.cwd].map((start) => resolve(start, fixedPartOf(pattern)));
    return this.repository().hidden.some(
      (folder) =>
        !globOf(pattern).anchored ||
        starts.some((start) => isInside(folder, start) || isInside(start, folder)),
    );
  }

  private declarations(): Unused {
    const { config, jobs } = this;
    const covered = new Map<Declared, Job[]>([[config, [...jobs]]]);
    for (const job of jobs)
      for (const entry of config.modelsOf(job.file)) cached(covered, entry, () => []).push(job);

    const findings: Finding[] = [];
    let isPartial = false;
    let leftOut: Set<Declared> | undefined;
    for (const entry of [config, ...config.models]) {
      const models = covered.get(entry) ?? [];
      const unused = entry.declarations.filter((each) => !models.some((job) => mayUse(job, each)));
      if (unused.length === 0) continue;
      // An entry without any model is a matter of its pattern.
      if (models.length === 0 || (leftOut ??= this.entriesWithOtherModels()).has(entry)) isPartial = true;
      else {
        const patterns = "patterns" in entry ? entry.patterns.map(({ text }) => text) : [];
        findings.push(...unused.map(({ what, at }) => unusedDeclaration(what, at, patterns)));
      }
    }
    return { findings, isPartial };
  }

  /** Those that cover a model which this run, as in a hook, was not given. */
  private entriesWithOtherModels(): Set<Declared> {
    const { config, configs } = this;
    const given = new Set(this.jobs.map(({ file }) => file));
    // A model elsewhere takes this config only in a run that starts in the config's folder and names that model.
    const reachesOut = configs.isNamed || this.jobs.some(({ file }) => !isInside(this.folder, file));
    const others = this.repository().files.filter(
      (file) =>
        isModelName(file) &&
        !given.has(file) &&
        (reachesOut || isInside(this.folder, file)) &&
        configs.fileOf(file) === config.file &&
        !config.excludes(file),
    );
    const entries = new Set<Declared>(others.flatMap((file) => [config, ...config.modelsOf(file)]));
    if (this.repository().hidden.length > 0) entries.add(config);
    for (const entry of config.models)
      if (entry.patterns.some(({ text }) => this.mayBeHidden(text))) entries.add(entry);
    return entries;
  }

  /** The files, with those outside a sparse checkout, and the folders whose files are not known. */
  private repository(): { files: string[]; hidden: string[] } {
    if (this.listing) return this.listing;
    const { lists, jobs, folder } = this;
    const folders = new Set(jobs.map(({ file }) => dirname(file)));
    // A config that is named may lie anywhere, such as in a folder for temporary files.
    if (!this.configs.isNamed || folders.size === 0) folders.add(folder);
    const files: string[] = [];
    const hidden: string[] = [];
    for (const root of new Set([...folders].map((each) => lists.rootOf(each)))) {
      const listing = lists.below(root);
      for (const path of [...listing.files, ...listing.absent])
        (path.endsWith("/") ? hidden : files).push(resolve(root, path));
      hidden.push(...listing.unreadable.map((each) => resolve(root, each.folder)));
    }
    return (this.listing = { files, hidden });
  }
}

/** Only a plain name or path can be a misspelt one. */
function suggestion(pattern: string, models: readonly string[]): string {
  const { glob, anchored } = globOf(pattern);
  if (/[*?]/.test(glob) || !glob.includes(".")) return "";
  return didYouMean(glob, anchored ? models : models.map(nameOf));
}

/** A file that cannot be read may use it once it is mended. */
function mayUse({ context: { location, settings } }: Job, declaration: Declaration): boolean {
  const file = location?.repository.open(location.path);
  return !file || declaration.isUsedIn(file, settings, location);
}
