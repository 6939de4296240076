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
    # .ci/run installs Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # Some tests build an earlier commit, and run it beside this one.
          fetch-depth: 0
      # The checkout belongs to another user than the container's, and the tests clone it.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
