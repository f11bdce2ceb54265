#include <regex>

#include "check/compare.hpp"
#include "check/excerpt.hpp"
#include "support/sandbox.hpp"

namespace {

using namespace judge;

class Check : public Sandbox {
 protected:
  bool same(const std::string& answer, const std::string& output, const Rules& rules = {}) {
    return !first_difference(put("answer", answer), put("output", output), rules);
  }
};

TEST_F(Check, Tokens) {
  EXPECT_TRUE(same("1 2 \n", "\n1\r\n\t2"));
  EXPECT_TRUE(same("\n", ""));
  for (const char* output : {"12", "1", "1 2 3", "1 02", "1 2.0", ""})
    EXPECT_FALSE(same("1 2\n", output)) << output;
  EXPECT_FALSE(same("yes", "YES"));
  EXPECT_TRUE(same("yes", "YES", {.case_sensitive = false}));
  EXPECT_FALSE(same("1 2\n", "1 2 \n", {.space_sensitive = true}));
}

// Every pair of short texts, against Hydro's rules as they are worded.
TEST_F(Check, Lines) {
  Strings texts{""};
  for (size_t i = 0; texts[i].size() < 3; ++i) {
    for (const char byte : {'a', ' ', '\n', '\r'}) texts.push_back(texts[i] + byte);
  }
  const auto normal = [](std::string text, bool strict) {
    if (strict) std::erase(text, '\r');
    if (strict) return text.empty() || text.back() == '\n' ? text : text + "\n";
    text = std::regex_replace(text, std::regex("[ \r]+\n"), "\n");
    return text.erase(text.find_last_not_of(" \r\n") + 1);
  };
  for (size_t i = 0; i < texts.size(); ++i) put(std::to_string(i), texts[i]);
  for (const bool strict : {false, true}) {
    Strings normals;
    for (const std::string& text : texts) normals.push_back(normal(text, strict));
    for (size_t i = 0; i < texts.size(); ++i) {
      for (size_t j = 0; j < texts.size(); ++j)
        ASSERT_EQ(!first_different_line(here / std::to_string(i), here / std::to_string(j),
                                        {.space_sensitive = strict}),
                  normals[i] == normals[j])
            << testing::PrintToString(std::tuple(texts[i], texts[j], strict));
    }
  }
}

TEST_F(Check, TokensLongerThanAnyBuffer) {
  for (const size_t size : {4095, 4096, 4097, 65536, 200000}) {
    const std::string run(size, '1');
    EXPECT_TRUE(same(run + "1\n", " " + run + "1"));
    EXPECT_FALSE(same(run + "1\n", run + " 1"));
    EXPECT_FALSE(same(run + "1\n", run + "2", {.absolute = 5}));
  }
}

TEST_F(Check, Tolerances) {
  EXPECT_TRUE(same("0", "1e-4", {.absolute = 1e-3}));
  EXPECT_FALSE(same("0", "1e-4", {.relative = 1e-3}));
  EXPECT_TRUE(same("1000", "1000.5", {.absolute = 1e-3, .relative = 1e-3}));
  EXPECT_FALSE(same("1000", "1000.5", {.absolute = 1e-3}));
  for (const char* output : {"nan", "inf", "0x1", "1x", "1e999"})
    EXPECT_FALSE(same("1", output, {.relative = 1e9})) << output;
}

TEST_F(Check, AnExcerptIsCutAroundTheOffset) {
  const Excerpt part = excerpt(
      put("file", "1\n2\n" + std::string(500, 'a') + "X" + std::string(500, 'a') + "\n4\n5\n"), 504,
      1);
  EXPECT_EQ(part.line, 3);
  EXPECT_EQ(part.lines,
            (Strings{"...", "2", "..." + std::string(32, 'a') + "X" + std::string(31, 'a') + "...",
                     "4", "..."}));
}

}  // namespace
