// Examples as they are copied from the statement, the result panel, the test-case box or leetgo.
#pragma once
#include "base/remarks.hpp"
#include "leetcode/literals.hpp"

namespace judge::leetcode {

constexpr std::int64_t kLargestCase = 64 << 20;

struct Example {
  Literals arguments, answer;  // the answer is empty if there is none
};

struct Examples {
  std::vector<Example> list;
  bool pasted = false;  // with labels or names, which no program with its own main would read
  bool boxed =
      false;  // bare values with no answers: one example here, to be cut by the method's arguments
  Remarks remarks;
};

// `answers` is a second file, or empty. Throws at the first line that cannot be read.
Examples read_examples(const fs::path& inputs, const fs::path& answers,
                       const std::string& encoding = "");

// Whether the file starts as a statement or a panel does, rather than with a bare value.
bool looks_pasted(const fs::path& file, const std::string& encoding);

// The class that a design problem's example constructs, or nothing.
std::string designed_class(const Example& example);

}  // namespace judge::leetcode
