# Builds the update-site zip, and attaches it to a published release. This workflow is untried: see docs/knime.md.
name: Release

on:
  release:
    types: [published]
  workflow_dispatch:

permissions:
  contents: write

jobs:
  update-site:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test the engine and the command line
        run: mvn verify
      - name: Build the extension and test it inside KNIME
        run: ./build-extension --download
      - uses: actions/upload-artifact@v7
        with:
          name: update-site
          path: update-site/target/*.zip
          if-no-files-found: error
      - name: Attach the zip to the release
        if: github.event_name == 'release'
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
        run: gh release upload "$TAG" update-site/target/*.zip --repo "$GITHUB_REPOSITORY"
