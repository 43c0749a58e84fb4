# A workspace apart, since pnpm fetches all of the root's workspace for a git install of the package.
allowBuilds:
  esbuild: false
