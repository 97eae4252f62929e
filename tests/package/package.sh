#!/usr/bin/env bash
# Uses sphtri from outside its checkout, in a scratch directory.
# Usage: package.sh installed|example|fetched|deb SOURCE_DIR BUILD_DIR [CMake options for the consumer]
set -euo pipefail
way=$1 source_dir=$2 build_dir=$3
shift 3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

build_and_run_consumer() {
  cp -r "$source_dir/tests/package/consumer" "my consumer"
  cmake -S "my consumer" -B "my build" "$@"
  cmake --build "my build" --parallel 2
  "my build/consumer" | diff - "my consumer/expected.txt"
}

# expect_results BUILD_DIR: runs ctest, and compares its JUnit file with the lines "run NAME" or "fail NAME" on
# standard input.
expect_results() {
  ctest --test-dir "$1" --output-on-failure --output-junit junit.xml </dev/null | tee ctest.log || true
  sed -n 's/.*<testcase name="\([^"]*\)".* status="\([a-z]*\)".*/\2 \1/p' "$1/junit.xml" | sort >results
  sort | diff - results
}

# The consumer's tests, and that they follow the claims file without a new build.
run_consumer_checks() {
  cmake -S "my consumer" -B "my build" -DWITH_TESTS=ON
  cmake --build "my build" --parallel 2
  local tables claims="my consumer/checks/claims.toml"
  tables=$(printf 'run good-%s\n' table target && printf 'fail bad-%s\n' table exit signal silence program)
  expect_results "my build" <<RESULTS
$tables
run my a*
fail my a-bad
run my --[odd; &quot;id&quot; \\ \${x}
run my twenty-digits
RESULTS
  grep -q 'The program that prints the table failed: 3' ctest.log
  ctest --test-dir "my build" -V -R twenty | grep 'to 20 digits\|proved'

  echo 'claim = [{ id = "new", lhs = "1", rhs = "1" }]' >"$claims"
  printf '%s\n' "$tables" 'run my new' | expect_results "my build"
  echo 'claim = [{ id = "new", lhs = "1 +", rhs = "1" }]' >"$claims"
  printf '%s\n' "$tables" 'fail my claims.toml' | expect_results "my build"
  grep -q 'claims.toml:1:' ctest.log
}

# Each test of the installed example passes. Then each fails, for a worse formula or a wrong claim.
run_example() {
  local tests=(claim.{printed,rearranged} table AreaDensity.{IsAccurateNearPi,HasTwelveDigits,BoundsAProbability,GivesTheHazard})
  cp -r prefix/share/doc/sphtri/examples/area_density example
  cmake -S example -B example/build "$@"
  cmake --build example/build --parallel 2
  printf 'run %s\n' "${tests[@]}" | expect_results example/build
  cmake -S example -B example/build -DAS_PRINTED=ON
  cmake --build example/build --parallel 2
  sed -i 's/(q + 3)/(q + 4)/' example/claims.toml
  printf 'fail %s\n' "${tests[@]}" | expect_results example/build
  grep -q 'FAILED: 9 values checked, 3 failed' ctest.log
  grep -q 'expected 0.0796305936569579' ctest.log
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
    run_consumer_checks
    ls prefix/share/{man/man1/sphtri.1,bash-completion/completions/sphtri,zsh/site-functions/_sphtri}
    ;;
  example)
    cmake --install "$build_dir" --prefix "$scratch/prefix"
    run_example "$@" -Dsphtri_ROOT="$scratch/prefix"
    ;;
  fetched)
    mkdir origin
    cp -r "$source_dir"/{CMakeLists.txt,cmake,data,include,src} origin
    git -C origin init --quiet --initial-branch=main
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm Snapshot
    build_and_run_consumer "$@" -DSPHTRI_URL="file://$scratch/origin"
    test ! -e "my build/_deps/sphtri-build/sphtri" # the library alone, until a test needs the program
    run_consumer_checks
    ;;
  deb)
    cpack --config "$build_dir/CPackConfig.cmake" -B "$scratch/packages"
    dpkg-deb --field packages/sphtri_*.deb Depends | grep libmpfr
    dpkg-deb --extract packages/sphtri_*.deb root
    assert_stands_alone root
    without_checkout root/usr/bin/sphtri verify density-at-pi eq77 'identity.*' --digits 30 --grid 4 \
      --format json >verdicts.json
    test "$(grep -oE '"verdict": ?"(certified|proved)"' verdicts.json | wc -l)" -ge 8
    ls root/usr/share/{man/man1/sphtri.1,bash-completion/completions/sphtri,zsh/vendor-completions/_sphtri}
    build_and_run_consumer "$@" -Dsphtri_ROOT="$scratch/root/usr"
    run_consumer_checks
    # Without a compiler, or as a component, the program needs no other package.
    for project in 'project(p NONE) \n find_package(sphtri REQUIRED)' 'project(p CXX) \n find_package(sphtri REQUIRED cli)'; do
      rm -rf alone && mkdir alone
      printf 'cmake_minimum_required(VERSION 3.22) \n %b \n sphtri_add_check(NAME t COMMAND true)' "$project" >alone/CMakeLists.txt
      cmake -S alone -B alone/build "$@" -Dsphtri_ROOT="$scratch/root/usr" -DCMAKE_DISABLE_FIND_PACKAGE_TBB=ON
    done
    # What would let a test pass unchecked, or lose an argument, is refused.
    for call in 'sphtri_add_claims(CMakeLists.txt ARGS --shard 2/2)' 'sphtri_add_check(NAME u COMMAND true TIMEOUT 9)'; do
      sed -i "\$c $call" alone/CMakeLists.txt
      if cmake -S alone -B alone/build 2>refusal; then exit 1; fi
      grep -E 'with --shard|no keyword TIMEOUT' refusal
    done
    ;;
  *)
    echo "unknown way: $way" >&2
    exit 2
    ;;
esac
