# Publishes the explorer, the lecture, the examples and the scripts.
# Turn it on under Settings → Pages → Source: GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      # Without the linters: a lint that comes with a new Rust must not hold the site back.
      - name: Build and test
        run: npm test -- node browser
      - name: Gather the site
        run: |
          mkdir _site
          cp dist/slow-nim.html dist/lecture.html dist/examples.html _site/
          cp dist/slow-nim.js dist/slow-nim.mjs dist/THIRD-PARTY-NOTICES.txt _site/
          cp dist/slow-nim.html _site/index.html
      - uses: actions/upload-pages-artifact@v5

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
