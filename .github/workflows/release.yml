# Packs the program for the three desktop systems, and for a tag drafts a release.
# This workflow has never run.
name: Release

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
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: windows, runner: windows-2022 }
          # The program needs a glibc as new as the one that it is built with.
          - { system: linux, runner: ubuntu-22.04 }
          - { system: macos, runner: macos-15 }
    runs-on: ${{ matrix.runner }}
    env:
      CARGO_TARGET_DIR: target
      RUSTUP_TOOLCHAIN: "1.95"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: scripts/package ${{ matrix.system }}
      - name: Test the packed build's commands, which need no outside reader
        run: |
          LINKWRIGHT_UNDER_TEST="$GITHUB_WORKSPACE/target/release/linkwright" \
            cargo test --release --locked --no-default-features --target-dir target/tests --test cli -- \
            commands:: faults:: reference:: windows::
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: target/packages/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
