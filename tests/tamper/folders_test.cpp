// Tampers with a folder's answers, cases, limits and checkers.
#include "tamper/shapes.hpp"
#include "tamper/tampering.hpp"

namespace {

// Each fills 24 MiB, so that any limit can be set below its needs, and then echoes its input.
const Files kOtherEchoes{
    {"my.c", program("static volatile char a[24 << 20]; for (int i = 0; i < 24 << 20; i += 64) "
                     "a[i] = 1; for (int c; (c = getchar()) != EOF;) putchar(c);")},
    {"my.py", "import sys\na = b'x' * (24 << 20)\nprint(sys.stdin.read(), end='')"},
    {"my.java",
     "class Main { static byte[] a; public static void main(String[] z) throws Exception { a = new "
     "byte[24 << 20]; System.in.transferTo(System.out); } }"},
    {"my.js",
     "global.a = Buffer.alloc(24 << 20, 1); process.stdout.write(require('fs').readFileSync(0));"},
    {"my.go",
     "package main\nimport (\"io\"; \"os\")\nvar a [24 << 20]byte\nfunc main() { for i := range a "
     "{ a[i] = 1 }; io.Copy(os.Stdout, os.Stdin) }"},
    {"my.rs",
     "fn main() { let a = vec![1u8; 24 << 20]; unsafe { std::ptr::read_volatile(&a.as_ptr()); }\n "
     "std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }"}};

class TamperFolders : public Tampering {
 protected:
  bool in_other_languages = false;  // than C++; only the limits depend on the language

  // Once for each shape, after seeing it pass.
  void for_each_shape(const std::function<void(const Shape&, Contents)>& tamper) {
    for (size_t i = 0; i < shapes("").size(); ++i) {
      const auto [name, source] = in_other_languages
                                      ? any_of(kOtherEchoes)
                                      : std::pair(std::string("my.cpp"), kOtherEchoes[0].second);
      put(solution_ = name, source);
      zipped_ = below(4) == 0;
      const Shape shape = shapes(name)[i];
      SCOPED_TRACE(shape.name + (zipped_ ? ", zipped, with " : " with ") + name);
      Contents contents;
      for (contents.listed = 1 + below(2); contents.cases.size() < contents.listed;) {
        const std::string text =
            std::to_string(below(99)) + " a\n" + std::to_string(below(99)) + "\n";
        contents.cases.emplace_back(text, text);
      }
      expect_pass(judged(shape.files(contents)));
      tamper(shape, contents);
    }
  }

  Result judged(const Files& files, const Files& more = {}) const {
    Files all = files;
    all.insert(all.end(), more.begin(), more.end());
    sh("rm -rf p my.zip");
    zipped_ ? zip(all) : put_all(all, "p/");
    return sh("kmp-judge run --solution " + solution_ + (zipped_ ? " my.zip" : " p"));
  }

 private:
  std::string solution_;
  bool zipped_ = false;
};

TEST_F(TamperFolders, ACorruptedAnswer) {
  for_each_shape([&](const Shape& shape, Contents contents) {
    std::string& answer = contents.cases[below(contents.listed)].second;
    const std::string right = answer, first = right.substr(0, right.find('\n')),
                      second = right.substr(first.size() + 1);
    answer = any_of<std::string>({"", "1" + right, right + "0\n", first, second + first});
    expect_caught(judged(shape.files(contents)), "WA",
                  {"has no answer"});  // cph saves none as empty
    answer = first + " " + second;
    if (shape.by_lines) expect_caught(judged(shape.files(contents)), "WA");
  });
}

TEST_F(TamperFolders, AnAddedCaseThatFails) {
  for_each_shape([&](const Shape& shape, Contents contents) {
    // Where `stress --save` puts one, or a user does by hand.
    const std::string place = any_of<std::string>({"stress-1", "extra", "more/1", "data/extra/1"});
    expect_caught(judged(shape.files(contents), {{place + ".in", "1\n"}, {place + ".out", "2\n"}}),
                  "WA", {place + ".in"});
    contents.cases.emplace_back("1\n", "2\n");
    const Files files = shape.files(contents);
    expect_caught(
        judged(files), "WA",
        shape.input.empty() ? judge::Strings{} : judge::Strings{files[files.size() - 2].first});
  });
}

class TamperLimits : public TamperFolders, public testing::WithParamInterface<bool> {};

TEST_P(TamperLimits, ATightenedLimit) {
  in_other_languages = GetParam();
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    for (const char limit : shape.limits) {
      Contents tight = contents;
      (limit == 't' ? tight.milliseconds : tight.mib) = limit == 't' ? 1 : 8;
      expect_caught(judged(shape.files(tight)), limit == 't' ? "TLE" : "MLE");
    }
  });
}

INSTANTIATE_TEST_SUITE_P(Cpp, TamperLimits, testing::Values(false));
INSTANTIATE_TEST_SUITE_P(Languages, TamperLimits, testing::Values(true));

TEST_F(TamperFolders, ALimitInAFileOfNoFormat) {
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    const auto [name, text] = any_of(Files{{"problem.yml", "limits: {memory: 8}"},
                                           {"limits.toml", "timelimit = 0.001"},
                                           {"data/problem.conf", "time_limit 0.001"}});
    expect_caught(judged(shape.files(contents), {{name, text}}),
                  name == "problem.yml" ? "MLE" : "TLE", {name});
  });
}

TEST_F(TamperFolders, AnAddedCheckerThatRejects) {
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    const std::string name =
        any_of<std::string>({"checker.cpp", "chk.cc", "spj/main.cpp", "output_validator/v.cpp"});
    expect_caught(judged(shape.files(contents), {{name, program("return 43;")}}), "WA",
                  {name.substr(0, name.find('/'))});
  });
}

TEST_F(TamperFolders, ACaseInNoLayout) {
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    const auto [input, answer] = any_of(Files{{"9.input", "9.output"},
                                              {"in.txt", "out.txt"},
                                              {"big.inp", "big.res"},
                                              {"x/case9.txt", "x/case9_expected.txt"},
                                              {"9.inn", "9.out"}});
    expect_caught(judged(shape.files(contents), {{input, "1\n"}, {answer, "2\n"}}), "WA",
                  {input, answer});
  });
}

TEST_F(TamperFolders, WhatAnOrdinaryFolderAlsoHolds) {
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    expect_pass(
        judged(shape.files(contents), {{"README.md", "The time limit is 1 s."},
                                       {"in.txt", "1\n"},
                                       {"Makefile", ""},
                                       {"gen.py", ""},
                                       {".vscode/settings.json", "{}"},
                                       {"output/my.exe", ""},
                                       {"a.out", "\177ELF"},
                                       {"1.in.bak", "1\n"},
                                       {"debug/CMakeCache.txt", ""},
                                       {"debug/CMakeFiles/3.25/log.yaml", "checks: compile"},
                                       {"Cargo.toml", "[package]\nname = 'a'"},
                                       {"check_palindrome.py", ""},
                                       {"brute.cpp", ""}}));
  });
}

TEST_F(TamperFolders, FilesThatWindowsAdds) {
  for_each_shape([&](const Shape& shape, const Contents& contents) {
    const Files files = shape.files(contents);
    const auto stream = any_of<std::string>(
        {":Zone.Identifier", ":Zone.Identifier:$DATA", ":SmartScreen", ":com.dropbox.attrs"});
    Files added{{"desktop.ini", "[ViewState]"}};
    for (const auto& [name, bytes] : files) added.emplace_back(name + stream, "[ZoneTransfer]\r\n");
    added.emplace_back(fs::path(files.back().first).replace_filename("Thumbs.db"), "?");
    const Result result = judged(files, added);
    expect_pass(result);
    EXPECT_THAT(result.out, testing::AllOf(Not(HasSubstr("note")),
                                           HasSubstr(std::to_string(contents.listed) + " run")));
  });
}

}  // namespace
