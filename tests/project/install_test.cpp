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
      "#!/bin/sh\nfor name; do [ \"$name\" = libfmt-dev ] || echo \"$name installed\"; done\n");
  put("fake/apt-get", "#!/bin/sh\necho \"$*\" >>calls\n");
  put("fake/sudo", "#!/bin/sh\necho sudo >>calls; exec \"$@\"\n");
  put("fake/id", "#!/bin/sh\necho \"$USER_ID\"\n");
  const std::string setup =
      " PATH=$PWD/fake:$PATH \"$ROOT/scripts/setup.sh\" test; cat calls; rm calls";
  const Result as_root = sh("chmod +x fake/*; USER_ID=0" + setup);
  EXPECT_EQ(as_root.err, "setup: installing: libfmt-dev\n");
  EXPECT_THAT(as_root.out, testing::AllOf(testing::EndsWith("--no-install-recommends libfmt-dev\n"),
                                          Not(HasSubstr("sudo"))));
  EXPECT_THAT(sh("USER_ID=1000" + setup).out, testing::StartsWith("sudo\n"));
  const Result elsewhere =
      sh("mkdir bare; for tool in sort xargs echo; do ln -s $(type -P $tool) bare; done; "
         "PATH=$PWD/bare \"$ROOT/scripts/setup.sh\" judge");
  EXPECT_EQ(elsewhere.code, 1);
  EXPECT_THAT(elsewhere.err,
              testing::AllOf(HasSubstr("equivalents"), HasSubstr("libyaml-cpp-dev")));
}

TEST_F(Install, GitForWindowsKeepsTheLineEnds) {
  const Result result =
      sh(R"(mkdir one; cp -R "$ROOT"/{.gitattributes,Makefile,scripts,judge,snippets} one
    cd one; git init -q; git add .; git -c user.name=a -c user.email=a@a commit -qm a; cd ..
    git clone -q -c core.autocrlf=true one two; diff -rq -x .git one two)");
  EXPECT_EQ(result.code, 0) << result;
}

}  // namespace
