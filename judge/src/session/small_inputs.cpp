#include "session/small_inputs.hpp"

#include <algorithm>

#include "base/packed.hpp"
#include "base/strings.hpp"
#include "session/choose.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestList = 16 * kMiB;
constexpr size_t kMostTraits = 64;
constexpr size_t kMostForProgram = 200;
constexpr const char* kLineEnd = "\f";  // in a program's answer, which is kept as one line

}  // namespace

SmallInputs::SmallInputs(const LoadedProblem& loaded, bool for_program, Resources& resources)
    : plan_(loaded.plan), cache_(&resources.cache), for_program_(for_program) {
  const Problem& problem = loaded.problem;
  if (problem.generator("naive").empty())
    throw Error("{} has no answers; add naive.cpp beside it", shown(problem.generator("every")));
  BuildRules rules = problem.build_rules;
  rules.many_runs = rules.precompiles = false;
  const Program generator = resources.builder.build(problem.generator("every"), Use::helper, rules);
  const BuiltSolution reference =
      build_solution(resources.builder.gather(problem.generator("naive"), Use::reference, rules),
                     loaded, plan_->cases, resources);
  const std::string key =
      digest({for_program ? "first inputs" : "list", digest(generator.arguments),
              digest(reference.program.arguments),
              plan_->model.rules.absolute || plan_->model.rules.relative ? "all digits" : ""});
  const fs::path folder = cache_->stage();
  std::optional<fs::path> entry = cache_->find(key);
  if (entry) {
    read_list(unpack(*entry, "list", folder), generator.name);
  } else {
    Command command = generator.command(kToolLimits);
    command.output = folder / "list";
    run_helper(generator, command, "listing the small inputs", resources);
    read_list(command.output, generator.name);
    solve_all(reference, folder / "answers", resources);
    const fs::path packed = cache_->stage();
    for (const char* file : {"list", "answers"}) pack(folder / file, packed);
    entry = cache_->commit(packed, key);
  }
  list_.answers = split(read_file(unpack(*entry, "answers", folder), 4 * kLargestList), "\n");
  if (list_.answers.size() != size())
    throw Error(
        "{} gave {} answers for {} small inputs; it must be a class Solution, or print a line for "
        "each",
        reference.program.name, list_.answers.size(), size());
}

void SmallInputs::solve_all(const BuiltSolution& reference, const fs::path& answers,
                            Resources& resources) const {
  std::string lines;
  if (for_program_) {
    for (size_t i = 0; i < size(); ++i) {
      const Case one = single(i);
      solve(reference, {}, one, kToolLimits, "solving " + one.name, resources);
      lines += replaced(read_file(one.answer, kMiB), "\n", kLineEnd) + " \n";
    }
    return write_file(answers, lines);
  }
  if (reference.mode.called.empty()) {
    Case all = first(size());
    all.answer = answers;
    return solve(reference, {}, all, kToolLimits, "solving the small inputs", resources);
  }
  ListRun run(reference, reference.program, true, list_, 1, resources);
  run.finish();
  if (run.has_failed())
    throw Error("{} failed while solving small input {}; fix it first\n{}", reference.program.name,
                run.first_failure() + 1, run.failing_call().first.messages);
  for (const adapter::Reply& reply : run.replies()) lines += reply.shown + "\n";
  write_file(answers, lines);
}

SmallInputs SmallInputs::taken_by(const BuiltSolution& solution) const {
  SmallInputs taken = *this;
  if (solution.mode.longest_string == 0) return taken;
  taken.list_ = {};
  taken.traits_.clear();
  for (size_t i = 0; i < size(); ++i) {
    if (!is_within(list_.inputs[i], solution.mode.longest_string)) continue;
    taken.list_.inputs.push_back(list_.inputs[i]);
    taken.list_.answers.push_back(list_.answers[i]);
    taken.traits_.push_back(traits_[i]);
  }
  if (taken.size() < size())
    taken.bound_ += fmt::format(", with strings of up to {} letters", solution.mode.longest_string);
  return taken;
}

void SmallInputs::read_list(const fs::path& file, const std::string& generator) {
  for (std::string& line : split(read_file(file, kLargestList), "\r\n")) {
    const size_t tab = line.find('\t');
    if (tab == line.npos) {
      (bound_.empty() ? bound_ : sentences_.emplace_back()) = line;
      continue;
    }
    traits_.push_back(std::strtoull(line.c_str(), nullptr, 10));
    std::ranges::replace(line, '\t', '\n');
    list_.inputs.push_back(line.substr(tab + 1) + "\n");
  }
  if (bound_.empty() || list_.inputs.empty() || sentences_.size() > kMostTraits)
    throw Error("{} must print a sentence, at most {} traits, and its inputs; see every.hpp",
                generator, kMostTraits);
  if (!for_program_ || size() <= kMostForProgram) return;
  bound_ = "the smallest inputs of the problem's list";
  list_.inputs.resize(kMostForProgram);
  traits_.resize(kMostForProgram);
}

size_t SmallInputs::number_in(const std::string& name) {
  const std::string start = std::string(kSmallInputs) + "/";
  return name.starts_with(start) ? std::strtoull(&name[start.size()], nullptr, 10) : 0;
}

bool SmallInputs::are_for(const Problem& problem, const BuiltSolution& solution, bool is_plain,
                          Remarks& remarks) {
  const RunMode& mode = solution.mode;
  if (problem.generator("every").empty() || solution.plan->interactor) return false;
  const bool is_program = mode.called.empty();
  const char* cause = !is_program && solution.plan->counts_inputs ? ""
                      : is_plain                                  ? "--plain leaves them out"
                      : !is_program && solution.plan->has_checker()
                          ? "a checker takes one input at a time"
                          : "";
  if (*cause) remarks.note(fmt::format("the small inputs were not tried, because {}", cause));
  return !*cause;
}

Case SmallInputs::case_of(size_t start, size_t count, bool is_list) const {
  std::string input = plan_->counts_inputs ? fmt::format("{}\n", count) : "", answer;
  for (size_t i = start; i < start + count; ++i) {
    input += list_.inputs[i];
    if (i >= list_.answers.size()) continue;
    const std::string& line = list_.answers[i];
    answer +=
        for_program_ ? replaced(line.substr(0, line.size() - 1), kLineEnd, "\n") : line + "\n";
  }
  const fs::path folder = cache_->stage();
  Case test =
      plan_->make_case(std::string(kSmallInputs) + (is_list ? "" : fmt::format("/{}", start + 1)),
                       folder / "case.in", folder / "case.ans");
  write_file(test.input, input);
  write_file(test.answer, answer);
  return test;
}

size_t SmallInputs::count_with(Traits traits) const {
  return std::ranges::count_if(traits_, [&](Traits each) { return (each & traits) == traits; });
}

Strings SmallInputs::traits_of(const std::vector<size_t>& places) const {
  Traits shared = places.empty() ? 0 : ~Traits{0}, named = 0;
  for (const size_t place : places) shared &= traits_[place];
  std::multimap<size_t, size_t> by_rarity;
  for (size_t i = 0; i < sentences_.size(); ++i) {
    if (shared >> i & 1) by_rarity.emplace(count_with(Traits{1} << i), i);
  }
  Strings found;
  for (const auto& [count, i] : by_rarity) {
    // A trait says little unless it rules out a fifth of the inputs that are left.
    if (found.size() == 2 || 5 * count_with(named | Traits{1} << i) > 4 * count_with(named))
      continue;
    named |= Traits{1} << i;
    found.push_back(sentences_[i]);
  }
  return found;
}

}  // namespace judge
