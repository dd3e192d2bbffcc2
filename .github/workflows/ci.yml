name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - name: Sound models pass
        uses: ./
        with:
          paths: fixtures/rules/*/fixed.*
      - name: A deadlock is found
        id: broken
        uses: ./
        continue-on-error: true
        with:
          paths: fixtures/rules/deadlock/broken.*
      - name: The deadlock failed its step
        env:
          OUTCOME: ${{ steps.broken.outcome }}
          ERRORS: ${{ steps.broken.outputs.errors }}
          SARIF: ${{ steps.broken.outputs.sarif-file }}
        run: test "$OUTCOME" = failure && test "$ERRORS" -ge 1 && test -s "$SARIF"
