#include "leetcode/cases.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// A larger pair of files is taken as a program wrote it: one case, of clean values.
constexpr std::uintmax_t kLargestTyped = 256 << 10;

void unbox(const fs::path& file, size_t arity, std::vector<Example>& list) {
  const Literals all = list[0].arguments;
  if (arity == 0 || all.size() % arity != 0) {
    throw Error(
        "{} holds {} values, and the method takes {} at a time; add what is missing. A hidden "
        "argument, which LeetCode uses itself, is not supported",
        shown(file), all.size(), arity);
  }
  list.assign(all.size() / arity, {});
  for (size_t i = 0; i < all.size(); ++i) list[i / arity].arguments.push_back(all[i]);
}

// None if the case is to be judged as it stands. Judging it then says what is wrong with it.
Examples examples_of(const Case& test) {
  if (test.examples) return read_examples(test.input, "", test.encoding);
  if (test.input.empty() || test.answer.empty() ||
      fs::file_size(test.input) > static_cast<std::uintmax_t>(kLargestCase))
    return {};
  const bool pasted = looks_pasted(test.input, test.encoding);
  if (!pasted && fs::file_size(test.input) + fs::file_size(test.answer) > kLargestTyped) return {};
  try {
    return read_examples(test.input, test.answer, test.encoding);
  } catch (const Error&) {
    if (pasted) throw;
    return {};
  }
}

Case written(Case test, const Example& example, const fs::path& stem) {
  std::string input;
  for (const Literal& value : example.arguments) {
    input += value.text + "\n";
    if (!value.name.empty()) test.names.push_back(value.name);
  }
  const std::string answer = line_of(example.answer);
  const bool clean = !test.examples && input == read_file(test.input, kLargestCase) &&
                     answer == read_file(test.answer, kLargestCase);
  if (clean) return test;
  test.examples = false;
  test.encoding.clear();
  write_file(test.input = stem.string() + ".in", input);
  test.answer = example.answer.empty() ? "" : stem.string() + ".ans";
  if (!test.answer.empty()) write_file(test.answer, answer);
  return test;
}

}  // namespace

Examples sample_of(const std::vector<Case>& cases) {
  if (cases.empty()) return {};
  const auto small = std::find_if(cases.begin(), cases.end(), [](const Case& each) {
    return each.examples || fs::file_size(each.input) <= kLargestTyped;
  });
  if (small == cases.end() && Reader(cases[0].input).peek() != '[') return {};
  const Case& first = small == cases.end() ? cases[0] : *small;
  Examples sample;
  try {
    sample = read_examples(first.input, first.answer, first.encoding);
    sample.boxed &= first.examples;
  } catch (const Error&) {
    sample.pasted = first.examples;  // judging the case says what is wrong with it
  }
  return sample;
}

std::vector<Case> split_examples(const std::vector<Case>& given, size_t arity, Cache& cache,
                                 Strings& read, Remarks& remarks) {
  const fs::path folder = cache.stage();
  std::vector<Case> cases;
  for (const Case& test : given) {
    try {
      Examples examples = examples_of(test);
      if (examples.boxed) unbox(test.input, arity, examples.list);
      if (examples.list.empty()) cases.push_back(test);
      for (size_t i = 0; i < examples.list.size(); ++i) {
        cases.push_back(written(test, examples.list[i], folder / std::to_string(cases.size())));
        if (test.examples || examples.list.size() > 1)
          cases.back().name += fmt::format("/{}", i + 1);
      }
      if (const size_t count = examples.list.size(); test.examples || examples.pasted || count > 1)
        read.push_back(
            fmt::format("{} example{} from {}", count, count == 1 ? "" : "s", shown(test.input)));
      remarks.add(examples.remarks);
    } catch (const Error& fault) {
      remarks.fault(fault.what());
    }
  }
  return cases;
}

}  // namespace judge::leetcode
