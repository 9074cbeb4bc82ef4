# Builds the packages for each system, and keeps them with the run. It publishes nothing.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        # A package runs on the system that built it and on later ones, so Linux's are the oldest offered.
        system: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.system }}
    steps:
      # The wheel's licences are links, which Git makes on Windows only if it is told to.
      - run: git config --global core.symlinks true
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup toolchain install 1.95 --profile default && rustup default 1.95
      - run: ./test.sh quick
      - run: scripts/package.sh command wheel
      - name: Solve a cube with the wheel
        run: |
          python -m pip install dist/*.whl
          test "$(superflip solve "R U" | tr -d '\r')" = "U' R'"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/

  portable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup toolchain install 1.95 --profile default && rustup default 1.95
      - run: cargo build --locked && cd js && npm ci && npm test
      - run: scripts/package.sh source npm
      - uses: actions/upload-artifact@v4
        with:
          name: source-and-npm
          path: dist/
