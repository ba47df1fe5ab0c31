# Builds the packages for Windows and macOS. For a tag such as v1.2.0 it attaches them to a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

env:
  RANDOM123_COMMIT: 9545ff6413f258be2f04c1d319d99aaef7521150

jobs:
  windows:
    runs-on: windows-2025
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - name: Get Random123's headers, which MSYS2 does not have
        uses: actions/checkout@v4
        with:
          repository: DEShawResearch/random123
          ref: ${{ env.RANDOM123_COMMIT }}
          path: build-libraries/random123
      - name: Get NLopt's licence, which MSYS2's package leaves out
        uses: actions/checkout@v4
        with:
          repository: stevengj/nlopt
          path: build-libraries/nlopt
          sparse-checkout: |
            COPYING
            COPYRIGHT
          sparse-checkout-cone-mode: false
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          install: unzip
          pacboy: >-
            gcc:p cmake:p ninja:p pkgconf:p nsis:p
            qt6-base:p qt6-charts:p qt6-svg:p qt6-tools:p qt6-translations:p
            boost:p cli11:p eigen3:p expat:p highway:p icu:p libiconv:p libxlsxwriter:p libzip:p nlopt:p
            readstat:p
      - name: Build
        run: |
          cp -r build-libraries/random123/include/Random123 "$MINGW_PREFIX/include"
          install -D -t "$MINGW_PREFIX/share/licenses/random123" build-libraries/random123/LICENSE
          install -D -t "$MINGW_PREFIX/share/licenses/nlopt" build-libraries/nlopt/COPY*
          cmake --preset release
          cmake --build build
      - name: Test
        run: ctest --test-dir build --output-on-failure --no-tests=error
      - name: Package
        run: cpack --config build/CPackConfig.cmake -B build/packages
      - name: Run from the ZIP, without MSYS2 on the path
        run: |
          unzip -q build/packages/beplan-*.zip -d build/unpacked
          cd build/unpacked/beplan-*
          PATH=/c/Windows/System32 ./beplan-cli.exe validate
          PATH=/c/Windows/System32 ./beplan.exe examples/opening.beplan --export-report report.pdf
          test -s report.pdf
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: build/packages/beplan-*
          if-no-files-found: error

  macos:
    # Homebrew has no ReadStat, and conda-forge has it for Intel only. Apple silicon runs the result through Rosetta.
    runs-on: macos-15-intel
    steps:
      - uses: actions/checkout@v4
      - name: Get Random123's headers, which Homebrew does not have
        uses: actions/checkout@v4
        with:
          repository: DEShawResearch/random123
          ref: ${{ env.RANDOM123_COMMIT }}
          path: build-libraries/random123
      - name: Install the libraries and gather their licences
        run: |
          libraries=(qtbase qtcharts qtsvg boost cli11 eigen expat highway libxlsxwriter libzip nlopt icu4c)
          brew install ninja pkgconf micromamba qttools "${libraries[@]}"
          cd build-libraries
          micromamba create --yes --root-prefix "$PWD/mamba" --prefix "$PWD/readstat" --channel conda-forge readstat
          mkdir -p licences/random123
          cp random123/LICENSE licences/random123
          for texts in mamba/pkgs/*/info/licenses; do
            cp -R "$texts" "licences/$(cut -d/ -f3 <<<"$texts")"
          done
          for formula in "${libraries[@]}" $(brew deps --union "${libraries[@]}"); do
            mkdir -p "licences/$formula"
            find "$(brew --prefix "$formula")/" -maxdepth 1 \
              \( -iname 'licen[cs]e*' -o -iname 'copy*' -o -name sbom.spdx.json \) -exec cp -RL {} "licences/$formula" \;
          done
      - name: Build
        run: |
          libraries=$PWD/build-libraries
          cmake --preset release -DCMAKE_PREFIX_PATH="$(brew --prefix)" -DBEPLAN_LICENCES="$libraries/licences" \
            -DRANDOM123_INCLUDE_DIR="$libraries/random123/include" -DREADSTAT_INCLUDE_DIR="$libraries/readstat/include" \
            -DREADSTAT_LIBRARY="$libraries/readstat/lib/libreadstat.dylib"
          cmake --build build
      - name: Package
        run: cpack --config build/CPackConfig.cmake -B build/packages
      - name: Run from the disk image
        run: |
          hdiutil attach build/packages/beplan-*.dmg -mountpoint build/image
          contents=build/image/beplan.app/Contents
          "$contents/MacOS/beplan-cli" validate
          "$contents/MacOS/beplan" "$contents/Resources/examples/opening.beplan" --export-report build/report.pdf
          test -s build/report.pdf
          hdiutil detach build/image
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/packages/beplan-*.dmg
          if-no-files-found: error

  release:
    # One platform's failure does not hold back the other's packages.
    if: ${{ !cancelled() && github.ref_type == 'tag' && contains(needs.*.result, 'success') }}
    needs: [windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --title "BEplan $GITHUB_REF_NAME" --notes '' beplan-*
        env:
          GH_TOKEN: ${{ github.token }}
