// What each language builds, where it starts, and what reaches it. Part of `make test-languages`.
#include "support/judging.hpp"

namespace {

class LanguagesBuild : public Judging {
 protected:
  LanguagesBuild() { add_case("1", "", "7\n"); }

  // The first file is the solution, or is in its folder.
  Result run(const Files& files, const std::string& options = "",
             const std::string& setting = "") const {
    sh("rm -rf mine");
    put_all(files, "mine/a/");
    const std::string first = files[0].first.substr(0, files[0].first.find('/'));
    return sh(setting + " kmp-judge run cases --json --solution mine/a/" + first + " " + options);
  }
  static std::string java(const std::string& head, const std::string& value) {
    return head + " { public static void main(String[] a) { System.out.println(" + value +
           "); } }\n";
  }
  const std::string go = "package main\nimport \"fmt\"\nfunc main() { fmt.Println(7) }\n";
};

TEST_F(LanguagesBuild, AProgramBringsWhatItsLanguageReadsAndNothingElse) {
  for (const Files& files : std::vector<Files>{
           {{"a.py", "from collections import Counter as C\nprint(7)"}, {"C.py", "oops("}},
           {{"a.py", "from lib import N  # N < 8\nprint(N)"},
            {"lib.py", "from pack.part import N"},
            {"pack/part.py", "from .deep import N"},
            {"pack/deep.py", "N = 7"}},
           {{"a.py", "N = 7\nif __name__ == '__main__': import lib"},
            {"lib.py", "import a\nprint(a.N)"}},
           {{"token.py", "import heapq, tokenize\nprint(7)"}, {"heapq.py", "oops("}},
           {{"a.py", "# also runs on python2\nprint(7)"}},
           {{"f/solve.py", "import aid\nprint(aid.main())"}, {"f/aid.py", "def main(): return 7"}},
           {{"a.c", "#include <stdio.h>\n#include \"part.c\"\nint main() { printf(\"%d\", n); }"},
            {"part.c", "#include \"../up here/n.h\""},
            {"../up here/n.h", "int n = 7;"}},
           {{"a.js", "console.log(require('../lib').n)"}, {"../lib.js", "exports.n = 7"}},
           {{"a.mjs", "import { n } from './lib.mjs'; console.log(n)"},
            {"lib.mjs", "export const n = 7"}},
           {{"a.rs", "mod lib; fn main() { println!(\"{}\", lib::N); }"},
            {"lib/mod.rs", "pub const N: &str = include_str!(\"n.txt\");"},
            {"lib/n.txt", "7"}},
           {{"m/main.go", "package main\nimport \"m/lib\"\nfunc main() { lib.Print() }"},
            {"m/go.mod", "module m\ngo 1.19\n"},
            {"m/lib/l.go", "package lib\nimport \"fmt\"\nfunc Print() { fmt.Println(7) }"}}})
    EXPECT_EQ(verdicts(run(files)), "AC") << files[0].second;
  EXPECT_THAT(run({{"a.py", "#!/usr/bin/env python2\nprint 7"}}).err, HasSubstr("Python 2"));
  EXPECT_THAT(run({{"f/a.py", "print(7)"}, {"f/b.py", "print(8)"}}).err,
              HasSubstr("call it main.py"));
}

TEST_F(LanguagesBuild, ImportsAreFoundHoweverTheSourceIsNamed) {
  const std::string c = "#include <stdio.h>\n#include <n.h>\nint main() { printf(\"%d\", N); }";
  for (const Files& files :
       std::vector<Files>{{{"a.rs", "mod b; fn main() { print!(\"{}\", b::N); }"},
                           {"b.rs", "pub const N: &str = include_str!(\"../n.txt\");"},
                           {"../n.txt", "7"}},
                          {{"a.js", "console.log(require('../b').n)"},
                           {"../b.js", "exports.n = require('./up/c')"},
                           {"../up/c.js", "module.exports = 7"}},
                          {{"a.c", c},
                           {"../lib/n.h", "#include \"deep/m.h\""},
                           {"../lib/deep/m.h", "#define N 7"}},
                          {{"a.py", "from b import N\nprint(N)"},
                           {"../lib/b.py", "from test import N"},
                           {"../lib/test.py", "N = 7"}}}) {
    sh("rm -rf mine; mkdir -p mine/lib; ln -sfn mine link");
    put_all(files, "mine/a/");
    for (const std::string folder : {"../mine/a/", "../link/lib/../a/"})
      EXPECT_EQ(verdicts(sh("cd cases; kmp-judge run . --json --include ../link/lib --solution " +
                            folder + files[0].first)),
                "AC")
          << folder << files[0].first;
  }
}

TEST_F(LanguagesBuild, AnImportThatIsNotFoundSaysHowToNameIt) {
  for (const auto& [files, advice] : std::map<Files, std::string>{
           {{{"a.c", "#include \"n.h\""}}, "--include"},
           {{{"a.cpp", "#include \"n.h\""}}, "--include"},
           {{{"a.py", "import mine"}}, "--include"},
           {{{"a.js", "require('.' + '/b')"}, {"b.js", ""}}, "plain string"},
           {{{"A.java", "import util.H;" + java("class A", "H.N")}, {"util/H.java", ""}},
            "their folder"},
           {{{"a.go", "package main\nfunc main() { f() }"}, {"b.go", ""}}, "their folder"}})
    EXPECT_THAT(run(files).out, HasSubstr(advice)) << files[0].first;
  EXPECT_THAT(run({{"a.go", "package main\nfunc main() { f() }"}}).out,
              Not(HasSubstr("their folder")));
  EXPECT_THAT(run({{"a.go", go}}, "--include cases").out,
              HasSubstr("--include is not used for Go"));
}

TEST_F(LanguagesBuild, JavaStartsByItsOwnRules) {
  EXPECT_EQ(verdicts(run({{"Main.java", java("class Brute", "7") + java("class Main", "8")}})),
            "WA");
  EXPECT_EQ(verdicts(run({{"x.java", java("class Brute", "8") + java("public class Mine", "7")}})),
            "AC");
  EXPECT_THAT(run({{"x.java", java("class A", "7") + java("class B", "8")}}).err,
              HasSubstr("A and B each have a main"));
  EXPECT_EQ(verdicts(run({{"x.java", "class A { int main; }"}})), "CE");
  EXPECT_EQ(verdicts(run({{"x.java", java("class A", "(new int[28000000])[7] + 7")}},
                         "--memory-limit 128 --time-limit 20")),
            "AC");
}

TEST_F(LanguagesBuild, APackagesDriverStartsTheProgram) {
  put_all({{"problem.yaml", ""},
           {"include/java/Main.java", java("public class Main", "Mine.N")},
           {"include/python3/__main__.py", "from mine import N\nprint(N)"},
           {"include/javascript/driver.js", "console.log(require('./mine').n)"}},
          "cases/");
  for (const auto& file : Files{{"Mine.java", "public class Mine { static int N = 7; }"},
                                {"mine.py", "N = 7"},
                                {"mine.js", "exports.n = 7"}})
    EXPECT_EQ(verdicts(run({file})), "AC") << file.first;
}

TEST_F(LanguagesBuild, APackagesDriverBeatsADemonstration) {
  put_all({{"problem.yaml", ""},
           {"include/java/Driver.java", java("class Driver", "Main.N")},
           {"include/python3/driver.py", "from main import N\nprint(N)"},
           {"include/javascript/driver.js", "console.log(require('./main').n)"}},
          "cases/");
  for (const auto& file :
       Files{{"Main.java",
              "public class Main { static int N = 8; public static void main(String[] a) { "
              "System.out.println(7); } }"},
             {"main.py", "N = 8\nif __name__ == '__main__': print(7)"},
             {"main.js", "exports.n = 8; if (require.main === module) console.log(7)"}})
    EXPECT_EQ(verdicts(run({file})), "WA") << file.first;
}

TEST_F(LanguagesBuild, VariablesThatChangeARunTimeStayOutAndOthersPass) {
  EXPECT_EQ(verdicts(run({{"a.py", "import os\nprint(7)\nos._exit(0)"}}, "", "PYTHONUNBUFFERED=1")),
            "WA");
  EXPECT_EQ(verdicts(run({{"a.py", "assert 0\nprint(7)"}}, "", "PYTHONOPTIMIZE=1")), "RE");
  EXPECT_EQ(verdicts(run({{"a.java", java("class A", "Integer.getInteger(\"n\", 8)")}}, "",
                         "JAVA_TOOL_OPTIONS=-Dn=7")),
            "WA");
  EXPECT_EQ(verdicts(run({{"a.js", "gc(); console.log(7)"}}, "", "NODE_OPTIONS=--expose-gc")),
            "RE");
  EXPECT_EQ(verdicts(run({{"a.py", "import os\nprint(os.environ['MINE'])"}}, "", "MINE=7")), "AC");
}

TEST_F(LanguagesBuild, ABuildKeepsToTheJudgesFoldersAndItsFailureIsNoCe) {
  EXPECT_EQ(verdicts(run({{"a.go", go}}, "", "HOME=/dev/null TMPDIR=/dev/null GOCACHE=off")), "AC");
  put("bin/gcc", "#!/bin/sh\necho 'no licence' >&2; exit 1\n");
  const Result broken =
      run({{"a.c", "int main() {}"}}, "", "chmod +x bin/gcc; PATH=$PWD/bin:$PATH");
  EXPECT_EQ(broken.code, 2);
  EXPECT_THAT(broken.err, HasSubstr("no licence"));
  put("own.yaml", "python3: {run: 'no-pypy {folder}/{main}'}");
  EXPECT_THAT(run({{"a.py", ""}}, "--languages own.yaml").err,
              testing::EndsWith("install no-pypy\n"));
}

TEST_F(LanguagesBuild, ABuildThatDoesNotSayWhatItReadsIsNotKept) {
  put("own.yaml", "c: {build: 'gcc -o program {sources} " + (here / "lib.c").string() + "'}");
  for (const auto& [number, verdict] : Files{{"7", "AC"}, {"8", "WA"}}) {
    put("lib.c", "int n = " + number + ";");
    EXPECT_EQ(verdicts(run(
                  {{"a.c", "#include <stdio.h>\nextern int n; int main() { printf(\"%d\", n); }"}},
                  "--languages own.yaml")),
              verdict);
  }
}

TEST_F(LanguagesBuild, ACompileErrorNamesItsCause) {
  for (const auto& [file, cause] : std::map<std::pair<std::string, std::string>, std::string>{
           {{"a.js", "import fs from 'fs';\nconst x = (;"}, "a.js:2"},
           {{"a.go", "package abc\nfunc main() {}"}, "package abc"},
           {{"a.rs", "compile_error!(\"only in Rust 2024\");"}, "--edition 2021"}}) {
    const Result result = run({file});
    EXPECT_EQ(verdicts(result), "CE");
    EXPECT_THAT(result.out, HasSubstr(cause));
  }
}

TEST_F(LanguagesBuild, NodeLosesNoOutputAtAnExit) {
  add_case("1", "", std::string(900000, 'x'));
  EXPECT_EQ(verdicts(run({{"a.js", "console.log('x'.repeat(900000)); process.exit(0);"}})), "AC");
}

TEST_F(LanguagesBuild, ACheckerThatDiesGivesNoVerdict) {
  for (const auto& [name, source] : Files{{"c.py", "oops()"},
                                          {"c", "#!/usr/bin/env python3\noops()"},
                                          {"c.js", "oops()"},
                                          {"c.java", java("class C", "a[9]")},
                                          {"c.go", "package main\nfunc main() { panic(1) }"}}) {
    fs::permissions(put(name, source), fs::perms::owner_all);
    const Result result = run({{"a.py", "print(7)"}}, "--checker " + name);
    EXPECT_EQ(result.code, 2) << name;
    EXPECT_THAT(result.err, HasSubstr(name + " crashed"));
  }
  put("talk.py", "input()");
  EXPECT_EQ(verdicts(run({{"a.py", "oops()"}}, "--interactor talk.py")), "RE");
}

TEST_F(LanguagesBuild, APythonGeneratorsSeedCanBeReplayed) {
  put("gen.py",
      "import random, sys\nrandom.seed(sys.argv[1])\na = list(range(9))\nrandom.shuffle(a)\n"
      "print(a, random.random(), random.randint(1, 10**30), random.choices('abc', k=5), "
      "random.gauss(0, 1))");
  put("logs.py",
      "line = input()\nprint(line, file=open('" + (here / "log").string() + "', 'a'))\nprint(1)");
  put("one.py", "print(1)");
  sh("kmp-judge stress --solution logs.py --reference one.py --generator gen.py --seed 5 --runs 2 "
     "--jobs 1");
  EXPECT_EQ(slurp(here / "log"), sh("python3 gen.py 5; python3 gen.py 6").out);
}

TEST_F(LanguagesBuild, APythonProgramIsNotPassedForItsClass) {
  add_case("1", "3\n", "6\n");
  const std::string solution =
      "class Solution:\n  def f(self, input):\n    n = input\n    return 2 * n\n";
  const auto wrong_main = [](const std::string& read) {
    return "if __name__ == '__main__': print(Solution().f(int(" + read + ")) + 1)";
  };
  for (const std::string& rest :
       {std::string("print(5)"), wrong_main("open('/dev/stdin').read()"),
        "from sys import stdin as s\n" + wrong_main("s.read()"), "I = input\n" + wrong_main("I()")})
    EXPECT_EQ(verdicts(run({{"a.py", solution + rest}})), "WA") << rest;
  EXPECT_EQ(verdicts(run({{"a.py", solution + "print(Solution().f(1))"}})), "AC");
}

TEST_F(LanguagesBuild, PythonsResultIsHeldToItsDeclaredType) {
  const auto returning = [&](const std::string& type, const std::string& value,
                             const std::string& answer, const std::string& options = "") {
    add_case("1", "1\n", answer);
    return verdicts(
        run({{"a.py", "class Solution:\n  def f(self, n)" + type + ": return " + value}}, options));
  };
  EXPECT_EQ(returning(" -> Optional[ListNode]", "ListNode(1)", "[1]"), "AC");
  EXPECT_EQ(returning(" -> Optional[ListNode]", "[1]", "[1]"), "RE");
  EXPECT_EQ(returning(" -> List[TreeNode]", "[ListNode(1)]", "[[1]]"), "RE");
  EXPECT_EQ(returning(" -> List[int]", "ListNode(1)", "[1]"), "RE");
  EXPECT_EQ(returning("", "[1]", "[1]", "--function 'ListNode* f(int n)'"), "RE");
  EXPECT_EQ(returning("", "1000001.0", "1000000"), "WA");
  EXPECT_EQ(returning("", "3.0000001", "3"), "WA");
  EXPECT_EQ(returning("", "1 / 3", "0.33333"), "AC");
  EXPECT_EQ(returning(" -> float", "3.0000001", "3"), "AC");
}

}  // namespace
