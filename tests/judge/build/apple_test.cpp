// What differs on macOS, with stand-ins for its tools.
#include "support/judging.hpp"

namespace {

using Apple = Judging;

// Its linker refuses --dependency-file, and writes its own list as ld64 and ld64.lld do.
const char* const kAppleCompiler = R"sh(#!/bin/bash
[ "$1" != --version ] || { printf 'Apple clang 16\nTarget: arm64-apple-darwin24\n'; exit; }
[[ $* != *--dependency-file* ]] || { echo 'ld: unknown options: --dependency-file' >&2; exit 1; }
kept=()
while [ $# -gt 0 ]; do
  if [ "$2" = -dependency_info ]; then list=$4; shift 4; else kept+=("$1"); shift; fi
done
[ -z "$list" ] || { echo link >>"${0%/*}/calls"; printf '\0ld\0\20/gone/a.o\0\20%s\0\21/absent\0' "${0%/*}/libSystem.tbd" >"$list"; }
exec g++ "${kept[@]}"
)sh";

TEST_F(Apple, AProgramIsLinkedOnceAndKeptUntilALibraryChanges) {
  put_all({{"apple/c++", kAppleCompiler}, {"apple/libSystem.tbd", ""}, {"my.cpp", kEcho}});
  add_case("1", "7\n", "7\n");
  const std::string run =
      "kmp-judge run cases my.cpp --cxx $PWD/apple/c++ >/dev/null && wc -l <apple/calls";
  EXPECT_EQ(sh("chmod +x apple/c++; " + run).out, "1\n");
  EXPECT_EQ(sh(run).out, "1\n");
  EXPECT_EQ(sh("echo newer >apple/libSystem.tbd; " + run).out, "2\n");
}

TEST_F(Apple, AnUncaughtExceptionOfLibcxxIsNamed) {
  put("my.cpp",
      "struct Solution {\n  int strStr(string, string) { throw out_of_range(\"too far\"); }\n};\n");
  EXPECT_THAT(
      sh("kmp-judge run leetcode-28 my.cpp --case sample/1 --std c++17 --cxx 'clang++ "
         "-stdlib=libc++'")
          .out,
      testing::ContainsRegex("it throws std::out_of_range.*, and nothing catches it: too far"));
}

}  // namespace
