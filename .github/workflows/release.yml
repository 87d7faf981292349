name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-22.04, platform: linux-x86_64 }
          - { runner: windows-latest, platform: windows-x86_64, suffix: .exe }
          - { runner: macos-latest, platform: macos-arm64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - if: runner.os == 'Linux'
        run: scripts/system-packages run
      - run: cargo build --release --locked
      - name: Play a game from an empty folder
        run: cd "$(mktemp -d)" && "$GITHUB_WORKSPACE/target/release/myoarcade" simulate --task pacman --data data
      - name: Pack
        run: |
          mkdir myoarcade
          cp -r target/release/myoarcade${{ matrix.suffix }} README.md LICENSE-* docs levels programmes packaging myoarcade
          tar czf myoarcade-${{ matrix.platform }}.tar.gz myoarcade
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: myoarcade-*.tar.gz

  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" myoarcade-*.tar.gz --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
