packages:
  - packages/*
  - apps/*

engineStrict: true
confirmModulesPurge: false
updateNotifier: false

# Later versions of unifont need Node 22.
overrides:
  astro>unifont: 0.7.4

ignoredBuiltDependencies: [esbuild, msgpackr-extract, nx, sharp]
