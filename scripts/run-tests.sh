#!/bin/bash
# Usage: run-tests.sh PROGRAM [FILTER]
# Runs the tests of a GoogleTest program on every core, each in a process of its own, and prints
# the output of those that fail.
set -euo pipefail
program=$1 logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

"$program" --gtest_list_tests --gtest_filter="${2:-*}" |
  awk '/^[^ ]+\.( |$)/ { suite = $1 } /^  / { print suite $1 }' >"$logs/names"
[ -s "$logs/names" ] || { echo "run-tests: no test matches '${2:-*}'" >&2 && exit 2; }

# shellcheck disable=SC2016 # for the inner shell
xargs -P "$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)" -n 1 bash -c '
  log=$1/${2//\//-}
  if "$0" --gtest_brief=1 --gtest_filter="$2" >"$log" 2>&1; then
    echo "$2" >>"$1/passed"
  else
    cat "$log" && echo "FAILED $2"
  fi' "$program" "$logs" <"$logs/names"

touch "$logs/passed"
passed=$(($(wc -l <"$logs/passed"))) total=$(($(wc -l <"$logs/names")))
echo "$passed passed, $((total - passed)) failed"
[ "$passed" = "$total" ]
