name: Set up
description: Installs Node, and restores the cached datasets to out/datasets.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 20
        package-manager-cache: false
    - uses: actions/cache@v5
      with:
        path: out/datasets
        key: datasets-${{ hashFiles('packages/datasets/src/catalog.ts') }}
