name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu on offer, since the package needs the builder's C library or a newer one.
          - { package: deb, runner: ubuntu-22.04 }
          - { package: windows, runner: ubuntu-latest }
          - { package: macos, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - if: runner.os == 'macOS'
        run: brew install librsvg
      - run: scripts/package-${{ matrix.package }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.package }}
          path: dist/*

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - package: deb
            runner: ubuntu-latest
            install: sudo apt-get update && sudo apt-get install -y ./myoarcade_*.deb
            program: myoarcade
          - package: windows
            runner: windows-latest
            install: powershell -Command "Start-Process -Wait (Get-Item myoarcade-*-setup.exe) /S"
            program: $LOCALAPPDATA/Programs/myoarcade/myoarcade.com
          - package: macos
            runner: macos-latest
            install: ditto -x -k myoarcade-*-macos.zip .
            program: myoarcade.app/Contents/MacOS/myoarcade
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: ${{ matrix.package }}
      - run: ${{ matrix.install }}
      - name: Play a game, and verify its log
        run: |
          "${{ matrix.program }}" simulate --task pacman --data data
          "${{ matrix.program }}" verify data/guest/*pacman*.myolog

  publish:
    needs: try
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum myoarcade* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" myoarcade* SHA256SUMS --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
