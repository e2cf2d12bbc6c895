name: Packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  SMOKE_TEST: npx vitest run tests/package/window.test.ts

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run dist
        env:
          # The macOS signature is ad hoc, so a pull request has no certificate to misuse.
          CSC_FOR_PULL_REQUEST: true

      - name: Try the installer and the portable build
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = "$env:RUNNER_TEMP\GrainRelay"
          Start-Process -Wait (Resolve-Path out/packages/*-setup.exe).Path -ArgumentList '/S', "/D=$folder"
          foreach ($app in "$folder\GrainRelay.exe", (Resolve-Path out/packages/*-portable.exe).Path) {
            $env:GRAINRELAY_APP = $app
            Invoke-Expression $env:SMOKE_TEST
            if ($LASTEXITCODE) { exit $LASTEXITCODE }
          }

      - name: Try the image for Apple silicon
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/image" out/packages/*-arm64.dmg
          GRAINRELAY_APP="$RUNNER_TEMP/image/GrainRelay.app/Contents/MacOS/GrainRelay" $SMOKE_TEST

      - name: Try the .deb and the AppImage
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libfuse2t64 ./out/packages/*.deb
          for app in /usr/bin/grainrelay-desktop "$PWD"/out/packages/*.AppImage; do
            GRAINRELAY_APP="$app" xvfb-run --auto-servernum $SMOKE_TEST
          done

      - uses: actions/upload-artifact@v4
        with:
          name: GrainRelay-${{ runner.os }}
          if-no-files-found: error
          path: |
            out/packages/*.exe
            out/packages/*.dmg
            out/packages/*.AppImage
            out/packages/*.deb
