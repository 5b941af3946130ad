name: Release

on:
  push:
    tags: ["v*"]

jobs:
  build:
    runs-on: ubuntu-latest
    # .ci/run needs Debian, npm and root. It installs Poppler, the fonts and the rest, and skips nothing.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: Check that the tag is the program's version
        run: test "$(deno task -q paperize --version)" = "paperize ${GITHUB_REF_NAME#v}"
      - run: bash .ci/run
      - run: deno task release
      - name: Test the Linux binary
        run: |
          tar -xzf dist/release/*-x86_64-unknown-linux-gnu.tar.gz -C "$RUNNER_TEMP" --strip-components=1
          PAPERIZE_BINARY="$RUNNER_TEMP/paperize" deno test -A --no-check tests/delivery/binary_test.ts
        env:
          PAPERIZE_TEST_ALL: "1"
      - uses: actions/upload-artifact@v6
        with:
          name: release
          path: dist/release

  run:
    needs: build
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: macos-15-intel, target: x86_64-apple-darwin }
          - { runner: macos-latest, target: aarch64-apple-darwin }
          - { runner: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/download-artifact@v7
        with:
          name: release
          path: dist
      - name: Test the binary on its own system
        run: |
          archive=$(echo dist/*-${{ matrix.target }}.*)
          if [[ $archive == *.zip ]]; then unzip -q "$archive" -d dist; else tar -xzf "$archive" -C dist; fi
          PAPERIZE_BINARY=$(ls dist/*/paperize* | grep -v '\.1$') \
            deno test -A --no-check tests/delivery/any_system_test.ts

  publish:
    needs: run
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" * --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
