// What the docs show is what the programs do.
#include <regex>

#include "base/strings.hpp"
#include "snippets/naive.hpp"
#include "support/judging.hpp"

namespace {

using Docs = Judging;
using Lines = std::vector<std::string>;

std::vector<fs::path> pages() {
  std::vector<fs::path> found = files_in(root() / "docs", ".md");
  for (const fs::path& page : files_in(root() / "problems", ".md")) found.push_back(page);
  found.insert(found.end(), {root() / "README.md", root() / "CHANGELOG.md"});
  return found;
}

Lines blocks(const fs::path& page, const std::string& language) {
  const std::string text = slurp(page), fence = "```" + language + "\n";
  Lines found;
  for (size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
    at += fence.size();
    found.push_back(text.substr(at, text.find("```", at) - at));
  }
  return found;
}

std::vector<Lines> matches(const fs::path& page, const std::string& pattern) {
  const std::string text = slurp(page);
  const std::regex expression(pattern);
  std::vector<Lines> found;
  for (std::sregex_iterator match(text.begin(), text.end(), expression);
       match != std::sregex_iterator(); ++match) {
    found.emplace_back(match->begin(), match->end());
  }
  return found;
}

std::string squeezed(const std::string& code) { return judge::join(judge::split(code), " "); }

const fs::path kGuide = "problems/leetcode-28/README.md";

TEST_F(Docs, ConsoleBlocksAreRealOutput) {
  int count = 0;
  for (const fs::path& page : pages()) {
    for (const std::string& block : blocks(page, "console")) {
      const size_t stop = block.find('\n');
      std::string expected;
      for (const std::string& line : judge::split(block.substr(stop), "\n")) {
        expected +=
            line == "..."
                ? "(.*\n)*"
                : std::regex_replace(line, std::regex(R"([.[\]()*+?^$|{}\\])"), "\\$&") + "\n+";
      }
      SCOPED_TRACE(page.string() + "\n" + block);
      const Result result = sh("cd \"$ROOT\"; " + block.substr(2, stop - 2));
      EXPECT_TRUE(std::regex_match(result.out, std::regex(expected))) << result;
      const std::string comment = fmt::format("<!-- exit code {} -->\n```console\n", result.code);
      EXPECT_TRUE(
          judge::contains(slurp(page), (result.code == 0 ? "\n\n```console\n" : comment) + block))
          << result;
      ++count;
    }
  }
  EXPECT_GT(count, 0);
}

TEST_F(Docs, CodeBlocksAreRealCode) {
  std::string sources;
  for (const fs::path& file : files_in(root() / "problems", ".cpp")) sources += slurp(file);
  for (const fs::path& file : files_in(root() / "judge/templates", ".cpp")) sources += slurp(file);
  for (const fs::path& file : files_in(root() / "snippets", ".hpp")) sources += slurp(file);
  sources = squeezed(sources);
  for (const fs::path& page : pages()) {
    for (const std::string& block : blocks(page, "cpp")) {
      if (const size_t claim = block.find("// prints "); claim != std::string::npos) {
        add_case("1", "", block.substr(claim + 10, block.find('\n', claim) - claim - 10));
        EXPECT_EQ(verdicts(block, "--std c++11"), "AC") << block;
      } else {
        EXPECT_TRUE(judge::contains(sources, squeezed(block))) << page << "\n" << block;
      }
    }
  }
}

TEST_F(Docs, TheGuidesSolutionIsAcceptedAsItStands) {
  const std::string solution = blocks(kGuide, "cpp").back();
  ASSERT_THAT(solution, testing::StartsWith("class Solution"));
  const Result result =
      sh("make -sC \"$ROOT\" judge P=leetcode-28 SRC=" + quote(put("my.cpp", solution)));
  EXPECT_EQ(result.code, 0) << result;
}

TEST_F(Docs, TheGuidesTableHoldsTheLongestBorders) {
  const auto rows = matches(kGuide, R"(\| (\d) \| `(\w+)` \| `?(\w*)`? ?\| (\d) \|)");
  EXPECT_EQ(rows.size(), 6U);
  for (const Lines& row : rows) {
    const int border = naive::borders(row[2]).back();
    EXPECT_EQ(row[3], row[2].substr(0, border));
    EXPECT_EQ(std::stoi(row[4]), border);
  }
}

using ProblemsInDocs = Docs;

TEST_F(ProblemsInDocs, EachMistakeFailsOnItsInputAsTheTableSays) {
  const auto rows =
      matches("docs/next-arrays.md",
              R"(\(\.\./(problems/[^/)]+)([^)]+)\) \| `(.+)` \| `(.+)` \| `(.+)` \|)");
  EXPECT_GE(rows.size(), 11U);
  for (const Lines& row : rows) {
    const std::string input = std::regex_replace(row[3], std::regex(" / "), "\n"), &gives = row[5];
    const auto verdict = [&](const std::string& file, const std::string& answer) {
      add_case("1", input, answer);
      return verdicts(sh("kmp-judge run --json --cases cases " + quote(root() / row[1]) +
                         " --solution " + quote(root() / (row[1] + file))));
    };
    const bool is_verdict = gives == "WA" || gives == "TLE" || gives == "RE";
    EXPECT_EQ(verdict("/generators/naive.cpp", row[4]), "AC") << row[0];
    EXPECT_EQ(verdict(row[2], is_verdict ? row[4] : gives), is_verdict ? gives : "AC") << row[0];
  }
}

TEST_F(Docs, AChinesePageKeepsStepWithItsTwin) {
  for (const std::string stem :
       {"problems/leetcode-28/README", "docs/next-arrays", "docs/functions"}) {
    const fs::path english = stem + ".md", chinese = stem + ".zh.md";
    EXPECT_EQ(blocks(chinese, "cpp"), blocks(english, "cpp"));
    EXPECT_EQ(blocks(chinese, "console").size(), blocks(english, "console").size());
    for (const char* part : {"\n## ", R"(\| \d \| `.*)", R"(\.cpp\) \| `.*)", R"(` \| `.*;` \|)"})
      EXPECT_EQ(matches(chinese, part), matches(english, part));
    EXPECT_THAT(slurp(english).substr(0, 300), HasSubstr("(" + chinese.filename().string() + ")"));
  }
}

TEST_F(Docs, TheChineseReadmeHasTheSameContent) {
  const fs::path english = "README.md", chinese = "docs/README.zh.md";
  EXPECT_EQ(blocks(chinese, "console"), blocks(english, "console"));
  for (const char* part :
       {"\n## ", "\n- ", R"(snippets/\w+\.hpp)", "\nmake [ -\"$-~]+", R"(\d+\.\d+|\d+ (s|MB)\b)"})
    EXPECT_EQ(matches(chinese, part), matches(english, part));
}

TEST_F(Docs, TheUsersPagesAreShort) {
  size_t words = 0;
  for (const fs::path& page : fs::directory_iterator("docs")) {
    if (page.extension() == ".md" && page.stem().extension() != ".zh")
      words += judge::split(slurp(page)).size();
  }
  EXPECT_THAT(words, testing::AllOf(testing::Gt(0U), testing::Le(8000U)));
}

TEST_F(Docs, NoModuleOfTheJudgeIncludesALaterOne) {
  Lines earlier;
  for (const Lines& row :
       matches("docs/reference/development.md", R"(\n\| `(\w+)/` \| [^|\n]+ \| [^|\n]*\|)")) {
    earlier.push_back(row[1]);
    for (const fs::path& file : fs::directory_iterator("judge/src/" + row[1])) {
      for (const Lines& include : matches(file, R"(\n#include "(\w+)/)"))
        EXPECT_THAT(earlier, testing::Contains(include[1])) << file;
    }
    EXPECT_TRUE(fs::is_directory("tests/judge/" + row[1]));
  }
  EXPECT_EQ(std::ssize(earlier), std::distance(fs::directory_iterator("judge/src"), {}));
}

TEST_F(Docs, OnlyTheModuleStudyKnowsAboutKmp) {
  const std::regex known(
      R"(KMP\b|\bShape\b|[Nn]extval|nextArray|findAll|SString|prefix function|next array|Role::table)");
  size_t in_study = 0;
  for (const char* extension : {".cpp", ".hpp"}) {
    for (const fs::path& file : files_in("judge/src", extension)) {
      // The help of the command may name it.
      const std::string text = std::regex_replace(slurp(file), std::regex("student's KMP"), "");
      const bool is_study = file.parent_path().filename() == "study";
      in_study += is_study && std::regex_search(text, known);
      EXPECT_TRUE(is_study || !std::regex_search(text, known)) << file;
    }
  }
  EXPECT_GT(in_study, 0U);
}

TEST_F(Docs, LinksLeadSomewhereAndTheReadmeListsEverything) {
  for (const fs::path& page : pages()) {
    for (const Lines& link : matches(page, R"((?:\]\(|src=")(?!https?:)([^)#"]+))")) {
      EXPECT_TRUE(fs::exists(page.parent_path() / link[1])) << page << " " << link[1];
    }
    for (const Lines& link : matches(page, R"(\]\(([\w./-]+\.md)#([a-z0-9_-]+)\))")) {
      Lines anchors;
      for (const Lines& heading : matches(page.parent_path() / link[1], "\n#+ (.*)"))
        anchors.push_back(judge::replaced(
            std::regex_replace(judge::lower_case(heading[1]), std::regex("[^a-z0-9_ -]"), ""), " ",
            "-"));
      EXPECT_THAT(anchors, testing::Contains(link[2])) << page;
    }
  }
  for (const auto& files : {files_in("snippets", ".hpp"), files_in("docs", ".md")}) {
    for (const fs::path& file : files) {
      if (file.stem().string().ends_with(".zh")) continue;
      EXPECT_THAT(slurp("README.md"), HasSubstr("(" + file.string() + ")"));
    }
  }
}

}  // namespace
