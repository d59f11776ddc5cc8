name: Set up
description: Node and Rust, each with its cache
inputs:
  node:
    description: The version of Node
    default: "22"
  rust:
    description: The Rust toolchain
    default: stable
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: ${{ inputs.node }}
        cache: npm
    - shell: bash
      env:
        TOOLCHAIN: ${{ inputs.rust }}
      run: |
        rustup toolchain install "$TOOLCHAIN" --no-self-update --profile minimal \
          --component clippy,rustfmt --target wasm32-unknown-unknown
        rustup default "$TOOLCHAIN"
    - uses: Swatinem/rust-cache@v2
