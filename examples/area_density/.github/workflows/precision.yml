# Set the repository's variable SPHTRI_URL to the git URL from which you got sphtri.
name: Precision
on: [push, pull_request]

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - name: Install sphtri
        env:
          SPHTRI_URL: ${{ vars.SPHTRI_URL }}
        run: |
          apt-get update -q && apt-get install -qy git
          git clone --depth 1 "$SPHTRI_URL" /opt/sphtri
          /opt/sphtri/dev install
      - uses: actions/checkout@v4
      - name: Test
        run: |
          cmake -S . -B build -G Ninja
          cmake --build build
          ctest --test-dir build --output-on-failure --output-junit junit.xml
      - name: Publish the results
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: junit
          path: build/junit.xml
