#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

using Zips = Judging;

TEST_F(Zips, AZipWorksWhereAFolderDoes) {
  zip({{"wrap/\xD6\xD0.in", "1"},
       {"wrap/\xD6\xD0.out", "1"},
       {"wrap\\sub\\2.in", "1"},
       {"wrap\\sub\\2.out", "2"},
       {"__MACOSX/wrap/._2.in", ""}});
  put("my.cpp", kEcho);
  const auto list = entries(sh("kmp-judge run my.zip --solution my.cpp --json"));
  ASSERT_EQ(list.size(), 2U);
  EXPECT_EQ(list[0].name + list[0].verdict + list[1].name + list[1].verdict,
            "sub/2WA\uFFFD\uFFFDAC");
  EXPECT_THAT(sh("kmp-judge run my.zip my.cpp").out,
              HasSubstr("rerun: kmp-judge run my.zip --solution my.cpp --case sub/2"));
  EXPECT_EQ(verdicts(sh("kmp-judge run --cases my.zip --solution my.cpp --json")), "WA AC");
  EXPECT_EQ(sh("ls").out, "my.cpp\nmy.zip\n");
}

TEST_F(Zips, AnUnsafeOrBrokenZipIsRefused) {
  put("my.cpp", kEcho);
  const auto refusal = [&] { return sh("KMP_JUDGE_CACHE=cache kmp-judge run my.zip my.cpp").err; };
  Files many;
  for (int i = 0; i <= 20000; ++i) many.emplace_back(std::to_string(i), "");
  for (const auto& [cause, files] : std::map<std::string, Files>{
           {"'../../../escaped' would land outside", {{"../../../escaped", ""}}},
           {"would land outside", {{(here / "escaped").string(), ""}}},
           {"is a link", {{"1.in", "->" + (here / "my.cpp").string()}}},
           {"appears twice", {{"1.in", "a"}, {"./1.in", "b"}}},
           {"over 20000 entries", many}}) {
    zip(files);
    EXPECT_THAT(refusal(), HasSubstr(cause));
  }
  EXPECT_FALSE(fs::exists(here / "escaped"));
  zip({{"1.in", "a"}});
  std::string bytes = slurp(here / "my.zip");
  for (const size_t at : {size_t{22}, bytes.find("PK\1\2") + 24})
    bytes[at + 3] = '\xF0';  // its stated size
  put("my.zip", bytes);
  EXPECT_THAT(refusal(), HasSubstr("over 2048 MiB"));
  put("my.zip", bytes.substr(0, 40));
  EXPECT_THAT(refusal(), HasSubstr("not a complete zip"));
}

TEST_F(Zips, AKppIsAZipAndAnUnknownCompressionSaysToUnpack) {
  zip({{"t/data/secret/1.in", "7"},
       {"t/data/secret/1.ans", "7"},
       {"t/submissions/accepted/a.cpp", kEcho}});
  EXPECT_EQ(verdicts(sh("cp my.zip t.kpp; kmp-judge run t.kpp --json")), "AC");
  std::string bytes = slurp(here / "my.zip");
  for (const size_t at : {size_t{8}, bytes.find("PK\1\2") + 10}) bytes[at] = 9;  // Deflate64
  put("my.zip", bytes);
  EXPECT_THAT(sh("kmp-judge run my.zip").err, HasSubstr("unpack it yourself"));
}

TEST_F(Zips, ChineseNamesNeedNoLocaleCalledCUtf8) {
  // As on macOS, only the other name is known.
  put("locales.c", R"(#define _GNU_SOURCE
    #include <dlfcn.h>
    #include <locale.h>
    #include <string.h>
    locale_t newlocale(int mask, const char* name, locale_t base) {
      locale_t (*real)(int, const char*, locale_t) = dlsym(RTLD_NEXT, "newlocale");
      if (!strcmp(name, "C.UTF-8")) return 0;
      return real(mask, strcmp(name, "en_US.UTF-8") ? name : "C.UTF-8", base);
    })");
  zip({{"##1.in", "1"}, {"##1.out", "1"}});
  put("my.cpp", kEcho);
  // The names become Chinese, and get the flag that says that they are UTF-8.
  std::string bytes = judge::replaced(slurp(here / "my.zip"), "##1", "中");
  for (const auto& [signature, flags] : {std::pair("PK\3\4", 7), {"PK\1\2", 9}}) {
    for (size_t at = 0; (at = bytes.find(signature, at)) != bytes.npos; ++at)
      bytes[at + flags] |= 8;
  }
  put("my.zip", bytes);
  const auto list =
      entries(sh("gcc -shared -fPIC locales.c -o locales.so && LD_PRELOAD=$PWD/locales.so "
                 "KMP_JUDGE_CACHE=cache kmp-judge run my.zip my.cpp --json"));
  ASSERT_EQ(list.size(), 1U);
  EXPECT_EQ(list[0].name + list[0].verdict, "中AC");
}

}  // namespace
