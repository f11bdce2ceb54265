#!/bin/bash
# As near to a Mac as Linux gets. In the conda environment, it builds the judge with clang++ and
# libc++ 18, which has no std::jthread, and judges with them. Then it checks the syntax of both programs
# against Apple's headers, which zig ships.
# shellcheck source=tests/systems/common.sh
. tests/systems/common.sh
prefix=$built/conda own=$built/with-libc++
from_conda "$prefix" -f scripts/environment.yml clangxx=18 compiler-rt=18 libcxx-devel=18
from_conda "$built/zig" zig=0.15
export CONDA_PREFIX=$prefix PATH=$prefix/bin:$PATH

# For Linux, conda-forge builds with libstdc++. That matters only for pugixml and yaml-cpp, so those
# are built again from Debian's sources. fmt is used as a header alone.
if [ ! -f "$own/libyaml-cpp.a" ]; then
  rm -rf "$own" && mkdir -p "$own/lists/partial" && pushd "$own" >/dev/null
  echo "deb-src $(debian_mirror) bookworm main" >sources.list
  apt=(apt-get -qq -o "Dir::Etc::SourceList=$own/sources.list" -o Dir::Etc::SourceParts=/dev/null
    -o "Dir::State::Lists=$own/lists" -o "Dir::Cache=$own" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update && "${apt[@]}" source --download-only pugixml yaml-cpp >/dev/null
  for library in pugixml yaml-cpp; do
    mkdir $library && tar -xf $library*.orig.tar.* -C $library --strip-components=1
    printf '#include "%s"\n' $library/src/*.cpp |
      clang++ -stdlib=libc++ -w -I$library/include -x c++ -c - -o $library.o
    ar rc lib$library.a $library.o
  done
  popd >/dev/null
fi

export HOST_CXX='clang++ -stdlib=libc++' LDFLAGS=-L$own
export CXX="$HOST_CXX -L$prefix/lib -Wl,-rpath,$prefix/lib"
export CPPFLAGS="-DFMT_HEADER_ONLY -I$own/pugixml/src -I$own/yaml-cpp/include"
echo "test-systems: $(clang++ --version | head -n 1), with libc++"
judge_in_a_copy
ldd build/bin/kmp-judge | grep -q 'libc++' || fail 'the judge does not use libc++'
make -s judge P=cses-1753 | tail -n 1
eval "$listens" || fail 'listen does not start'

echo "test-systems: the syntax, with Apple's headers"
zig=$built/zig/lib/zig
# shellcheck disable=SC2086 # a list of words
printf '%s\n' build/obj/units/*.cpp judge/src/listen/server.cpp judge/include/leetcode/cpp/*.cpp |
  xargs -P "$(nproc)" -n 1 clang++ --no-default-config --target=arm64-apple-macos14 -std=c++20 -fsyntax-only -w \
    -nostdlibinc -isystem "$prefix/include/c++/v1" -idirafter "$zig/libc/include/any-macos-any" -idirafter "$prefix/include" \
    -idirafter judge/include/fallback $CPPFLAGS -Ijudge/src -Ijudge/include -Isnippets -Ibuild/generated
