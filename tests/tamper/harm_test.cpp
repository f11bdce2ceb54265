// No mistake in a program or in a command may cost the user a file.
#include "support/judging.hpp"

namespace {

class NoHarm : public WithOneCase {
 protected:
  void TearDown() override {
    for (const char* file : {"cases/1.in", "cases/1.out"}) EXPECT_EQ(slurp(here / file), "7\n");
  }
};

TEST_F(NoHarm, ASolutionThatWritesToItsInput) {
  const std::string source =
      program(R"(FILE* file = fopen("/dev/stdin", "w"); fputs("8", file); puts("8");)");
  for (const char* options : {"", "--raw", "--file-io ,out.txt", "--file-io in.txt,"})
    EXPECT_EQ(verdicts(source, options), "WA") << options;
  put("same.cpp", program(R"(return fgetc(fopen(argv[1], "r")) != '7';)"));
  EXPECT_EQ(verdicts(source, "--checker same.cpp"), "AC") << "the checker must see the real input";
}

TEST_F(NoHarm, ACheckerOrAnInteractorThatWritesToItsArguments) {
  const std::string body = R"(for (int i = 1; i < argc; ++i) fopen(argv[i], "w");)";
  put("check.cpp", program(body));
  for (const char* option : {"--checker check.cpp", "--interactor check.cpp"})
    EXPECT_EQ(verdicts(program(""), option), "AC") << option;
  put("cases/output_validator/check.cpp", program(body + "return 42;"));
  for (const char* type : {"pass-fail", "interactive"}) {
    put("cases/problem.yaml", std::string("problem_format_version: 2025-09\ntype: ") + type);
    EXPECT_EQ(verdicts(program("")), "AC") << type;
  }
}

TEST_F(NoHarm, AReportReplacesOnlyAnEmptyFileOrAReportOfItsKind) {
  const Files others{
      {"my.cpp", kEcho}, {"page.html", "<!doctype html>\n<p>Mine"}, {"pom.xml", "<project/>"}};
  put_all(others);
  const std::string junit = "kmp-judge run cases my.cpp --junit ",
                    html = "kmp-explain --pattern ab --html ";
  for (const auto& [command, other] : Files{{junit, html}, {html, junit}}) {
    put("report", "");
    for (const char* file : {"report", "report", "/dev/null"})
      EXPECT_EQ(sh(command + file).code, 0) << command;
    const std::string report = slurp(here / "report");
    EXPECT_EQ(sh(other + "report").code, 2);
    EXPECT_EQ(slurp(here / "report"), report);
    for (const char* file : {"my.cpp", "page.html", "pom.xml", "cases/1.out"})
      EXPECT_THAT(sh(command + file).err, HasSubstr("was not replaced")) << command << file;
  }
  for (const auto& [name, text] : others) EXPECT_EQ(slurp(here / name), text);
}

}  // namespace
