name: Test and build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

env:
  EVENHAND_NO_STAND_IN: 1

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          check-latest: true

      - name: Prepare Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends xvfb xauth poppler-utils libgtk-3-0t64 libnss3 \
            libgbm1 libasound2t64 libreoffice-writer-nogui libreoffice-calc-nogui fonts-liberation
      - name: Prepare macOS
        if: runner.os == 'macOS'
        run: brew install poppler
      - name: Prepare Windows
        if: runner.os == 'Windows'
        run: |
          & "$env:CONDA\Scripts\conda.exe" create --yes --prefix "$env:RUNNER_TEMP\poppler" --override-channels --channel conda-forge poppler
          Add-Content $env:GITHUB_PATH "$env:RUNNER_TEMP\poppler\Library\bin"
          Set-DisplayResolution -Width 1920 -Height 1080 -Force

      # Ubuntu denies Chromium's sandbox to a program that is not installed.
      - if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test
      - if: runner.os == 'Linux'
        run: npm run test:office
      - if: runner.os == 'Linux'
        run: sudo env "PATH=$PATH" EVENHAND_NO_STAND_IN=1 npm run test:installed

      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: failures-${{ matrix.os }}
          path: test-results

  installers:
    if: github.ref_type == 'tag'
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          check-latest: true
      - name: Check that the tag is the version in package.json
        shell: bash
        run: test "$GITHUB_REF_NAME" = "v$(node --print "require('./package.json').version")"
      - run: node scripts/setup.js

      - name: Build for Linux
        if: runner.os == 'Linux'
        run: npm run release
      - name: Build for macOS
        if: runner.os == 'macOS'
        run: npm run release
        env:
          CSC_LINK: ${{ secrets.CSC_LINK }}
          CSC_KEY_PASSWORD: ${{ secrets.CSC_KEY_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - name: Build for Windows
        if: runner.os == 'Windows'
        run: npm run release
        env:
          AZURE_TENANT_ID: ${{ secrets.AZURE_TENANT_ID }}
          AZURE_CLIENT_ID: ${{ secrets.AZURE_CLIENT_ID }}
          AZURE_CLIENT_SECRET: ${{ secrets.AZURE_CLIENT_SECRET }}
          AZURE_SIGNING_ENDPOINT: ${{ secrets.AZURE_SIGNING_ENDPOINT }}
          AZURE_SIGNING_ACCOUNT: ${{ secrets.AZURE_SIGNING_ACCOUNT }}
          AZURE_SIGNING_PROFILE: ${{ secrets.AZURE_SIGNING_PROFILE }}
          AZURE_SIGNING_PUBLISHER: ${{ secrets.AZURE_SIGNING_PUBLISHER }}

      - uses: actions/upload-artifact@v6
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.tar.gz
