# Builds what a release offers. A tag such as v0.1.0 also drafts the release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Built on the oldest Debian that is supported, the .deb installs on later ones too.
          - { name: linux, runner: ubuntu-latest, container: "rust:1.95-bookworm" }
          - { name: windows, runner: windows-latest }
          - { name: macos, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        if: matrix.name != 'linux'
        with:
          python-version: "3.12"
      - run: rustup toolchain install 1.95 --profile minimal --target wasm32-unknown-unknown
      - run: cargo xtask package
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: target/dist/*
          if-no-files-found: error

  android:
    runs-on: ubuntu-latest
    env:
      TAURI: npx --yes @tauri-apps/cli@2
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - run: rustup toolchain install 1.95 --profile minimal --target wasm32-unknown-unknown,aarch64-linux-android
      - run: echo "NDK_HOME=$ANDROID_NDK_LATEST_HOME" >> "$GITHUB_ENV"
      - run: cargo xtask ui
      - run: $TAURI android init --ci --skip-targets-install
      - run: $TAURI icon assets/icon.svg
      - run: cargo xtask pdfium android
      - run: $TAURI android build --ci --apk --target aarch64
      - name: Sign it, if the repository has a key
        env:
          KEYSTORE: ${{ secrets.ANDROID_KEYSTORE_BASE64 }}
          KEYSTORE_PASSWORD: ${{ secrets.ANDROID_KEYSTORE_PASSWORD }}
        run: |
          mkdir -p target/dist
          apk=$(find src-tauri/gen/android/app/build/outputs/apk -name '*-unsigned.apk')
          if [ -z "$KEYSTORE" ]; then
            cp "$apk" target/dist/walkdown-arm64-unsigned.apk
            exit
          fi
          base64 --decode <<< "$KEYSTORE" > "$RUNNER_TEMP/keystore"
          signer=$(find "$ANDROID_HOME/build-tools" -name apksigner | sort --version-sort | tail -1)
          "$signer" sign --ks "$RUNNER_TEMP/keystore" --ks-pass env:KEYSTORE_PASSWORD \
            --v4-signing-enabled false --out target/dist/walkdown-arm64.apk "$apk"
      - uses: actions/upload-artifact@v4
        with:
          name: android
          path: target/dist/*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [desktop, android]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" --notes "" ./*
        env:
          GH_TOKEN: ${{ github.token }}
