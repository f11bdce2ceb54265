// Turns pasted examples into cases.
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "session/trial.hpp"

namespace judge {
namespace {

// A larger pair of files is taken as a program wrote it: one case, of clean values.
constexpr std::uintmax_t kLargestTyped = 256 << 10;

void unbox(const fs::path& file, size_t arity, std::vector<leetcode::Example>& list) {
  const leetcode::Values all = list[0].arguments;
  if (arity == 0 || all.size() % arity != 0) {
    throw Error(
        "{} holds {} values, and the method takes {} at a time; add what is missing. A hidden "
        "argument, which the site "
        "uses itself, is not supported",
        shown(file), all.size(), arity);
  }
  list.assign(all.size() / arity, {});
  for (size_t i = 0; i < all.size(); ++i) list[i / arity].arguments.push_back(all[i]);
}

// None if the case is to be judged as it stands. The driver then says what is wrong with it, if
// anything.
leetcode::Examples examples_of(const Case& test) {
  if (test.examples) return leetcode::read_examples(test.input, "");
  if (test.input.empty() || test.answer.empty() ||
      fs::file_size(test.input) > static_cast<std::uintmax_t>(leetcode::kLargestCase))
    return {};
  const bool pasted = leetcode::looks_pasted(test.input);
  if (!pasted && fs::file_size(test.input) + fs::file_size(test.answer) > kLargestTyped) return {};
  try {
    return leetcode::read_examples(test.input, test.answer);
  } catch (const Error&) {
    if (pasted) throw;
    return {};
  }
}

Case written(Case test, const leetcode::Example& example, const fs::path& stem) {
  std::string input;
  for (const leetcode::Value& value : example.arguments) {
    input += value.text + "\n";
    if (!value.name.empty()) test.names.push_back(value.name);
  }
  const std::string answer = leetcode::line_of(example.answer);
  const bool clean = !test.examples && input == read_file(test.input, leetcode::kLargestCase) &&
                     answer == read_file(test.answer, leetcode::kLargestCase);
  if (clean) return test;
  test.examples = false;
  write_file(test.input = stem.string() + ".in", input);
  test.answer = example.answer.empty() ? "" : stem.string() + ".ans";
  if (!test.answer.empty()) write_file(test.answer, answer);
  return test;
}

}  // namespace

void split_examples(const leetcode::Signature& signature, Problem& problem, Cache& cache) {
  const fs::path folder = cache.stage();
  std::vector<Case> cases;
  for (const Case& test : problem.cases) {
    try {
      leetcode::Examples examples = examples_of(test);
      if (examples.boxed) unbox(test.input, signature.parameters.size(), examples.list);
      if (examples.list.empty()) cases.push_back(test);
      for (size_t i = 0; i < examples.list.size(); ++i) {
        cases.push_back(written(test, examples.list[i], folder / std::to_string(cases.size())));
        if (test.examples || examples.list.size() > 1)
          cases.back().name += fmt::format("/{}", i + 1);
      }
      append(problem.notes, examples.notes);
    } catch (const Error& fault) {
      problem.faults.emplace_back(fault.what());
    }
  }
  problem.cases = cases;
}

}  // namespace judge
