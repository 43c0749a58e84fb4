packages:
  - packages/*

# Lets `pnpm start` and `pnpm test` work on a bare clone.
verifyDepsBeforeRun: install

# Their binaries come as optional dependencies, so their install scripts are not needed.
allowBuilds:
  esbuild: false
  msgpackr-extract: false

# A later pnpm builds the package for a git install itself, rather than fetching the version in `packageManager`.
pmOnFail: ignore
