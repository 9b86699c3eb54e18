name: Lean

on:
  push:
    paths: ["lean_out/**", ".github/workflows/lean.yml"]
  pull_request:
    paths: ["lean_out/**", ".github/workflows/lean.yml"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    defaults:
      run:
        working-directory: lean_out
    steps:
      - uses: actions/checkout@v4
      - name: Install Lean
        run: |
          curl -sSfL https://raw.githubusercontent.com/leanprover/elan/master/elan-init.sh \
            | sh -s -- -y --default-toolchain none
          echo "$HOME/.elan/bin" >> "$GITHUB_PATH"
      - name: Fetch Mathlib
        run: lake exe cache get
      - name: Build the support library
        run: lake build Certgen
      - name: Build the identities
        if: ${{ !cancelled() }}
        run: lake build Identities
