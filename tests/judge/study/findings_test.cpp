// What the report says about a function besides its verdict.
#include "support/study.hpp"

namespace {

TEST_F(Study, AFailureOnLongInputsAloneSaysSo) {
  const std::string small = right(replaced(first, "int t[m]; fill(p, t);", "int t[100];" + kTable));
  const Result result = study("my.c", small);
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, AllOf(HasSubstr("pattern)  right on every short input, but"),
                                HasSubstr("overflows an array of 100")));
  EXPECT_THAT(sh("kmp-judge study my.c --lang zh").out,
              AllOf(HasSubstr("只有 100 个元素"), Not(HasSubstr("behaviour"))));
  put("my.c",
      "int f(char* s, char* p) { assert(s[1]); return strstr(s, p) ? strstr(s, p) - s : -1; }");
  EXPECT_THAT(sh("kmp-judge study my.c --lang zh").out,
              AllOf(HasSubstr("断言失败"), Not(HasSubstr("assertion"))));
}

TEST_F(Study, AStructGetsOnlyWhatItCanHold) {
  const std::string search =
      R"(int Index(SString S, SString T) { int next[256], i = 1, j = 1; get_next(T, next);
    while (i <= S.length && j <= T.length) if (!j || S.ch[i] == T.ch[j]) ++i, ++j; else j = FALL;
    return j > T.length ? i - T.length : 0; })";
  for (const std::string most : {"255", "9"}) {
    const std::string start =
        "typedef struct { char ch[" + most + " + 1]; int length; } SString;\n" + right(kTextbook);
    const Result result = study("my.c", start + replaced(search, "FALL", "next[j]"));
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_THAT(result.out,
                HasSubstr("Index(text, pattern)      right up to " + most + " letters"));
    EXPECT_THAT(sh("kmp-judge run leetcode-28 my.c").out,
                AllOf(HasSubstr("PASS"), HasSubstr("up to " + most + " letters")));
    EXPECT_THAT(study("my.c", start + replaced(search, "FALL", "j > 1")).out,
                AllOf(HasSubstr("\"aab\" in \"aaab\" gives 0, not 2"),
                      HasSubstr("--convention textbook-next")));
  }
}

TEST_F(Study, APassSaysWhatWasLearned) {
  const std::string slow = "does not take linear time";
  EXPECT_THAT(run("next-array", "my.c", right(fill)).out, HasSubstr("in the prefix convention"));
  const std::string worst =
      "kmp-judge run leetcode-28 my.c --case near-miss --case short-near-miss";
  put("my.c", right(fill + first));
  EXPECT_THAT(sh(worst).out, AllOf(Not(HasSubstr(slow)), HasSubstr("PASS")));
  put("my.c",
      "int f(char* s, char* p) { for (int i = 0, j; s[i]; ++i) { for (j = 0; p[j] && s[i + j] == "
      "p[j];) ++j; if (!p[j]) return i; } return -1; }");
  EXPECT_THAT(sh(worst).out, AllOf(HasSubstr(slow), HasSubstr("aaa...a"), HasSubstr("PASS")));
  // To wait is not to work.
  put("my.c",
      "int usleep(unsigned);" +
          right(fill + replaced(first, "int t[m];", "int t[m]; if (n > 5000) usleep(30000);")));
  EXPECT_THAT(sh(worst).out, AllOf(Not(HasSubstr(slow)), HasSubstr("PASS")));
}

TEST_F(LanguagesStudy, AnEndlessLoopNamesItsLine) {
  const std::string in_c =
      "int* f(char* p) {\nstatic int t[9]; volatile int k = 0;\nwhile (p[1] == 'a') k = "
      "t[k];\nreturn t; }";
  for (const auto& [file, source] : Files{
           {"my.c", in_c},
           {"my.cpp", in_c},
           {"my.py", "def f(p):\n  t = [0] * len(p)\n  while p == 'aa': t[0] = 0\n  return t\n"}}) {
    put(file, source);
    EXPECT_THAT(sh("kmp-judge run next-array " + file +
                   " --function f --case small-inputs --time-limit 0.2")
                    .out,
                HasSubstr("does not end on this small input; it was running at " + file + ":3"));
  }
}

TEST_F(Study, ATypeOrAPrintThatIsInTheWayIsNamed) {
  EXPECT_THAT(
      run("next-array", "my.c", "void f(SString w, int* t) { t[1] = w[0]; }").out,
      AllOf(HasSubstr("the judge added `typedef struct"), HasSubstr("copy its definition")));
  EXPECT_THAT(
      run("next-array", "my.c",
          right(replaced(fill, "t[0] = 0;", "printf(\"%*d\", m == 1 ? 9999999 : 1, t[0] = 0);")))
          .out,
      HasSubstr("remove the print"));
  const auto slow = [&](const std::string& print) {
    put("my.c",
        right(replaced(fill, "t[0] = 0;", print + "for (volatile int i; m > 150;) i = t[0] = 0;")));
    return sh("kmp-judge run next-array my.c --case long-chains --time-limit 0.2").out;
  };
  EXPECT_THAT(slow("printf(\"%99999d\", 0);"),
              AllOf(HasSubstr("TLE"), HasSubstr("remove the print")));
  EXPECT_THAT(slow("puts(\"0\");"), AllOf(HasSubstr("TLE"), Not(HasSubstr("remove the print"))));
}

}  // namespace
