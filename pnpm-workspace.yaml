packages:
  - packages/*
  - tools/*

# The tools are listed in tools/config and hoisted from there. The root lists as few as it can,
# because npm installs the root's dev dependencies whenever someone installs relmap from git.
publicHoistPattern:
  - '@changesets/cli'
  - '@microsoft/api-extractor'
  - '@types/jest'
  - '@types/node'
  - dependency-cruiser
  - eslint
  - fast-check
  - jest
  - prettier

ignoredBuiltDependencies:
  - '@esfx/equatable'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

updateNotifier: false

# For the benchmarks. Newer versions of these do not resolve.
overrides:
  '@rimbu/base': 2.0.1
  '@rimbu/collection-types': 2.1.2
  '@rimbu/common': 2.0.1
  '@rimbu/hashed': 2.1.2
  '@rimbu/list': 2.1.2
  '@rimbu/sorted': 2.1.2
  '@rimbu/stream': 2.2.0
