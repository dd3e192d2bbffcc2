name: flowproof
description: Proves that every case of a process model can finish, or shows the run that cannot.
author: The flowproof authors
branding:
  icon: git-merge
  color: green

inputs:
  paths:
    description: Files, folders and globs to check, one on each line. A line that starts with ! takes files out again.
    default: .
  config:
    description: The config file. Without it, each model takes the nearest .flowproof.yml, if there is one.
  engine:
    description: The engine that runs the models, which is auto, standard, camunda7, camunda8, flowable or jbpm. A version may follow, as in camunda8@8.5.
    default: auto
  fail-on:
    description: The lowest severity that fails the step, which is error, warning or never.
    default: error
  sarif-file:
    description: Where to write the SARIF report for code scanning. An empty value writes none.
    default: flowproof.sarif
  html-file:
    description: Where to write a self-contained page that draws each finding on its diagram.
  base:
    description: A git revision to compare each model's behaviour with, such as HEAD^1.
  shard:
    description: I/N checks the I-th of N stable shares of the files, for a matrix.
  baseline:
    description: A file written by --update-baseline. The findings that it accepts are left out.

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  sarif-file:
    description: The path of the SARIF report, or nothing when none was written.

runs:
  using: node24
  main: dist/action.js
