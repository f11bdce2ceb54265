#!/usr/bin/env bash
# Breaks each snippet in a copy of the project, one line at a time: `while` to `if`, and off by
# one. Every mutant must fail twice: on a problem's case, and on a shrunk property.
# Usage: mutants.sh [SNIPPET...]
set -u
copy=build/mutants
mkdir -p $copy && cp -pR Makefile judge problems scripts snippets tests $copy && cd $copy || exit 2
[ $# -gt 0 ] || set -- snippets/*.hpp
survivors=0
only_speed='room \*= 2|done \+= 8|while \(quiet' # loops of fast_find that change no result

try() {
  local snippet=$1 line=$2 change=$3 problems by_case=missed by_property=missed
  sed "$line$change" "../../$snippet" >"$snippet"
  mapfile -t problems < <(grep -o 'problems/[a-z0-9-]*' "$snippet")
  if ! make build/bin/kmp-judge build/bin/properties >make.log 2>&1; then
    cat make.log && exit 2
  fi
  for problem in "${problems[@]}"; do
    if build/bin/kmp-judge run "$problem" 2>&1 | grep -E '^FAIL .* accepted/.* (WA|TLE|MLE|RE) ' >/dev/null; then
      by_case=caught && break
    fi
  done
  build/bin/properties --gtest_fail_fast 2>&1 | grep 'shrunk (SEED' >/dev/null && by_property=caught
  echo "$snippet:$line $change  case: $by_case  property: $by_property"
  [ $by_case$by_property = caughtcaught ] || survivors=$((survivors + 1))
}

for snippet in "$@"; do
  while IFS=: read -r line _; do
    try "$snippet" "$line" 's/while (/if (/'
  done < <(grep -n '^[^/}]*while (' "../../$snippet" | grep -vE "$only_speed")
  # The last loop that runs up to a size stops one short.
  line=$(grep -nE '^[^/]*(for|while) \(.* <=? [a-z_]*size' "../../$snippet" | tail -n 1 | cut -d: -f1)
  [ -z "$line" ] || try "$snippet" "$line" 's/\( <=* [a-z_]*size_*\)/\1 - 1/'
  cp "../../$snippet" "$snippet"
done
echo "$survivors survived"
[ "$survivors" = 0 ]
