// What the Chinese postgraduate exam and its textbooks ask about a search.
#pragma once
#include "trace.hpp"

namespace explain {

// next and nextval from 1, and then from 0.
inline const std::vector<Method> kExamMethods{kMethods[4], kMethods[5], kMethods[1], kMethods[3]};

// Positions count from 0. The next comparison is at next_i and next_j.
struct Mismatch {
  int i, j, next_i, next_j, slide;

  bool operator==(const Mismatch&) const = default;
};

struct ExamSearch {
  const char* table;  // "next" or "nextval"
  std::vector<Mismatch> mismatches{};
  int comparisons = 0, longest_slide = 0, first_match = -1;
};

// With next, and then with nextval.
std::vector<ExamSearch> exam_searches(const Word& text, const Word& pattern, bool all);
// At any mismatch, whatever the text.
int longest_slide(const char* method, const Word& pattern);

}  // namespace explain
