#!/bin/sh
# Prints a header that includes every snippet. Where git has the first release, its plain snippets
# follow as namespace `released`, for the benchmark.
set -eu
release=973ca59
for file in snippets/*.hpp; do echo "#include \"${file#*/}\""; done
git cat-file -e $release 2>/dev/null || exit 0
echo '#define KMP_HAS_RELEASED'
for file in $(git ls-tree --name-only $release snippets/ | grep -v fast_find); do
  git show "$release:$file" | sed 's/kmp/released/g; s/KMP_/RELEASED_/g'
done
