name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The Linux bundle needs the builder's glibc or newer, so it is built on an old system.
        os: [ubuntu-22.04, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Test, lint, build and check
        if: runner.os == 'Linux'
        run: sudo env "PATH=$PATH" "LD_LIBRARY_PATH=$LD_LIBRARY_PATH" CI=true bash .ci/run

      - name: Test
        if: runner.os != 'Linux'
        run: python packaging/start.py test
      - name: Build
        if: runner.os != 'Linux'
        run: python packaging/start.py build
      - name: Check the bundle
        if: runner.os != 'Linux'
        run: .venv/bin/python packaging/check.py bundle

      - uses: actions/upload-artifact@v5
        with:
          name: AsyShrink-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.dmg

  # The Windows files that are shipped are those that were checked under Wine. That is slow, so it is for releases.
  windows:
    if: startsWith(github.ref, 'refs/tags/') || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    container:
      image: python:3.11-bookworm
      options: --privileged  # Wine's Debian tree needs mount namespaces
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: apt-get update && apt-get install -y --no-install-recommends xvfb xauth xdotool x11-utils
      - name: Set up the app from source, whose numbers the build must match
        run: python packaging/start.py test tests/packaging
      - run: python packaging/start.py test windows
      - run: python packaging/start.py build windows
      - run: .venv/bin/python packaging/check.py windows
      - uses: actions/upload-artifact@v5
        with:
          name: AsyShrink-windows
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.zip

  tests-on-windows:
    runs-on: windows-2022
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python packaging/start.py test
