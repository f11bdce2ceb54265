#!/usr/bin/env bash
# Breaks each snippet in a copy of the project, one line at a time: `while` to `if`, a link to
# the root, and off by one. Every mutant must fail twice: on a problem's case, and on a shrunk property.
# Usage: snippets.sh [SNIPPET...]
set -u
root=$PWD copy=build/mutants
rm -rf $copy && mkdir -p $copy/build/bin && cp -pR judge problems snippets $copy && cp build/bin/kmp-judge $copy/build/bin || exit 2
cd $copy || exit 2
[ $# -gt 0 ] || set -- snippets/*.hpp
survivors=0
only_speed='while \((cuts.back\(\) \+|stride > kBlock|at < stop|start \+ 2 \* kBlock|score > 0|rival \+ same)' # loops that change no result
# Only a property can see these: overlap, the series link of a whole word, and a deque that starts full.
only_property='before\[i\]|k = 1; k <= size|push_back\(word\[i\]\)'

fails_a_case() {
  for problem in $(grep -o 'problems/[a-z0-9-]*' "$1" | xargs); do
    for solution in $(grep -l "\"${1#*/}\"" "$problem"/submissions/accepted/* | xargs); do
      # The stored cases come first, as they are quick even for a mutant that never ends.
      for cases in "--cases=$problem/data" --jobs=2; do
        build/bin/kmp-judge run "$problem" --solution "$solution" --plain --time-limit 0.5 "$cases" 2>&1 |
          grep -E '^FAIL .* (WA|TLE|MLE|RE) ' >/dev/null && return
      done
    done
  done
  return 1
}

fails_a_property() {
  local tests
  tests=$root/tests/snippets/$(basename "$1" .hpp)_test.cpp
  [ -f "$tests" ] || tests=$(grep -l "\"${1#*/}\"" "$root"/tests/snippets/*_test.cpp | grep -v mixed_types | head -n 1)
  g++ -std=c++20 -D_GLIBCXX_ASSERTIONS -Isnippets "$tests" \
    "$root/build/obj/units/property.o" -lrapidcheck -lgtest_main -lgtest -pthread -o properties || exit 2
  timeout 600 ./properties --gtest_fail_fast 2>&1 | grep 'shrunk (SEED' >/dev/null
}

try() {
  local snippet=$1 line=$2 change=$3 by_case=missed by_property=missed
  sed "$line$change" "$root/$snippet" >"$snippet"
  if ! g++ -fsyntax-only -x c++ "$snippet" 2>/dev/null; then
    echo "$snippet:$line $change  does not compile"
    return
  fi
  fails_a_property "$snippet" &
  if sed -n "${line}p" "$snippet" | grep -qE "$only_property"; then
    by_case=excused
  elif fails_a_case "$snippet"; then
    by_case=caught
  fi
  wait $! && by_property=caught
  echo "$snippet:$line $change  case: $by_case  property: $by_property"
  [[ $by_case$by_property != *missed* ]] || survivors=$((survivors + 1))
}

for snippet in "$@"; do
  while IFS=: read -r line _; do
    try "$snippet" "$line" 's/while (/if (/'
  done < <(grep -n '^[^/}]*while (' "$root/$snippet" | grep -vE "$only_speed")
  for line in $(grep -n 'moves\[link\[state\]\]' "$root/$snippet" | cut -d: -f1 | xargs); do
    try "$snippet" "$line" 's/link\[state\]/0/'
  done
  # fast_find's sampler steps one too far, leaves out a q-gram, or reads the text one byte off.
  for change in 's/at += step)/at += step + 1)/' 's/size - kGram + 1/size - kGram + 2/' \
    's/nth = 1;/nth = 2;/' 's/nth <= step/nth < step/' \
    's/data + step - 1/data + step/' 's/short)nth;/short)(nth - 1);/'; do
    line=$(grep -nF "$(cut -d/ -f2 <<<"$change")" "$root/$snippet" | cut -d: -f1)
    [ "$snippet" != snippets/fast_find.hpp ] || try "$snippet" "${line:?$change fits no line}" "$change"
  done
  # The last loop that runs up to a size stops one short.
  line=$(grep -nE '^[^/]*(for|while) \(.* <=? ([a-z_]*size|kLetters)' "$root/$snippet" | tail -n 1 | cut -d: -f1)
  [ -z "$line" ] || try "$snippet" "$line" 's/ <=* \([a-z_]*size_*\|kLetters\)/& - 1/'
  cp "$root/$snippet" "$snippet"
done
echo "$survivors snippet mutants survived"
[ "$survivors" = 0 ]
