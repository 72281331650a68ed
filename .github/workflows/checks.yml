name: Checks

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        script: [test, 'test:release']
        node: [20, 22, 24, 26]
        include:
          - { script: 'test:types', node: 24 }
          - { script: compat, node: 24 }
          - { script: 'release:rehearse', node: 24 }
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - run: npm run ${{ matrix.script }}
        env:
          CHROMIUM: google-chrome
          FIREFOX: firefox
