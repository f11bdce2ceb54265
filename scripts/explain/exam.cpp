#include "exam.hpp"

#include <algorithm>

namespace explain {

std::vector<ExamSearch> exam_searches(const Word& text, const Word& pattern, bool all) {
  std::vector<ExamSearch> searches;
  for (const auto& [name, key] : {std::pair("next", "shifted"), {"nextval", "nextval"}}) {
    const Table table = table_of(method_called(key), pattern);
    const Trace run = trace(method_called(key), text, pattern, all);
    ExamSearch search{name, {}, run.comparisons, 0, run.matches.empty() ? -1 : run.matches[0]};
    for (const Alignment& alignment : run.alignments) {
      if (alignment.end != Alignment::End::mismatch) continue;
      const int j = alignment.matched, i = alignment.start + j, slide = j - table[j];
      search.mismatches.push_back({i, j, table[j] < 0 ? i + 1 : i, alignment.kept, slide});
      search.longest_slide = std::max(search.longest_slide, slide);
    }
    searches.push_back(search);
  }
  return searches;
}

int longest_slide(const char* method, const Word& pattern) {
  int longest = 0, j = 0;
  for (const int entry : table_of(method_called(method), pattern))
    longest = std::max(longest, j++ - entry);
  return longest;
}

}  // namespace explain
