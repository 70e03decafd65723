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
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    # The .deb asks for the builder's versions of glibc and other libraries, so it is built in an old system.
    container: ubuntu:22.04
    env:
      # An empty folder. The Pythons that the runner has ready were built for its own, newer glibc.
      AGENT_TOOLSDIRECTORY: /opt/hostedtoolcache
    steps:
      - name: Install git, and the libraries that Python needs
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git libexpat1 libreadline8 libsqlite3-0 lsb-release
          git config --system --add safe.directory '*'  # the checkout belongs to the runner's user
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Test, lint, build and check
        run: bash .ci/run
      - name: Check that the bundle runs with the glibc of Ubuntu 22.04
        run: .venv/bin/python packaging/check.py glibc
      - uses: actions/upload-artifact@v5
        with:
          name: AsyShrink-Linux
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.tar.gz

  macos:
    runs-on: macos-15
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python packaging/start.py test
      - run: python packaging/start.py build
      - run: .venv/bin/python packaging/check.py bundle
      - uses: actions/upload-artifact@v5
        with:
          name: AsyShrink-macOS
          if-no-files-found: error
          path: dist/*.dmg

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
