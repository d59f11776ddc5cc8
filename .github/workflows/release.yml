# Attaches the script, the pages and the npm tarball to the release of a tag such as v0.2.0.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Check that the tag is the package's version
        run: |
          version="v$(jq -r .version package.json)"
          [ "$GITHUB_REF_NAME" = "$version" ] || { echo "package.json has $version"; exit 1; }
      - uses: ./.github/actions/set-up
      - run: npm test -- rust node browser
      - run: npm pack --ignore-scripts
      - name: Attach the files
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber \
            dist/slow-nim.js dist/slow-nim.mjs dist/*.html dist/*.zip dist/THIRD-PARTY-NOTICES.txt slow-nim-*.tgz
