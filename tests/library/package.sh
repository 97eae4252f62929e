#!/usr/bin/env bash
# Uses sphtri from outside its checkout, in a scratch directory.
# Usage: package.sh installed|fetched|deb SOURCE_DIR BUILD_DIR [CMake options for the consumer]
set -euo pipefail
way=$1 source_dir=$2 build_dir=$3
shift 3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

build_and_run_consumer() {
  cp -r "$source_dir/tests/library/consumer" consumer
  cmake -S consumer -B consumer/build "$@"
  cmake --build consumer/build --parallel 2
  consumer/build/consumer | diff - consumer/expected.txt
}

# Fails if a text file below $1 names the checkout or the build.
assert_stands_alone() {
  if grep -rIlF -e "$source_dir/" -e "$build_dir/" "$1"; then
    echo "these files name the checkout" >&2
    exit 1
  fi
}

# Runs a command with the checkout and the build hidden under empty mounts. Where user namespaces are not
# allowed, it makes sure instead that the program holds no path into the data or the build.
without_checkout() {
  if unshare --map-root-user --mount true 2>/dev/null; then
    # shellcheck disable=SC2016  # the inner shell expands these
    unshare --map-root-user --mount bash -ec \
      'mount -t tmpfs none "$1"; mount -t tmpfs none "$2"; shift 2; exec "$@"' - "$build_dir" "$source_dir" "$@"
  else
    if grep -lF -e "$source_dir/data" -e "$build_dir/" "$1" >&2; then return 1; fi
    "$@"
  fi
}

case $way in
  installed)
    cmake --install "$build_dir" --prefix "$scratch/first"
    mv first prefix # the package must be relocatable
    assert_stands_alone prefix
    build_and_run_consumer "$@" -Dsphtri_ROOT="$scratch/prefix"
    ;;
  fetched)
    mkdir origin
    cp -r "$source_dir"/{CMakeLists.txt,cmake,include,src} origin
    git -C origin init --quiet --initial-branch=main
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm Snapshot
    build_and_run_consumer "$@" -DSPHTRI_URL="file://$scratch/origin" \
      -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=32
    ;;
  deb)
    cpack --config "$build_dir/CPackConfig.cmake" -B "$scratch/packages"
    dpkg-deb --field packages/sphtri_*.deb Depends | grep libmpfr
    dpkg-deb --extract packages/sphtri_*.deb root
    assert_stands_alone root
    without_checkout root/usr/bin/sphtri verify density-at-pi eq77 'identity.*' --digits 30 --grid 4 \
      --format json >verdicts.json
    test "$(grep -oE '"verdict": ?"(certified|proved)"' verdicts.json | wc -l)" -ge 8
    ;;
  *)
    echo "unknown way: $way" >&2
    exit 2
    ;;
esac
