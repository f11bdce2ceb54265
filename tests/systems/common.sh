# shellcheck shell=bash
# What the tests of other systems share. They run from the root of the project.
set -euo pipefail
unset MAKEFLAGS MAKELEVEL CXX HOST_CXX KMP_JUDGE_CACHE KMP_CONDA
built=$PWD/build/systems

fail() { echo "test-systems: $*" >&2 && exit 1; }

# Copies the project as it is now, without what was built.
copy_project() { mkdir -p "$1" && tar -cf - --exclude=./build --exclude=./.git . | tar -xof - -C "$1"; }

# Usage: from_conda FOLDER ARGUMENT..., which are packages, or -f and an environment file
from_conda() {
  local wanted
  command -v micromamba >/dev/null || fail 'it needs micromamba, to install from conda-forge'
  wanted="${*:2} $(cksum <scripts/environment.yml)"
  [ "$(cat "$1/packages" 2>/dev/null)" != "$wanted" ] || return 0
  micromamba create -y -q -p "$1" --override-channels -c conda-forge "${@:2}" || fail "conda-forge did not give ${*:2}"
  echo "$wanted" >"$1/packages"
}

# Builds both programs in a new copy of the project, and uses them. It leaves the shell there.
judge_in_a_copy() {
  rm -rf "$built/copy" && copy_project "$built/copy" && cd "$built/copy"
  echo 'struct Solution { int strStr(string s, string p) { assert(p.size()); return s.find(p); } };' >my.cpp
  make -s judge P=leetcode-28 SRC=my.cpp | tail -n 1
  make -s explain | grep 'First match'
}

# Prints the address of apt's Debian mirror.
debian_mirror() {
  # shellcheck disable=SC2016 # apt fills this in
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p | grep . ||
    fail "it needs a Debian mirror among apt's sources; run apt-get update"
}

# A command that succeeds if `listen` starts, in a copy whose judge is built.
# shellcheck disable=SC2034 # the tests use it
listens='{ timeout 3 build/bin/kmp-judge listen --port 0 build/contests || true; } | grep listening'
