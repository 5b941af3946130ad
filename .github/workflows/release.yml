name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: Check that the tag is the program's version
        run: test "$(deno task -q paperize --version)" = "paperize ${GITHUB_REF_NAME#v}"
      - run: deno task test
      - run: deno task release
      - name: Test the Linux binary
        run: |
          tar -xzf dist/release/*-x86_64-unknown-linux-gnu.tar.gz -C "$RUNNER_TEMP" --strip-components=1
          PAPERIZE_BINARY="$RUNNER_TEMP/paperize" deno test -A --no-check tests/delivery/binary_test.ts
      - run: gh release create "$GITHUB_REF_NAME" dist/release/* --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
