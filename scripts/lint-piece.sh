#!/bin/bash
# Usage: lint-piece.sh FILE_OR_FOLDER STAMP INCLUDE_FLAGS...
# Runs clang-tidy, and on all but tests the compiler with warnings as errors.
set -eu
piece=$1 stamp=$2
rm -f "$stamp"
flags=("${@:3}" -std=c++20) sources=("$piece") check=-fsyntax-only settings=.clang-tidy
case $piece in
  problems/* | judge/templates/*) flags+=(-std=c++11) ;;
  tests/*) check=-E settings=tests/.clang-tidy ;;
esac
if [ -d "$piece" ]; then mapfile -t sources < <(find "$piece" -name '*.cpp' | sort) && flags+=("-I$piece"); fi
if [[ $piece != tests/* ]] && grep -q -E '^class (Solution|StreamChecker)' "${sources[@]}"; then
  flags+=(-include judge/include/leetcode.hpp)
fi

for source in "${sources[@]}"; do
  "${HOST_CXX:-g++}" -Wall -Wextra -Werror "${flags[@]}" $check -MMD -MP -MT "$stamp" -MF "$stamp.one" \
    "$source" >/dev/null
  cat "$stamp.one" && echo "$source:"
done >"$stamp.d"

[[ $piece != problems/* ]] || exit 0 # lint-problems.sh does the rest

# The joined file is in build/, where clang-tidy would not find the settings of the tests.
tidy() { clang-tidy --quiet --config-file="$settings" "$@" -- "${flags[@]}" >"$stamp.log" 2>&1; }
joined() {
  for i in "${!sources[@]}"; do
    # Only the function is renamed, because a member may be called main too.
    printf '#undef main\n#define main(...) main%s(__VA_ARGS__)\n' "$i"
    printf '#undef Solution\n#define Solution Solution%s\n' "$i"
    cat "${sources[i]}"
  done
}
# Most of clang-tidy's time goes on system headers, so a folder is first tried as one file. After
# a finding, or if two files use one name, they are checked apart.
if [ -d "$piece" ] && joined >"$stamp.cpp" && tidy "$stamp.cpp"; then exit; fi
tidy "${sources[@]}" || { cat "$stamp.log" && exit 1; }
