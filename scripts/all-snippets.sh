#!/bin/sh
# Prints a header that includes every snippet. Where git has the last release, its snippets
# follow as namespace `released`, for the benchmark.
set -eu
release=4c10fcc
for file in snippets/*.hpp; do echo "#include \"${file#*/}\""; done
git cat-file -e $release 2>/dev/null || exit 0
echo '#define KMP_HAS_RELEASED'
for file in $(git ls-tree --name-only $release snippets/ | grep '\.hpp$'); do
  git show "$release:$file" | sed 's/kmp/released/g; s/KMP_/RELEASED_/g'
done
