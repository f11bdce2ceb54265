#!/bin/bash
# Usage: run-tests.sh PROGRAM [FILTER]
# Runs the tests of a GoogleTest program on every core, each in a process of its own. It prints the
# output of those that fail, and the slowest ones. A test that is skipped or disabled has checked
# nothing, so it fails the run too.
set -euo pipefail
program=$1 filter=${2:-*} logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

"$program" --gtest_list_tests --gtest_filter="$filter" |
  awk '/^[^ ]+\.( |$)/ { suite = $1 } /^  / { print suite $1 }' >"$logs/names"
[ -s "$logs/names" ] || { echo "run-tests: no test matches '$filter'" >&2 && exit 2; }

# Adds a line "USER_SECONDS SYSTEM_SECONDS WALL_SECONDS RESULT NAME" to the results.
run_one() {
  local log=$logs/${1//\//-} result=failed TIMEFORMAT='%2U %2S %2R'
  if { time "$program" --gtest_brief=1 --gtest_filter="$1" >"$log" 2>&1; } 2>"$log.time"; then
    if grep -q '^\[  PASSED  \] 1 test' "$log"; then result=passed; else result=skipped; fi
  fi
  [ $result = passed ] || { cat "$log" && echo "$result: $1"; }
  echo "$(tail -n 1 "$log.time") $result $1" >>"$logs/results"
}
export -f run_one
export program logs
# Some tests mostly wait, so there is one more worker than there are cores.
workers=$(($(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN) + 1))
# shellcheck disable=SC2016 # for the inner shell
xargs -P "$workers" -n 1 bash -c 'run_one "$0"' <"$logs/names"

awk '{ print $1 + $2, $4, $5, $3 }' "$logs/results" | sort -rn | awk -v most="${SLOWEST:-5}" -v listed="$(wc -l <"$logs/names")" '
  NR == 1 { print "The slowest tests, in processor time and in wall time:" }
  NR <= most { printf "%7.1f s %7.1f s  %s\n", $1, $4, $3 }
  { count[$2]++; seconds += $1 }
  END {
    printf "%d passed, %d failed, %d skipped; %d s of processor time\n",
      count["passed"], count["failed"], count["skipped"], seconds
    exit count["passed"] != listed
  }'
