# The tests compile the theorems in Mathlib's words on a stand-in. Here they get the real Mathlib.
name: Lean with Mathlib

on:
  push:
    paths: &lean
      - lean_out/**
      - lean-toolchain
      - lakefile.toml
      - templates/lean/**
      - certgen/emit/lean/**
      - certgen/checkers/lean*.py
      - tests/*lean*
      - .github/workflows/lean.yml
  pull_request:
    paths: *lean
  workflow_dispatch:

permissions:
  contents: read

jobs:
  mathlib:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - name: Install elan
        run: |
          curl -sSfL https://raw.githubusercontent.com/leanprover/elan/master/elan-init.sh \
            | sh -s -- -y --default-toolchain none
          echo "$HOME/.elan/bin" >> "$GITHUB_PATH"
      - name: Fetch Mathlib
        working-directory: lean_out
        run: lake exe cache get
      - name: Build lean_out
        working-directory: lean_out
        run: lake build
      - name: Run the tests on Mathlib
        if: ${{ !cancelled() }}
        env:
          CERTGEN_MATHLIB: ${{ github.workspace }}/lean_out
        run: scripts/test tests/test_lean_corpus.py tests/test_lean_verify.py tests/test_lean_projects.py
