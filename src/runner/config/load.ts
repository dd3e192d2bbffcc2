import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf, UsageError } from "../../util/errors.js";
import { foldersUpToRepository, nativePath, relativePath } from "../io/paths.js";
import { readText } from "../io/read.js";
import { NO_CONFIG, type Config } from "./config.js";
import { CONFIG_NAMES } from "./names.js";
import * as parser from "./parse.js";

/** Reads the config at an absolute path. The YAML parser is loaded only now. */
export function loadConfig(file: string, cwd: string): Config {
  let text: string;
  try {
    text = readText(file);
  } catch (error) {
    throw new UsageError(`Cannot read the config ${relativePath(cwd, file)}: ${causeOf(error)}.`);
  }
  return parser.parseConfig(text, file, cwd);
}

/** Finds the config of each file, and reads each config once. */
export class Configs {
  private readonly nearestByFolder = new Map<string, string | undefined>();
  private readonly loaded = new Map<string, Config>();
  private readonly named?: string;

  /** A `named` config serves every file. */
  constructor(
    private readonly cwd: string,
    named?: string,
  ) {
    this.named = named === undefined ? undefined : resolve(cwd, nativePath(cwd, named));
  }

  /** The config of the current folder. */
  main(): Config {
    return this.load(this.named ?? this.nearest(this.cwd));
  }

  /** The nearest config above the file, or else that of the current folder. */
  of(file: string): Config {
    return this.load(this.fileOf(file));
  }

  /** The path of that config, which is not read for this. */
  fileOf(file: string): string | undefined {
    return this.named ?? this.nearest(dirname(file)) ?? this.nearest(this.cwd);
  }

  get isNamed(): boolean {
    return this.named !== undefined;
  }

  /** Whether the file is a config, or holds policies for one. */
  isPart(file: string): boolean {
    return file === this.named || CONFIG_NAMES.includes(basename(file)) || /\.decl$/i.test(file);
  }

  /** The `exclude` of the current folder's config holds for every file. */
  excludes(file: string): boolean {
    return this.main().excludes(file) || this.of(file).excludes(file);
  }

  private nearest(folder: string): string | undefined {
    if (!this.nearestByFolder.has(folder)) {
      const candidates = foldersUpToRepository(folder).flatMap((above) =>
        CONFIG_NAMES.map((name) => join(above, name)),
      );
      this.nearestByFolder.set(folder, candidates.find(existsSync));
    }
    return this.nearestByFolder.get(folder);
  }

  private load(file: string | undefined): Config {
    if (file === undefined) return NO_CONFIG;
    const config = this.loaded.get(file) ?? loadConfig(file, this.cwd);
    this.loaded.set(file, config);
    return config;
  }
}
