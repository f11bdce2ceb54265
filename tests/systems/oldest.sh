#!/bin/bash
# Builds the judge with the oldest g++ and fmt that it supports, which Ubuntu 22.04 has, and judges with it.
# The library of `listen` is also made to fail at the link.
# shellcheck source=tests/systems/common.sh
. tests/systems/common.sh
compiler=$(command -v g++-11) || fail 'it needs the package g++-11, which Debian 12 and Ubuntu have'
from_conda "$built/oldest" fmt=8.1.1
mkdir -p "$built/broken"
printf 'Name: broken\nDescription: no\nVersion: 1\nLibs: -lmissing\n' >"$built/broken/cpp-httplib.pc"

export HOST_CXX=$compiler CXX=$compiler LDFLAGS=-Wl,-rpath,$built/oldest/lib
export PKG_CONFIG_PATH=$built/oldest/lib/pkgconfig:$built/broken
echo "test-systems: $("$compiler" --version | head -n 1), fmt $(pkg-config --modversion fmt)"
judge_in_a_copy
[ -s build/obj/units/server.o ] || fail 'the listener does not compile'
{ build/bin/kmp-judge listen 2>&1 || true; } | grep libcpp-httplib-dev || fail 'listen does not say what to install'
