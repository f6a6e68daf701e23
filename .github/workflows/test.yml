# Tests and lints the engine and the command line. The nodes need a KNIME, so release.yml tests those.
name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test and lint
        run: mvn verify
      - name: Run the launcher as a new user would
        run: ./rankci intervals examples/nfl.csv
