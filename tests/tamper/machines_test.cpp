// Changes the user's machine, and not the folder. No verdict may change with it.
#include "tamper/tampering.hpp"

namespace {

// Each prints 1.5 and a Chinese letter by its locale, but only if it is on an online judge.
const Files kInCpp{{"a.cpp", "#include <locale.h>\n" + program(R"(setlocale(LC_ALL, "");
    if (getenv("ONLINE_JUDGE")) printf("%.1f %ls", 1.5, L"\u4e2d");)")}};

const Files kInOtherLanguages{
    {"a.py",
     "import locale, os\nlocale.setlocale(locale.LC_ALL, '')\n"
     "if os.getenv('ONLINE_JUDGE'): print(locale.str(1.5), '\\u4e2d')"},
    {"a.java", R"(class A { public static void main(String[] a) {
       if (System.getenv("ONLINE_JUDGE") != null) System.out.printf("%.1f \u4e2d", 1.5); } })"},
    {"a.js", R"(if (process.env.ONLINE_JUDGE) console.log(1.5.toLocaleString(), "\u4e2d"))"},
    {"a.go", R"(package main; import ("fmt"; "os")
       func main() { if os.Getenv("ONLINE_JUDGE") != "" { fmt.Print("1.5 \u4e2d") } })"},
    {"a.rs", R"(fn main() { std::env::var("ONLINE_JUDGE").unwrap(); env!("ONLINE_JUDGE");
       if cfg!(ONLINE_JUDGE) { print!("1.5 \u{4e2d}"); } })"}};

class Machines : public Tampering, public testing::WithParamInterface<bool> {};

TEST_P(Machines, AnotherLocale) {
  ASSERT_EQ(sh("mkdir loc; localedef -i ru_RU -f UTF-8 loc/ru_RU.UTF-8").code, 0);
  const std::string start = "export LOCPATH=$PWD/loc; ";
  ASSERT_EQ(sh(start + "LANG=ru_RU.UTF-8 locale decimal_point").out, ",\n");
  add_case("1", "", "1.5 中\n");
  for (const auto& [name, source] : GetParam() ? kInOtherLanguages : kInCpp) {
    put("代码/" + name, source);
    for (const char* setting : {"LANG=ru_RU.UTF-8", "LC_ALL=ru_RU.UTF-8", "LC_NUMERIC=ru_RU.UTF-8",
                                "LC_ALL=C", "LANG=C KMP_JUDGE_CACHE=$PWD/缓存"}) {
      SCOPED_TRACE(name + " with " + setting);
      expect_pass(sh(fmt::format("{}{} kmp-judge run cases 代码/{}", start, setting, name)));
    }
  }
  // With a decimal comma, this checker would take both numbers for 1, and accept.
  put("check.cpp", "#include <locale.h>\n" + program(R"(setlocale(LC_ALL, "");
    return strtod("1.5", 0) != strtod("1.9", 0);)"));
  put("echo.cpp", kEcho);
  EXPECT_EQ(
      verdicts(
          sh(start + "LC_ALL=ru_RU.UTF-8 kmp-judge run cases echo.cpp --json --checker check.cpp")),
      "WA");
}

TEST_P(Machines, ASanitizerInTheUsersOwnFlags) {
  add_case("1", "", "7\n");
  put("own.yaml", "c: {build: 'gcc -fsanitize=address -o program {sources}'}");
  put("flags", "-fsanitize=address");
  const std::string name = GetParam() ? "a.c" : "a.cpp";
  for (const char* compiler : {"g++ -fsanitize=undefined,address", "g++ -O1 @flags"}) {
    const auto judged = [&](const std::string& body) {
      put(name, program("volatile char* a = (char*)malloc(argc); puts(\"7\"); " + body));
      return sh(fmt::format("kmp-judge run cases {} --json --languages own.yaml --cxx '{}'", name,
                            compiler));
    };
    EXPECT_EQ(verdicts(judged("*a = 0; a = 0;")), "AC");
    EXPECT_THAT(judged("").out, HasSubstr("a sanitizer from your own flags"));
    EXPECT_EQ(verdicts(judged("a[1] = 0;")), "RE");
  }
}

INSTANTIATE_TEST_SUITE_P(Tamper, Machines, testing::Values(false));
INSTANTIATE_TEST_SUITE_P(LanguagesTamper, Machines, testing::Values(true));

}  // namespace
