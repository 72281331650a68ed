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
  - eslint
  - fast-check
  - jest
  - prettier

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

updateNotifier: false
