#include "adapter/adapter.hpp"

#include <algorithm>

#include "adapter/answers.hpp"
#include "adapter/describe.hpp"
#include "adapter/drivers.hpp"
#include "adapter/harness.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"
#include "leetcode/cases.hpp"

namespace judge::leetcode {
namespace {

constexpr int kLeetCodeJava = 21;

class Adapter {
 public:
  Adapter(Sources sources, const BuiltSolution& start, Builder& builder)
      : sources_(std::move(sources)),
        builder_(builder),
        request_{shown(sources_.given), start.plan->function, sample_of(start.cases),
                 sources_.marked} {}

  BuiltSolution build(BuiltSolution built, Cache& cache) {
    const Plan& plan = *built.plan;
    if (sources_.language && sources_.error.empty()) {
      const std::optional<Syntax> syntax = form_of(*sources_.language);
      syntax ? choose_entry(*syntax, plan) : refuse_other_language();
    }

    if (entry_) call_entry(built, cache);
    built.program = builder_.build(sources_);
    if (entry_ && !entry_->owner.methods.empty())
      built.program.entry =
          entry_->owner.name + "::" + entry_->method.value_or(entry_->owner.methods[0]).name;
    explain(built.program);
    if (built.program.checks == Checks::sanitizers)
      built.plain = plain_on_demand(sources_, builder_);
    return built;
  }

 private:
  void choose_entry(Syntax syntax, const Plan& plan);
  void call_entry(BuiltSolution& built, Cache& cache);
  void refuse_other_language() const;
  void explain(Program& program) const;

  Sources sources_;
  Builder& builder_;
  Clues request_;
  Declarations declared_{.has_main = true};
  std::optional<EntryPoint> entry_;
  std::string cpp_;  // the solution, if it is in C++
};

void Adapter::choose_entry(Syntax syntax, const Plan& plan) {
  declared_ = describe(sources_, syntax, request_, builder_);
  // --function is about the user's solution, and the problem's reference need not have that name.
  const Class* solution = declared_.find("Solution");
  if (sources_.use == Use::reference && !(solution && solution->find(name_in(request_.function))) &&
      !plan.problems_function.empty())
    request_.function = plan.problems_function;
  const bool cpp = syntax == Syntax::cpp;
  if (cpp && is_one_source(sources_, syntax)) cpp_ = main_text(sources_);
  if (!cpp && syntax != Syntax::python && is_plain_program(declared_, request_)) return;
  entry_ = find_entry(declared_, request_);
  if (cpp) return;  // its token reader may be wrong, so the compiler has the first word
  if (!entry_ && !declared_.has_main && request_.certain())
    sources_.error = missing_class(declared_, request_);
  if (!entry_) return;
  refuse_unsupported(*entry_, declared_, request_);
  sources_.error = missing_method(*entry_, request_);
  if (declared_.has_main && (syntax == Syntax::java || syntax == Syntax::go))
    sources_.notes.push_back(
        fmt::format("{}: called {}, and not its main", request_.file, entry_->name()));
}

void Adapter::call_entry(BuiltSolution& built, Cache& cache) {
  const Plan& plan = *built.plan;
  const EntryPoint& entry = entry_.value();
  if (plan.interactor || !(plan.files.input + plan.files.output).empty())
    throw Error("{} is in LeetCode's form, which has no interactor and no file I/O", request_.file);
  if (sources_.use == Use::solution) run_as_on_leetcode(sources_, built.mode, builder_);
  add_driver(sources_, declared_, entry, builder_.home().root);
  if (!entry.note.empty()) sources_.notes.push_back(entry.note);
  if (entry.method && entry.method->result == "undefined")
    sources_.notes.push_back(
        fmt::format("{}: {} returns nothing, so its first argument was taken as the answer",
                    request_.file, entry.name()));
  describe_result(entry, declared_.syntax, built.mode);
  built.mode.compares_values = !plan.has_checker();
  built.cases = split_examples(built.cases, entry.method ? entry.arity : 2, cache, sources_.notes,
                               built.faults);
  built.harness = std::make_shared<CallHarness>(entry, declared_);
}

void Adapter::refuse_other_language() const {
  const Strings words = tokens_of(code_only(sources_.files.at(sources_.main).text, Syntax::java));
  const bool starts =
      sources_.files.size() > 1 || std::ranges::any_of(words, [](const std::string& word) {
        return is_among(word, "main stdin");
      });
  const bool known = !sources_.language->sample.empty();  // a user's own may start in any way
  if (!sources_.marked && (starts || !known || !(has(words, "Solution") || request_.certain())))
    return;
  throw NoToolchain(
      "{0} is {1}, and LeetCode's form works only in C++, Python, Java, JavaScript and Go; in {1}, "
      "write a program that reads standard input",
      request_.file, sources_.language->name);
}

void Adapter::explain(Program& program) const {
  const Class* solution = declared_.find("Solution");
  if (!entry_ && solution && !solution->implied)
    program.hint =
        "it was run as a program; to call a method of class Solution instead, name it with "
        "--function";
  if (!program.built() && sources_.error.empty() && (entry_ || request_.certain()) &&
      sources_.language && form_of(*sources_.language) == Syntax::java) {
    if (const int version = builder_.java_version(sources_); version > 0 && version < kLeetCodeJava)
      program.messages.insert(
          0, fmt::format(
                 "LeetCode has a newer JDK ({} or later) than this one ({}). If the code uses a "
                 "newer feature, such as List.getLast(), install such a JDK.\n",
                 kLeetCodeJava, version));
  }
  if (program.built() || cpp_.empty()) return;
  if (!entry_ && !declared_.has_main) {
    // Without what LeetCode puts before a solution, the compiler's errors would be about that.
    const bool expects_prelude = request_.certain() || !contains(cpp_, "#include");
    program.messages =
        missing_class(declared_, request_) + "\n" + (expects_prelude ? "" : program.messages);
  }
  if (!entry_) return;
  Compiler& compiler = builder_.compiler();
  if (contains(join(tokens_of(code_only(cpp_)), " "), "( this auto") &&
      compiler
          .build({"int main() { return [](this auto&&) { return 0; }(); }\n"},
                 {kNewestStandard, true})
          .file.empty()) {
    throw Unsupported(
        "{}: a `this auto&&` lambda needs C++23 in g++ 14 or clang++ 18, and {} rejects it; {}",
        request_.file, compiler.described(),
        compiler.has_chosen_standard()
            ? "drop the older standard, and if that is not enough, "
              "choose a newer compiler with --cxx (CXX=)"
            : "install the package clang-19, and add --cxx clang++-19 (CXX=clang++-19)");
  }
  refuse_unsupported(*entry_, declared_, request_);
  if (const std::string fault = missing_method(*entry_, request_); !fault.empty())
    program.messages = fault;
}

}  // namespace

void run_as_on_leetcode(Sources& sources, RunMode& mode, Builder& builder) {
  const BuildOptions& options = builder.options();
  if (sources.language->takes_flags()) {
    const std::string fault = options.plain || options.debug ? "" : builder.sanitizers_fault();
    if (!fault.empty())
      sources.notes.push_back(fmt::format(
          "{} was built without the sanitizers, which {} here. LeetCode uses them, so it may find "
          "an out-of-bounds access or an overflow that passes here",
          shown(sources.given), fault));
    sources.sanitized = options.debug || (!options.plain && fault.empty());
    mode.may_sanitize = true;
    sources.needs_returns = !options.plain;
  }
  mode.shares_process = !options.plain;
}

std::function<const Program&()> plain_on_demand(Sources sources, Builder& builder) {
  sources.sanitized = false;
  const auto once = std::make_shared<std::pair<std::once_flag, Program>>();
  return [once, sources, &builder]() -> const Program& {
    std::call_once(once->first, [&] { once->second = builder.build(sources); });
    if (!once->second.built())
      throw Error("{} compiles only with the sanitizers\n{}", once->second.name,
                  once->second.messages);
    return once->second;
  };
}

BuiltSolution build_solution(Sources sources, const BuiltSolution& start, Builder& builder,
                             Cache& cache) {
  return Adapter(std::move(sources), start, builder).build(start, cache);
}

}  // namespace judge::leetcode
