name: CI

on:
  push:
  pull_request:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    if: github.event_name == 'push' || github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install 1.95 --profile default && rustup override set 1.95
      - run: .ci/run

  platforms:
    if: github.event_name == 'push' || github.event_name == 'pull_request'
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install 1.95 --profile minimal && rustup override set 1.95
      - run: cargo test --workspace --locked
      - run: cargo run --locked -p difftest corpus/

  campaign:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install 1.95 --profile minimal && rustup override set 1.95
      # The run's number is a fresh seed that all shards share. Findings fail the next job.
      - run: >-
          cargo run --release --locked -p difftest -- corpus/ --time 20m --seed ${{ github.run_id }}
          --shard ${{ matrix.shard }}/4 --save findings --format json > report-${{ matrix.shard }}.json
          || test $? = 1
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: |
            report-*.json
            findings

  report:
    needs: campaign
    if: always() && needs.campaign.result != 'skipped'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install 1.95 --profile minimal && rustup override set 1.95
      - uses: actions/download-artifact@v7
        with:
          path: shards
          merge-multiple: true
      - run: cargo run --locked -p difftest -- merge shards/report-*.json --format github
