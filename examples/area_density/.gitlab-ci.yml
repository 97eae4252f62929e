# Set the project's CI variable SPHTRI_URL to the git URL from which you got sphtri.
precision:
  image: debian:12
  before_script:
    - apt-get update -q && apt-get install -qy git
    - git clone --depth 1 "$SPHTRI_URL" /opt/sphtri
    - /opt/sphtri/dev install
  script:
    - cmake -S . -B build -G Ninja
    - cmake --build build
    - ctest --test-dir build --output-on-failure --output-junit junit.xml
  artifacts:
    when: always
    reports:
      junit: build/junit.xml
