name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  # For npm's trusted publishing, which needs no token.
  id-token: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      # Its npm is newer than 11.5.1, the first that can publish this way.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm test
      - run: npm run test:release
      # Opens a pull request while changesets are pending, and publishes once it is merged.
      - uses: changesets/action@v1
        with:
          version: npx changeset version
          # The action pushes each tag separately and all at once, which loses some. So they go first.
          publish: npm run release:push
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      # A release that fails halfway has still published and tagged some packages.
      - if: failure()
        run: git push --atomic origin --tags
