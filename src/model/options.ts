/** How each model is checked. */
export interface CheckOptions {
  /** The search budget for each model, as a count of states. */
  maxStates?: number;
  /** False checks control flow alone, without conditions and guards. */
  data?: boolean;
  /** Adds `method` to each model: how its verdict was reached. */
  verbose?: boolean;
  /**
   * The engine that runs the executable processes: "auto" (the default), "standard", "camunda7", "camunda8",
   * "flowable" or "jbpm". A version may follow, as in "camunda8@8.5".
   */
  engine?: string;
}

export interface LintOptions extends CheckOptions {
  /** The folder that paths start from. Default: the current one. */
  cwd?: string;
  /** The config for every file. Default: the nearest `.flowproof.yml`. */
  config?: string;
  /** A baseline file; the findings that it accepts are left out. */
  baseline?: string;
  /** A git revision to compare each model with. */
  base?: string;
  /** `"I/N"` checks the I-th of N stable shares of the files. */
  shard?: string;
}

export interface LintSourceOptions extends CheckOptions {
  /** The name that the report gives to the source. */
  path?: string;
}
