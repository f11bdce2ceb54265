#!/bin/sh
# Usage: lint-file.sh SOURCE STAMP INCLUDE_FLAGS...
# Runs clang-tidy on one file, and on all but tests the compiler with warnings as errors.
set -eu
source=$1 stamp=$2
shift 2
case $source in
  problems/* | judge/templates/*) set -- -std=c++11 "$@" ;;
  *) set -- -std=c++20 "$@" ;;
esac
if grep -q -E '^class (Solution|StreamChecker)' "$source"; then set -- -include judge/include/leetcode.hpp "$@"; fi
case $source in
  tests/*) check=-MM ;;
  *) check='-MMD -fsyntax-only' ;;
esac
# shellcheck disable=SC2086 # one or two flags
"${HOST_CXX:-g++}" -Wall -Wextra -Werror "$@" $check -MP -MT "$stamp" -MF "$stamp.d" "$source"
clang-tidy --quiet "$source" -- "$@" >"$stamp.log" 2>&1 || { cat "$stamp.log" && exit 1; }
