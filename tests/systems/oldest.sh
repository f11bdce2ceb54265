#!/bin/bash
# Builds the judge with the oldest and the newest g++ and fmt that it supports, and judges with it.
# shellcheck source=tests/systems/common.sh
. tests/systems/common.sh
command -v micromamba >/dev/null || fail 'it needs micromamba, to install compilers from conda-forge'
top=$PWD/build/systems

# Usage: from_conda FOLDER PACKAGE...
from_conda() {
  [ "$(cat "$1/packages" 2>/dev/null)" != "${*:2}" ] || return 0
  micromamba create -y -q -p "$1" --override-channels -c conda-forge "${@:2}" || fail "conda-forge did not give ${*:2}"
  echo "${*:2}" >"$1/packages"
}

# Usage: build_with COMPILER PREFIX MORE_PKG_CONFIG_PATH; it leaves the shell in the new copy.
build_with() {
  echo "test-systems: $("$1" --version | head -n 1), fmt $(PKG_CONFIG_PATH=$2/lib/pkgconfig pkg-config --modversion fmt)"
  rm -rf "$top/copy" && copy_project "$top/copy" && cd "$top/copy"
  export HOST_CXX=$1 CXX=$1 LDFLAGS=-Wl,-rpath,$2/lib PKG_CONFIG_PATH=$2/lib/pkgconfig:$3
  make -s judge P=leetcode-28 SRC="$top/my.cpp" | tail -n 1
  make -s explain | grep 'First match'
}

mkdir -p "$top/broken"
echo 'struct Solution { int strStr(string s, string p) { assert(p.size()); return s.find(p); } };' >"$top/my.cpp"

# Ubuntu 22.04 has these versions. The library of `listen` is also made to fail at the link.
(
  from_conda "$top/oldest" fmt=8.1.1
  compiler=$(command -v g++-11) || fail 'it needs the package g++-11, which Debian 12 and Ubuntu have'
  printf 'Name: broken\nDescription: no\nVersion: 1\nLibs: -lmissing\n' >"$top/broken/cpp-httplib.pc"
  build_with "$compiler" "$top/oldest" "$top/broken"
  [ -s build/obj/units/server.o ] || fail 'the listener does not compile'
  { build/bin/kmp-judge listen 2>&1 || true; } | grep libcpp-httplib-dev || fail 'listen does not say what to install'
)

# Here cpp-httplib is a header alone.
(
  from_conda "$top/newest" gxx=16 fmt=12 cli11 cpp-httplib libarchive libutf8proc nlohmann_json pugixml \
    rapidcheck tomlplusplus xxhash yaml-cpp zstd
  export PKG_CONFIG_LIBDIR=$top/newest/share/pkgconfig
  build_with "$top/newest/bin/g++" "$top/newest" ''
  eval "$listens" || fail 'listen does not start'
)
rm -rf "$top/copy"
