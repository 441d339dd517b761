# Builds an installer on each system, since jpackage can make only its own system's. None is signed.
name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu gives a package that the most systems can install.
          - { os: ubuntu-22.04, type: deb }
          - { os: macos-14, type: dmg }
          # This image has WiX 3, which Java 17's jpackage needs.
          - { os: windows-2022, type: msi }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: mvn -B -ntp -Papp -Dquick -DskipTests package
      - name: Check that the cut-down Java runs the demo, with Colla's own instruments
        run: |
          java=dist/target/installer/runtime/bin/java
          $java -jar app/target/colla.jar demo --wav "$RUNNER_TEMP/demo.wav"
          $java -jar app/target/colla.jar devices | grep FluidR3Mono
      - uses: actions/upload-artifact@v4
        with:
          name: colla-${{ matrix.type }}
          path: dist/target/*.${{ matrix.type }}
          if-no-files-found: error
