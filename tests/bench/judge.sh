#!/usr/bin/env bash
# The judge's speed and memory, each as a ratio within this run. Short times are the best of seven, and long ones of three.
set -euo pipefail
judge=$PWD/build/bin/kmp-judge
export KMP_JUDGE_CACHE=$PWD/build/bench/judge/cache
unset CXX
root=$PWD release=4c10fcc
rm -rf build/bench/judge && mkdir -p build/bench/judge/{tiny,one,leetcode,20,200} && cd build/bench/judge
worse=0

cat >my.cpp <<'CODE'
#include <bits/stdc++.h>
using namespace std;
int main() {
  string text, pattern;
  cin >> text >> pattern;
  vector<int> table(pattern.size()), starts;
  for (size_t i = 1, j = 0; i < pattern.size(); table[i++] = j) {
    while (j > 0 && pattern[i] != pattern[j]) j = table[j - 1];
    if (pattern[i] == pattern[j]) ++j;
  }
  for (size_t i = 0, j = 0; i < text.size(); ++i) {
    while (j == pattern.size() || (j > 0 && text[i] != pattern[j])) j = table[j - 1];
    if (text[i] == pattern[j] && ++j == pattern.size()) starts.push_back(i + 1 - j);
  }
  cout << starts.size() << '\n';
}
CODE
cat >leetcode/my.cpp <<'CODE'
class Solution {
 public:
  int strStr(string haystack, string needle) {
    vector<int> next(needle.size());
    for (size_t i = 1, j = 0; i < needle.size(); next[i++] = j) {
      while (j > 0 && needle[i] != needle[j]) j = next[j - 1];
      if (needle[i] == needle[j]) ++j;
    }
    for (size_t i = 0, j = 0; i < haystack.size(); ++i) {
      while (j > 0 && haystack[i] != needle[j]) j = next[j - 1];
      if (haystack[i] == needle[j] && ++j == needle.size()) return i + 1 - j;
    }
    return -1;
  }
};
CODE
cp "$root/problems/leetcode-28/attachments/solution.py" my.py
cp -R "$root/tests/bench/student" .
{ cat student/my.py && cat; } >count.py <<'CODE'
s, p = input(), input()
table, j, count = get_next(p), 0, 0
for letter in s:
    while j == len(p) or (j and letter != p[j]):
        j = table[j - 1]
    j += letter == p[j]
    count += j == len(p)
print(count)
CODE
printf 'Input: haystack = "%s", needle = "%s"\nOutput: %s\n' abcabd abd 3 aaab aab 1 ab abc -1 >leetcode/testcases.txt
for name in one/1 tiny/{1..200}; do
  echo 'ababa aba' >"$name.in" && echo 2 >"$name.out"
done

declare -A best
# Keeps the least time of the command under its name, in microseconds.
clock() {
  local name=$1 start=${EPOCHREALTIME/[.,]/} took
  "${@:2}" >/dev/null
  took=$((${EPOCHREALTIME/[.,]/} - start))
  ((${best[$name]:-took} < took)) || best[$name]=$took
}
# shellcheck disable=SC2317 # called through clock
loop() { for input in tiny/*.in; do ./plain <"$input"; done; }
report() {
  awk -v what="$1" -v a="$2" -v b="$3" -v unit="$4" -v side="$5" -v goal="$6" 'BEGIN {
    met = side == "most" ? a / b <= goal : a / b >= goal
    printf "%s  %s: %.2f (at %s %s; %.0f and %.0f %s)\n", met ? "met   " : "missed", what, a / b, side, goal, a / 1000, b / 1000, unit }'
}
# Fails the benchmark if the same task takes one and a half times as long as in the last release.
guard() {
  awk -v what="$1" -v a="${best[$2]}" -v b="${best[old-$2]}" 'BEGIN {
    printf "%s  %s, time over the last release'"'"'s: %.2f (at most 1.5; %.0f ms)\n", (a > 1.5 * b ? "WORSE " : "held  "), what, a / b, a / 1000
    exit a > 1.5 * b }' || worse=1
}

# Saves the file, which is the last argument, and times the command in both versions.
after_saving() {
  local name=$1 file=${*: -1} mark=//
  [[ $file != *.py ]] || mark='#'
  echo "$mark save $RANDOM" >>"$file"
  clock "$name" "$judge" "${@:2}"
  clock "old-$name" env KMP_JUDGE_CACHE="$KMP_JUDGE_CACHE-old" "$old" "${@:2}"
}
after_saving_report() { report "from saving to $2, time over the last release's" "${best[$1]}" "${best[old-$1]}" ms most "$3"; }

# The first commands in a fresh clone, where the judge is still to be built. These fail nothing.
old=
if git -C "$root" cat-file -e $release 2>/dev/null; then
  old=$PWD/$release/build/bin/kmp-judge
  make_judge=(env -u KMP_JUDGE_CACHE -u MAKEFLAGS -u MAKELEVEL make -s judge -C)
  for version in $release HEAD; do mkdir "$version" && git -C "$root" archive "$version" | tar -xC "$version"; done
  for version in $release HEAD; do clock "first-$version" "${make_judge[@]}" "$version"; done
  report "the size of build/ after the first make judge, over the goal" "$(du -sk HEAD/build | awk '{ print $1 * 1.024 }')" 600000 MB most 1
  for _ in 1 2 3; do
    for version in $release HEAD; do clock "again-$version" "${make_judge[@]}" "$version"; done
  done
  against_release() { report "$1, time over the last release's" "${best[$2-HEAD]}" "${best[$2-$release]}" ms most "$3"; }
  against_release 'the first make judge' first 1.2
  against_release 'a second make judge' again 1.2
fi

"$judge" run one --solution my.cpp >/dev/null
for round in {1..7}; do
  echo "// save $round" >>my.cpp
  clock compile g++ -O2 my.cpp -o plain
  clock save "$judge" run one --solution my.cpp
  clock loop loop
  # So many cases get a program that is linked statically, which is not to be timed.
  "$judge" run tiny --solution my.cpp >/dev/null
  clock serial "$judge" run tiny --solution my.cpp --jobs 1
  clock parallel "$judge" run tiny --solution my.cpp
  [ -n "$old" ] || continue
  clock old-save env KMP_JUDGE_CACHE="$KMP_JUDGE_CACHE-old" "$old" run one --solution my.cpp
  after_saving leetcode run leetcode leetcode/my.cpp
  after_saving leetcode-28 run leetcode-28 leetcode/my.cpp
  after_saving cses run cses-1753 my.cpp
  after_saving study study student/my.cpp
  KMP_JUDGE_CACHE=$KMP_JUDGE_CACHE-old "$old" run tiny --solution my.cpp >/dev/null
  clock old-serial env KMP_JUDGE_CACHE="$KMP_JUDGE_CACHE-old" "$old" run tiny --solution my.cpp --jobs 1
done
if [ -n "$old" ]; then
  for _ in 1 2 3; do
    after_saving python run leetcode-28 my.py
    after_saving cses-python run cses-1753 --time-limit 5 count.py
    after_saving study-python study student/my.py
    after_saving study-java study student/Kmp.java
  done
  after_saving_report study 'the answer of study in C++' 0.5
  after_saving_report study-python 'the answer of study in Python' 0.5
  after_saving_report study-java 'the answer of study in Java' 0.5
  after_saving_report leetcode-28 'the verdict on leetcode-28 in C++' 1.2
  after_saving_report python 'the verdict on leetcode-28 in Python' 1.2
  after_saving_report cses 'the verdict on cses-1753 in C++' 1.5
  after_saving_report cses-python 'the verdict on cses-1753 in Python' 1.5
  guard 'from save to verdict' save
  guard 'from saving a LeetCode solution to its verdict, on 3 examples' leetcode
  guard '200 cases, --jobs 1' serial
fi
report '200 cases, --jobs 1, time over a shell loop' "${best[serial]}" "${best[loop]}" ms most 1.2
report '200 cases, all cores, time over a shell loop' "${best[parallel]}" "${best[loop]}" ms most 1
report 'g++ -O2, time over that from save to verdict' "${best[compile]}" "${best[save]}" ms least 3.5

# The leading space makes the judge compare every token.
echo '#include <iostream>
int main() { std::ios::sync_with_stdio(false); std::cout << " " << std::cin.rdbuf(); }' >echo.cpp
"$judge" run one --solution echo.cpp >/dev/null || true
for size in 20 200; do
  head -c "${size}000000" <(yes 1234567) >$size/1.in && ln $size/1.in $size/1.out
  command time -f %M -o $size.kib "$judge" run $size --solution echo.cpp --time-limit 20 >/dev/null
done
report "the judge's memory, 200 MB of output over 20 MB" "$(cat 200.kib)" "$(cat 20.kib)" MB most 1.1
cd "$root" && rm -r build/bench/judge
exit $worse
