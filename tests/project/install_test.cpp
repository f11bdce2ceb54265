#include <nlohmann/json.hpp>

#include "support/judging.hpp"

namespace {

using Install = Judging;

TEST_F(Install, TheInstalledProgramsNeedNoCheckoutAndUninstallLeavesNothing) {
  const std::string prefix = quote(here / "my $prefix");
  put("my $prefix/bin/other", "");
  ASSERT_EQ(sh("make -sC \"$ROOT\" install PREFIX=" + prefix).code, 0);
  const std::string judge = "XDG_CACHE_HOME=$PWD/cache " + prefix + "/bin/kmp-judge ";
  put("my $prefix/share/kmp-snippets/snippets/only_here.hpp", "// installed\n");
  put("my.cpp", "#include \"only_here.hpp\"\n");
  EXPECT_EQ(sh(judge + "expand my.cpp").out, "// installed\n");
  EXPECT_EQ(verdicts(sh(judge + "run cses-1112 --case sample/1 --json")), "AC");
  EXPECT_FALSE(fs::is_empty(here / "cache/kmp-judge/kmp-entries"));
  EXPECT_EQ(sh(prefix + "/bin/kmp-explain --pattern ab").code, 0);

  // What a user saved there outlives the uninstall.
  EXPECT_EQ(sh("make -sC \"$ROOT\" uninstall PREFIX=" + prefix + " && find " + prefix +
               " -type f -printf '%f\\n' | sort")
                .out,
            "only_here.hpp\nother\n");
}

TEST_F(Install, TheTarballHoldsAllThatBuildsAndNothingBuilt) {
  const Result result =
      sh("make -sC \"$ROOT\" dist >/dev/null && tar -xf \"$ROOT/build/kmp-snippets.tar.gz\" && "
         "diff -r -x build -x .git -x node_modules kmp-snippets \"$ROOT\" | grep -E "
         "'(judge|snippets|problems|scripts)[/:]|Makefile'");
  EXPECT_EQ(result.out, "");
  EXPECT_TRUE(fs::exists(here / "kmp-snippets/Makefile")) << result;
  EXPECT_FALSE(fs::exists(here / "kmp-snippets/build"));
}

TEST_F(Install, PastePrintsOneFileThatTheJudgeAccepts) {
  const Result pasted = sh("cd \"$ROOT\" && make paste P=cses-1753");
  EXPECT_THAT(pasted.out, testing::AllOf(testing::StartsWith("#include <iostream>"),
                                         Not(HasSubstr("#include \"")), Not(HasSubstr("#line"))));
  put("my.cpp", pasted.out);
  EXPECT_EQ(sh("g++ -std=c++11 my.cpp && echo aaa aa | ./a.out").out, "2\n");
}

TEST_F(Install, VsCodeSnippetsInsertTheHeadersExactly) {
  put("odd.hpp", "// Costs $1, \\n and ${x}.\n\t\"quoted\"\n");
  ASSERT_EQ(sh("make -sC \"$ROOT\" vscode").code, 0);
  auto snippets = nlohmann::json::parse(slurp(root() / "build/kmp.code-snippets"));
  snippets.update(nlohmann::json::parse(sh("\"$ROOT/scripts/vscode.sh\" odd.hpp").out));
  std::vector<fs::path> headers = files_in(root() / "snippets", ".hpp");
  headers.push_back(here / "odd.hpp");
  EXPECT_EQ(snippets.size(), headers.size());
  for (const fs::path& header : headers) {
    std::string body, inserted;
    for (const std::string line : snippets.at("kmp " + header.stem().string()).at("body"))
      body += line + "\n";
    for (size_t i = 0; i + 1 < body.size(); ++i) {
      ASSERT_NE(body[i], '$') << "would be a tab stop";
      inserted += body[i] == '\\' ? body[++i] : body[i];
    }
    EXPECT_EQ(inserted, slurp(header));
  }
}

// Runs the set-up against stand-ins for the package manager.
TEST_F(Install, SetUpNamesAndInstallsOnlyWhatIsMissing) {
  put("fake/dpkg-query",
      "#!/bin/sh\nfor name; do case \" $LACKS \" in *\" $name \"*) ;; *) echo \"$name installed\" "
      ";; esac; done\n");
  put("fake/apt-cache", "#!/bin/sh\necho \"  Candidate: ${OFFER:-(none)}\"\n");
  put("fake/apt-get", "#!/bin/sh\necho \"$*\" >>calls\n");
  put("fake/sudo", "#!/bin/sh\necho sudo >>calls; exec \"$@\"\n");
  put("fake/id", "#!/bin/sh\necho \"$USER_ID\"\n");
  const auto setup = [&](const std::string& variables, const std::string& job) {
    return sh("chmod +x fake/*; : >calls; USER_ID=0 " + variables +
              " PATH=$PWD/fake:$PATH \"$ROOT/scripts/setup.sh\" " + job + " && cat calls");
  };
  const Result as_root = setup("LACKS=libfmt-dev", "test");
  EXPECT_EQ(as_root.err, "setup: installing: libfmt-dev\n");
  EXPECT_THAT(as_root.out,
              testing::AllOf(testing::EndsWith("--no-remove --no-install-recommends libfmt-dev\n"),
                             Not(HasSubstr("sudo"))));
  EXPECT_THAT(setup("LACKS=libfmt-dev USER_ID=1000", "test").out, testing::StartsWith("sudo\n"));
  // What only `listen` needs comes along if it can, and never stops the judge.
  EXPECT_EQ(setup("LACKS=libcpp-httplib-dev OFFER=1", "judge").out, "");
  EXPECT_THAT(setup("LACKS=libcpp-httplib-dev", "listen").out, HasSubstr("httplib"));
  EXPECT_THAT(setup("LACKS='libfmt-dev libcpp-httplib-dev' OFFER=1", "judge").out,
              HasSubstr("httplib"));
  EXPECT_THAT(setup("LACKS='libfmt-dev libcpp-httplib-dev'", "judge").out,
              testing::EndsWith("libfmt-dev\n"));
  for (const char* job : {"test", "bench"}) {
    EXPECT_THAT(setup("LACKS=libclang-rt-dev OFFER=1", job).out, HasSubstr("libclang-rt-dev"));
    EXPECT_EQ(setup("LACKS=libclang-rt-dev", job).out, "");
  }
}

// With no apt, it looks for a header where the build would: through CPPFLAGS and pkg-config.
TEST_F(Install, ElsewhereSetUpNamesOnlyWhatTheBuildWouldMiss) {
  put_all({{"bare/c++", "#!/bin/sh\nPATH=/usr/bin exec g++ -nostdinc \"$@\"\n"},
           {"flags/zstd.h", ""},
           {"keg/archive.h", ""},
           {"keg/libarchive.pc", "Name: a\nDescription: a\nVersion: 1\nCflags: -I${pcfiledir}\n"}});
  const Result result = sh(
      "chmod +x bare/c++; for tool in sort xargs echo awk tr pkg-config; do ln -s $(type -P $tool) "
      "bare; done; "
      "here=$PWD; cd \"$ROOT\"; PATH=$here/bare CPPFLAGS=-I$here/flags PKG_CONFIG_LIBDIR=$here/keg "
      "LIBRARIES=libarchive scripts/setup.sh judge");
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("equivalents"), HasSubstr("libyaml-cpp-dev"),
                                         HasSubstr("conda-forge"), Not(HasSubstr("libzstd")),
                                         Not(HasSubstr("libarchive"))));
}

TEST_F(Install, ScriptsStartTheMakeThatStartedThem) {
  EXPECT_EQ(sh("unset MAKE; ln -s $(type -P make) gmake; $PWD/gmake -sC \"$ROOT\" --eval 'show:; "
               "@printenv "
               "MAKE' show")
                .out,
            (here / "gmake").string() + "\n");
}

// A stand-in for each old tool gives the answers that the real one was seen to give.
TEST_F(Install, AToolThatIsTooOldGetsTheLeastVersion) {
  put("old++", "#!/bin/sh\necho __clang_major__ 10\n");
  EXPECT_THAT(sh("chmod +x old++; \"$ROOT/scripts/check-compiler.sh\" ./old++").err,
              testing::StartsWith("The judge needs g++ 11 or later, and ./old++ is version 10;"));
  EXPECT_THAT(sh("make -sC \"$ROOT\" MAKE_VERSION=4.2.1").err,
              testing::ContainsRegex("GNU Make 4.3 or later.*gmake"));
  put("old++",
      "#!/bin/sh\ncase $* in *gnu++2b*) echo unrecognized -std=gnu++2b >&2; exit 1 ;; esac\nexec "
      "g++ \"$@\"\n");
  put("my.cpp", "struct Solution { int strStr(string, string) { return 0; } };\n");
  EXPECT_THAT(sh("kmp-judge run leetcode-28 my.cpp --case sample/1 --cxx $PWD/old++").err,
              HasSubstr("g++ 11 or clang++ 12 or later is needed"));
}

using LanguagesInstall = Install;

TEST_F(LanguagesInstall, AToolThatIsTooOldGetsTheLeastVersion) {
  put_all({{"old/javac", "#!/bin/sh\necho javac 1.8.0_472\n"},
           {"old/python3",
            "#!/bin/sh\n[ \"${2##*/}\" = declare.py ] || exit 0\nshift\nexec $REAL -c 'import ast, "
            "runpy, "
            "sys; del ast.unparse, sys.argv[0]; runpy.run_path(sys.argv[0])' \"$@\"\n"},
           {"my.java", "int f(String s, String p) { return 0; }\n"},
           {"my.py", "def f(s, p): return 0\n"}});
  for (const auto& [file, said] :
       Files{{"my.java", "JDK 11 or later"}, {"my.py", "Python 3.9 or later"}}) {
    const Result result =
        sh("chmod +x old/*; REAL=$(python3 -c 'import sys; print(sys.executable)') "
           "PATH=$PWD/old:$PATH kmp-judge run leetcode-28 --case sample/1 " +
           file);
    EXPECT_THAT(result.err, HasSubstr(said));
    EXPECT_EQ(std::ranges::count(result.err, '\n'), 1);
  }
}

TEST_F(Install, GitForWindowsKeepsTheLineEnds) {
  const Result result =
      sh(R"(mkdir one; cp -R "$ROOT"/{.gitattributes,Makefile,scripts,judge,snippets} one
    cd one; git init -q; git add .; git -c user.name=a -c user.email=a@a commit -qm a; cd ..
    git clone -q -c core.autocrlf=true one two; diff -rq -x .git one two)");
  EXPECT_EQ(result.code, 0) << result;
}

}  // namespace
