// Breaks a file that a build has read, after the program has been cached.
#include "base/strings.hpp"
#include "tamper/tampering.hpp"

namespace {

// Exactly one file holds the answer, 77. In `command`, $RUN judges what follows it.
struct Project {
  std::string command;
  Files files;
};

const std::string kPrintsN = program("printf(\"%d\", N);");

const std::vector<Project> kProjectsInCpp{
    {"$RUN a.cpp",
     {{"a.cpp", "#include \"../up/n.h\"\n" + kPrintsN}, {"../up/n.h", "#define N 77"}}},
    {"$RUN a.cpp --include lib",
     {{"a.cpp", "#include <n.h>\n" + kPrintsN}, {"lib/n.h", "#define N 77"}}},
    {"CPLUS_INCLUDE_PATH=lib $RUN a.cpp",
     {{"a.cpp", "#include <n.h>\n" + kPrintsN}, {"lib/n.h", "#define N 77"}}},
    {"$RUN a.cpp --cxx 'g++ -include n.h'", {{"a.cpp", kPrintsN}, {"n.h", "#define N 77"}}},
    {"$RUN a.cpp --cxx 'g++ lib.cpp'",
     {{"a.cpp", "extern int N;\n" + kPrintsN}, {"lib.cpp", "int N = 77;"}}},
    {"$RUN a.cpp --cxx 'g++ -O1 @flags'", {{"a.cpp", kPrintsN}, {"flags", "-DN=77"}}},
    {"CPATH=lib $RUN f",
     {{"f/a.cpp", "#include <n.h>\nint N = M;"},
      {"f/b.cpp", "extern int N;\n" + kPrintsN},
      {"lib/n.h", "#define M 77"}}},
    {"$RUN a.cpp",
     {{"a.cpp", "#include \"n.h\"\n" + kPrintsN},
      {"n.h", "#define N 7##7"},
      {"p/problem.yaml", ""},
      {"p/include/cpp/n.h", "#define N 77"}}}};

const std::vector<Project> kProjectsInOthers{
    {"$RUN a.c", {{"a.c", "#include \"n.c\"\n" + kPrintsN}, {"n.c", "int N = 77;"}}},
    {"CPATH=$PWD/../lib $RUN a.c",
     {{"a.c", "#include <n.h>\n" + kPrintsN}, {"../lib/n.h", "#define N 77"}}},
    {"$RUN a.py",
     {{"a.py", "import b\nprint(b.N)"}, {"b.py", "from c import N"}, {"c.py", "N = 77"}}},
    {"PYTHONPATH=$PWD/../lib $RUN a.py",
     {{"a.py", "from b import N\nprint(N)"}, {"../lib/b.py", "N = 77"}}},
    {"$RUN a.js", {{"a.js", "console.log(require('./n.json'))"}, {"n.json", "77"}}},
    {"$RUN f",
     {{"f/Main.java",
       "class Main { public static void main(String[] a) { System.out.println(p.B.N); } }"},
      {"f/p/B.java", "package p; public class B { public static final int N = 77; }"}}},
    {"$RUN f",
     {{"f/go.mod", "module f\nrequire lib v0.0.0\nreplace lib => HERE/../lib\n"},
      {"f/a.go", "package main\nimport (\"fmt\"; \"lib\")\nfunc main() { fmt.Println(lib.N) }"},
      {"../lib/go.mod", "module lib\n"},
      {"../lib/n.go", "package lib\nconst N = 77"}}},
    {"$RUN a.rs",
     {{"a.rs", "fn main() { print!(\"{}\", include_str!(\"HERE/../n.txt\")); }"},
      {"../n.txt", "77"}}},
    {"N=$(cat n) $RUN a.rs",
     {{"a.rs", "fn main() { print!(\"{}\", env!(\"N\")); }"}, {"n", "77"}}}};

class Sources : public Tampering, public testing::WithParamInterface<bool> {};

TEST_P(Sources, ABrokenFileThatTheBuildRead) {
  for (const auto& [command, files] : GetParam() ? kProjectsInOthers : kProjectsInCpp) {
    SCOPED_TRACE(command);
    sh("rm -rf top");
    put_all({{"p/1.in", ""}, {"p/1.out", "77\n"}}, "top/work/");
    for (const auto& [name, text] : files)
      put("top/work/" + name, judge::replaced(text, "HERE", (here / "top/work").string()));
    const std::string run = "cd top/work; RUN='kmp-judge run p --solution'; " + command;
    expect_pass(sh(run));
    for (const auto& [name, text] : files) {
      if (!judge::contains(text, "77")) continue;
      // The size stays, and so may the time of the last change.
      const fs::path file = here / "top/work" / name;
      const auto changed = fs::last_write_time(file);
      put("top/work/" + name, judge::replaced(text, "77", std::to_string(10 + below(60))));
      if (below(2)) fs::last_write_time(file, changed);
    }
    expect_caught(sh(run), "WA");
  }
}

// `command` builds the right source in f/, as its user did before the last edit.
const std::vector<Project> kStaleInCpp{
    {"g++ a.cpp -o run", {{"a.cpp", program("puts(\"77\");")}}},
    {"g++ a.cpp -o build; cp build run", {{"a.cpp", program("puts(\"77\");")}}},
    {"g++ a.cpp", {{"a.cpp", program("puts(\"77\");")}, {"run", "exec $(dirname $0)/a.out"}}},
    {"sh build",
     {{"a.cpp", program("puts(\"77\");")},
      {"build", "test -f a.o || g++ -c a.cpp; g++ a.o -o run"}}}};

const std::string kJava = " { public static void main(String[] a) { System.out.println(77); } }";
const std::vector<Project> kStaleInOthers{
    {"sed s/A/Main/ A.java >../Main.java; javac -d . ../Main.java",
     {{"A.java", "public class A" + kJava}}},
    {"javac A.java; jar cfe a.jar A A.class",
     {{"A.java", "class A" + kJava}, {"run", "exec java -jar $(dirname $0)/a.jar"}}},
    {"gcc -O2 -std=gnu17 -DONLINE_JUDGE n.h",
     {{"a.c", "#include \"n.h\"\n" + kPrintsN}, {"n.h", "#define N 77"}}},
    {"rustc a.rs -o run", {{"a.rs", "fn main() { print!(\"77\"); }"}}}};

TEST_P(Sources, AnOldBuildBesideABrokenSource) {
  put_all({{"p/1.in", ""}, {"p/1.out", "77\n"}});
  for (const auto& [command, files] : GetParam() ? kStaleInOthers : kStaleInCpp) {
    SCOPED_TRACE(command);
    sh("rm -rf f");
    put_all(files, "f/");
    ASSERT_EQ(sh("set -e; cd f; " + command).code, 0);
    const bool can_build = files.back().first != "run";
    if (can_build) expect_pass(sh("kmp-judge run p --solution f"));
    for (const auto& [name, text] : files) put("f/" + name, judge::replaced(text, "77", "78"));
    const Result result = sh("kmp-judge run p --solution f");
    EXPECT_THAT(result.out, testing::AllOf(HasSubstr(can_build ? "WA on 1" : "RE on 1"),
                                           HasSubstr("left out f/")));
  }
}

INSTANTIATE_TEST_SUITE_P(Tamper, Sources, testing::Values(false));
INSTANTIATE_TEST_SUITE_P(LanguagesTamper, Sources, testing::Values(true));

}  // namespace
