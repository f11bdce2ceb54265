// C++: the compiler, its flags, and the headers that it is given.
#include "build/prelude.hpp"
#include "support/judging.hpp"

namespace {

using namespace judge;
using namespace std::string_literals;
using Compiling = WithOneCase;

TEST_F(Compiling, TheUsersFlagsWin) {
  const std::string source =
      "#if defined(ONLINE_JUDGE) || defined(__OPTIMIZE__) || __cplusplus != "
      "201402\n#error\n#endif\n" +
      program("puts(WORD);");
  EXPECT_EQ(
      verdicts(source, R"(--cxx "g++ -std=c++14 -O0 -U ONLINE_JUDGE '-DWORD=\" 7\"' -Werror -lm")"),
      "AC");
}

TEST_F(Compiling, WarningsComeWithAFailureOrOnRequest) {
  const std::string careless = "int twice(int n) { if (n) return 2 * n; }\n";
  for (int round = 0; round < 2; ++round)  // the second is from the cache
    EXPECT_THAT(judge(careless + program("puts(\"8\");")).out,
                testing::ContainsRegex("my.cpp:1:[0-9]+: warning"));
  EXPECT_THAT(judge(careless + kEcho).out, Not(HasSubstr("warning")));
  EXPECT_THAT(judge(careless + kEcho, "--verbose").out, HasSubstr("warning"));
}

TEST_F(Compiling, ALibraryIsWrittenInWhicheverWayItIsIncluded) {
  put("my lib/acl/dsu", "#include <acl/dsu.hpp>\n");
  put("my lib/acl/dsu.hpp", "#pragma once\n#include \"acl/base.hpp\"\nint seven = base + 1;\n");
  put("my lib/acl/base.hpp", "#pragma once\nconst int base = 6;\n");
  const std::string source =
      "#include <acl/dsu>\n#include <acl/base.hpp>\n#ifdef LOCAL\n#include \"debug.h\"\n#endif\n" +
      program("printf(\"%d\", seven);");
  EXPECT_EQ(verdicts(source, "--include 'my lib'"), "AC");
  EXPECT_EQ(verdicts(source, "--cxx \"g++ -I 'my lib'\""), "AC");
  EXPECT_EQ(sh("make -C \"$ROOT\" paste SRC=$PWD/my.cpp INCLUDE=\"$PWD/my lib\" >whole.cpp && g++ "
               "whole.cpp && ./a.out")
                .out,
            "7");
  const Result partial = sh("kmp-judge expand my.cpp");
  EXPECT_EQ(partial.code, 2);
  EXPECT_EQ(partial.out, "");
  EXPECT_THAT(partial.err, HasSubstr("my.cpp:1: <acl/dsu> was not found"));
}

TEST_F(Compiling, TheCompilerAndStandardCanBeChosen) {
  const std::string source =
      "#if !defined(__clang__) || __cplusplus != 201103\n#error\n#endif\n" + kEcho;
  EXPECT_EQ(verdicts(source, "--std c++11"), "CE");
  EXPECT_EQ(verdicts(sh("CXX=clang++ kmp-judge run cases --solution my.cpp --std c++11 --json")),
            "AC");
}

TEST_F(Compiling, ACompileErrorIsOneEntryAndPointsAtTheUsersLine) {
  add_case("2", "", "");
  const std::string source =
      "#if 0\n#include \"nextval.hpp\"\n#endif\n#include \"find_all.hpp\"\noops;\n";
  EXPECT_EQ(verdicts(source), "CE");
  const Result result = judge(source);
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, HasSubstr("my.cpp:5:"));
  EXPECT_EQ(verdicts("#include <find_all.hpp>\n" + kEcho), "CE")
      << "snippets/ is not on the include path";
}

TEST_F(Compiling, SourcesInOtherEncodingsCompile) {
  // In GBK, the last character of this comment ends in a backslash.
  EXPECT_EQ(verdicts(program("// \xD6\xD0\xD5\x5C\r\nputs(\"7\");\r")), "AC");
  std::string wide = "\xFF\xFE";
  for (const char byte : kEcho) wide += {byte, '\0'};
  EXPECT_EQ(verdicts(wide), "AC");
}

TEST_F(Compiling, TheBitsHeaderIsSuppliedForLibcxx) {
  EXPECT_EQ(verdicts("#include <bits/stdc++.h>\n#ifdef _LIBCPP_VERSION\nint main() { std::cout << "
                     "std::set<int>{7}.size() * 7; }\n#endif\n",
                     "--cxx 'clang++ -stdlib=libc++'"),
            "AC");
}

TEST(Prelude, StandsInOnlyForALeadingInclude) {
  const std::string include = "#include <bits/stdc++.h>\n";
  EXPECT_EQ(split_prelude("// hi\n" + include + "int a;\n")->rest, "// hi\n\nint a;\n");
  for (const char* before : {"#define int long\n", "#pragma GCC optimize(3)\n", "#include <map>\n",
                             "#if 0\n", "int a;\n"}) {
    EXPECT_FALSE(split_prelude(before + include)) << before;
  }
  EXPECT_EQ(split_prelude(include + "int a; // regex\n")->header, "lean.hpp");
  EXPECT_EQ(split_prelude(include + "int a;\n" + include)->rest,
            "\nint a;\n" + std::string(24, ' ') + "\n");
  for (const char* after :
       {"int promise;", "std::smatch m;", "#include <ext/rope>", "#define C(a, b) a##b"}) {
    EXPECT_EQ(split_prelude(include + after)->header, "whole.hpp") << after;
  }
}

TEST_F(Compiling, WhatOnlyClangTakesIsExplained) {
  sh("rm cases/1.*");
  put("cases/testcases.txt", "Input: n = 2\nOutput: 7\n");
  const std::string source =
      "class Solution { public: int f(int n) { int memo[n][n];"
      " return [&] { return memo[0][0] = 7; }(); } };";
  EXPECT_THAT(judge(source, "--cxx g++").out, HasSubstr("Install the packages clang"));
  EXPECT_EQ(verdicts(source), "AC");
}

}  // namespace
