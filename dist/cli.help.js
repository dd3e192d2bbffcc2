"use strict";
// src/cli/help.ts
var HELP = `flowproof proves that every case of a process model can finish,
or shows the run that cannot.

Usage
  flowproof [paths...]       Check files, folders and globs (default: here);
                             "!glob" takes files out again
  flowproof convert MODEL    Print the workflow net of a model
  flowproof diff OLD NEW     Show how the behaviour of two models differs
  flowproof replay MODEL LOG Check recorded cases (XES, CSV, JSON) on a model
  flowproof explain [RULE]   Show a rule's manual page, or list the rules

Options
  --format FORMAT     text (default), json, sarif, github, gitlab or html
  --output FILE       Write to this file instead of standard output
  --fail-on LEVEL     error (default), warning or never
  --config FILE       Default: the nearest .flowproof.yml; none is needed
  --engine ENGINE     auto (default), standard, camunda7, camunda8, flowable
                      or jbpm. A version may follow: camunda8@8.5
  --max-states N      The search budget for a model (default: ${require("./core.js").DEFAULT_MAX_STATES})
  --no-data           Check control flow alone, without conditions and guards
  --base REF          Compare each model with its version at a git revision
  --shard I/N         Check the I-th of N stable shares of the files
  --baseline FILE     Leave out the findings that this file accepts
  --update-baseline   Accept today's findings in the baseline file
  --affected          Also check the models that use the named files
  --fix               Apply verified fixes to the files
  --verbose           Show how each verdict was reached
  -h, --help          Show this help
  --version           Show the version

Options of convert
  --to FORMAT         pnml (default), dot or lola
  --reduced           The net that is left after reduction
  --model ID          Which process or net, in a file with several
  --output FILE, --engine ENGINE, --max-states N

Options of diff
  --format FORMAT     text (default), json or html
  --output FILE, --engine ENGINE, --max-states N, --no-data

Options of replay
  --format FORMAT     text (default), json or html
  --case NAME, --activity NAME, --time NAME
                      The log's columns, if they have unusual names
  --dates ORDER       day-first, month-first or year-first
  --open              Cases may still be running
  --now TIME          The time up to which an open log is complete
  --output FILE, --config FILE, --model ID, --engine ENGINE, --max-states N

Exit code
  0   Nothing at or above --fail-on. For diff: the same behaviour.
      For replay: all cases fit
  1   Findings. For diff: different behaviour. For replay: some do not
  2   Bad usage or config, a missing path, no model file, an internal failure.
      For diff also: it cannot tell
`;
exports.HELP = HELP;
