#!/bin/sh
# The checks that look at the whole tree at once. scripts/lint.mk has those that go piece by piece.
set -eu
tools=build/node/node_modules
find judge problems scripts snippets tests \( -name '*.cpp' -o -name '*.hpp' -o -name '*.[ch]' \
  -o -name '*.inc' -o -name '*.java' \) -exec clang-format --dry-run --Werror {} +
find judge scripts tests -path tests/released -prune -o -name '*.sh' -exec shellcheck -x .ci/run {} +
# This file is empty on Linux, so it is checked as another system would see it.
"${HOST_CXX:-g++}" -std=c++20 -Wall -Wextra -Werror -DKMP_POSIX -Ijudge/src -fsyntax-only judge/src/run/system_posix.cpp
NODE_PATH=$tools $tools/.bin/eslint --config scripts/eslint.config.js tests/browser scripts judge/include problems
$tools/.bin/tsc --allowJs --checkJs --noEmit --strict --target es2022 --lib es2022,dom,dom.iterable scripts/explain/*.js
$tools/.bin/tsc --allowJs --checkJs --noEmit --strict --target es2022 --module node16 --skipLibCheck \
  --typeRoots $tools/@types --types node judge/include/languages/*.cjs judge/include/leetcode/*/*.cjs
"$PYTHON" -m flake8 --max-line-length 100 judge problems scripts tests
"$PYTHON" -m mypy --strict --ignore-missing-imports --cache-dir build/lint/mypy judge/include/*.py judge/include/leetcode/python/*.py problems/*/attachments/*.py judge/include/languages/*.py scripts/notebook/*.py
for sources in judge/include/languages judge/include/leetcode/java judge/include/leetcode/javafx \
  problems/leetcode-28/attachments problems/next-array/attachments; do
  javac -encoding UTF-8 -Xlint:all -Werror -d build/lint/java "$sources"/*.java
done
# gofmt takes a file with no package only from standard input.
for source in judge/include/languages/*.go judge/include/leetcode/go/*.go problems/*/attachments/*.go; do
  gofmt <"$source" >build/lint/formatted.go
  diff "$source" build/lint/formatted.go
done
GOCACHE=$PWD/build/lint/go go vet judge/include/leetcode/go/*.go
GOCACHE=$PWD/build/lint/go go vet judge/include/languages/*.go
echo 'lint passed'
