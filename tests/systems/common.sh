# shellcheck shell=bash
# What the tests of other systems share. They run from the root of the project.
set -euo pipefail
unset MAKEFLAGS MAKELEVEL CXX HOST_CXX KMP_JUDGE_CACHE

fail() { echo "test-systems: $*" >&2 && exit 1; }

# Copies the project as it is now, without what was built.
copy_project() { mkdir -p "$1" && tar -cf - --exclude=./build --exclude=./.git . | tar -xof - -C "$1"; }

# A command that succeeds if `listen` starts, in a copy whose judge is built.
# shellcheck disable=SC2034 # the tests use it
listens='{ timeout 3 build/bin/kmp-judge listen --port 0 build/contests || true; } | grep listening'
