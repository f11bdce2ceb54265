#include "load/layouts.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

// In a pattern, * and % stand for any text and # for digits. Letter case does not count.
struct Layout {
  const char *input, *answers;  // the first answer that exists is taken
  const char* name;             // of the case
};

constexpr Layout kLayouts[] = {{"*.in", "*.ans *.out", "*"},             // most judges; CP Editor
                               {"in/*.in", "out/*.ans out/*.out", "*"},  // Library Checker
                               {"in/*.txt", "out/*.txt", "*"},           // AtCoder
                               {"in/*", "out/*", "*"},                   //
                               {"input/input*.txt", "output/output*.txt", "*"},    // HackerRank
                               {"*_input#.txt", "*_output#.txt", "*_#"},           // competitest
                               {"input#.txt", "output#.txt", "#"},                 // Hydro
                               {"input*.in", "output*.ans output*.out", "*"},      //
                               {"*input%.in", "*output%.ans *output%.out", "*%"},  //
                               {"in#.txt", "ans#.txt out#.txt", "#"},              // cf-tool
                               {"I.#", "O.#", "#"},                                // USACO
                               {"*.in.txt", "*.ans.txt *.out.txt", "*"},           // Notepad
                               {"*.in.%", "*.out.%", "*.%"},                       // COCI
                               {"#", "#.a", "#"}};                                 // Polygon

using Parts = std::map<char, std::string>;

bool match(std::string_view pattern, std::string_view text, Parts& parts) {
  for (; !pattern.empty() && !contains("*%#", pattern.substr(0, 1));
       pattern.remove_prefix(1), text.remove_prefix(1)) {
    if (text.empty() ||
        std::tolower(pattern[0]) != std::tolower(static_cast<unsigned char>(text[0])))
      return false;
  }
  if (pattern.empty()) return text.empty();
  const size_t most = std::min(
      pattern[0] == '#' ? text.find_first_not_of("0123456789") : text.find('/'), text.size());
  for (size_t size = most; size > 0; --size) {
    if (!match(pattern.substr(1), text.substr(size), parts)) continue;
    parts[pattern[0]] = text.substr(0, size);
    return true;
  }
  return false;
}

// The case that the file is part of, if it fits the pattern.
std::optional<std::string> case_name(const std::string& path, std::string_view pattern,
                                     const Layout& layout) {
  size_t start = path.rfind('/') + 1;
  if (contains(pattern, "/")) start = start > 1 ? path.rfind('/', start - 2) + 1 : 0;
  Parts parts;
  if (!match(pattern, std::string_view(path).substr(start), parts)) return {};
  std::string name = path.substr(0, start);
  for (const char sign : std::string_view(layout.name))
    name += parts.contains(sign) ? parts[sign] : std::string(1, sign);
  return name;
}

Pair pair_of(const std::string& name, const Layout& layout, const fs::path& input,
             const fs::path& answer) {
  Pair pair{name,  replaced(replaced(replaced(layout.input, "*", "NAME"), "#", "N"), "%", "N"),
            input, answer,
            "",    ""};
  const std::string last = fs::path(name).filename();
  if (Parts parts; match("*_#", last, parts)) pair.owner = parts['*'];
  if (Parts parts; contains(layout.name, "%") && match("*.#%", last, parts) &&
                   std::isalpha(static_cast<unsigned char>(parts['%'][0])))
    pair.group = parts['#'];
  return pair;
}

// Gives A.in the answer a.out, if neither has a partner yet and no third file has that name.
void pair_in_any_letter_case(std::vector<Pair>& pairs, std::map<std::string, fs::path> answers) {
  std::map<std::string, std::vector<Pair*>> inputs;
  for (Pair& pair : pairs) {
    answers.erase(pair.name);
    if (pair.answer.empty()) inputs[lower_case(pair.name)].push_back(&pair);
  }
  for (const auto& [name, file] : answers) {
    for (Pair* pair : inputs[lower_case(name)]) pair->rivals.push_back(file);
  }
  for (const auto& [name, same] : inputs) {
    if (same.size() == 1 && same[0]->rivals.size() == 1)
      same[0]->answer = std::exchange(same[0]->rivals, {})[0];
  }
}

}  // namespace

bool is_compressed(const fs::path& file) {
  return is_among(extension_of(file), ".zip .kpp .gz .xz .bz2 .zst .lz4 .lzma .7z .rar .tar .tgz");
}

bool looks_like_case(const fs::path& file) {
  const std::string name = lower_case(file.filename()), extension = extension_of(file);
  const char* signs = "in inp input ans answer out output exp expected";
  const Strings words = split(name, "0123456789._- ()");
  const bool plain = split(extension, ".0123456789").empty() || is_among(extension, ".txt .dat");
  if (is_among(extension, ".sol .a .ok .testcases") || is_compressed(file) ||
      is_among(join(split(extension, ".0123456789"), ""), signs))
    return true;
  if (contains(name, ".in.") || contains(name, ".out.") ||
      is_among(lower_case(file.parent_path().filename()), signs))
    return true;
  return plain && (words.empty() || words == Strings{"txt"} ||
                   std::any_of(words.begin(), words.end(), [&](const std::string& word) {
                     return is_among(word, signs) ||
                            is_among(word,
                                     "i o test tests testcase testcases case cases sample samples "
                                     "example examples q query 输入 输出 答案 样例 测试");
                   }));
}

bool is_scratch_name(const fs::path& file) {
  const std::string name = lower_case(file.filename());
  return name.find_first_of("0123456789") == name.npos &&
         std::ranges::none_of(split(name, "._- ()"), [](const std::string& word) {
           return is_among(word,
                           "tests testcase testcases cases samples examples ans answer expected");
         });
}

std::vector<Pair> pair_up(const std::vector<fs::path>& files, bool answers_optional) {
  std::vector<Pair> pairs;
  std::set<std::string> taken;
  std::vector<Pair> unanswered;
  for (const Layout& layout : kLayouts) {
    std::map<std::string, fs::path> answers;
    for (const std::string& pattern : split(layout.answers)) {
      for (const fs::path& file : files) {
        if (const auto name = case_name(file, pattern, layout); name && !taken.contains(file))
          answers.emplace(*name, file);
      }
    }
    std::vector<Pair> found;
    for (const fs::path& file : files) {
      if (const auto name = case_name(file, layout.input, layout); name && !taken.contains(file))
        found.push_back(
            pair_of(*name, layout, file, answers.contains(*name) ? answers[*name] : ""));
    }
    pair_in_any_letter_case(found, answers);
    // Only .in says by itself that a file is an input. Other names do so in company.
    const bool certain = &layout == kLayouts || std::ranges::any_of(found, [](const Pair& pair) {
      return !pair.answer.empty() || !pair.rivals.empty();
    });
    for (const Pair& pair : found) {
      const bool bare_number = pair.layout == "N" && pair.input.parent_path().filename() != "tests";
      if (!pair.answer.empty()) {
        pairs.push_back(pair);
        taken.insert({pair.input, pair.answer});
      } else if (certain || (answers_optional && !bare_number)) {
        unanswered.push_back(pair);
      }
    }
  }
  for (const Pair& pair : unanswered) {
    if (taken.insert(pair.input).second) pairs.push_back(pair);
  }
  return pairs;
}

}  // namespace judge
