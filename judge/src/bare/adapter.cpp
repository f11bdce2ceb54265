#include "bare/adapter.hpp"

#include <algorithm>

#include "adapter/adapter.hpp"
#include "adapter/describe.hpp"
#include "bare/callers.hpp"
#include "bare/form.hpp"
#include "bare/messages.hpp"
#include "base/strings.hpp"
#include "leetcode/cases.hpp"

namespace judge::bare {
namespace {

// The names by which C, C++, Java and Go reach standard input. The parsers of the other two tell.
bool names_input(const Strings& tokens, Syntax syntax) {
  const char* names =
      syntax == Syntax::cpp
          ? "cin wcin stdin scanf scanf_s gets gets_s getchar getchar_unlocked read mmap"
      : syntax == Syntax::go ? "Stdin Scan Scanf Scanln"
                             : "";
  return std::ranges::any_of(tokens, [&](const auto& word) { return is_among(word, names); }) ||
         (syntax == Syntax::java && contains(join(tokens, " ") + " ", " . in "));
}

std::vector<Case> stored_cases(const Plan& plan, const fs::path& folder) {
  std::vector<Case> cases;
  for (const fs::path& file : list_folder(folder)) {
    const fs::path answer = fs::path(file).replace_extension(".ans");
    if (file.extension() == ".in" && fs::exists(answer))
      cases.push_back(plan.make_case(file.stem(), file, answer));
  }
  return cases;
}

class Caller {
 public:
  Caller(Sources sources, Syntax syntax, const Plan& plan, Builder& builder)
      : sources_(std::move(sources)),
        syntax_(syntax),
        plan_(plan),
        wanted_(plan.wanted_function.value()),
        builder_(builder),
        file_(shown(sources_.given)),
        own_name_(leetcode::name_in(plan.problems_function)),
        chosen_(sources_.use == Use::solution && plan.function != plan.problems_function
                    ? plan.function
                    : "") {}

  // Nothing if the sources are a program, or are in LeetCode's form.
  std::optional<Fit> choose();
  BuiltSolution build(BuiltSolution built, const Fit& fit, Cache& cache, const Probe& probe);
  std::string hint_if_unread() {
    // A program may also open or map its input, which the judge does not see.
    const std::string& whole = leetcode::main_text(sources_);
    if (contains(whole, "/dev/") || contains(whole, "mmap")) return "";
    return fmt::format("it was run as a program, and never read its input.{} {}", found_,
                       advice(wanted_, sources_.given));
  }

 private:
  bool is_in_leetcodes_form() const;
  std::vector<Function> candidates() const;
  std::string choose_argument_order(BuiltSolution& built, const Fit& fit, const Probe& probe) const;

  Sources sources_;
  Syntax syntax_;
  const Plan& plan_;
  WantedFunction wanted_;
  Builder& builder_;
  std::string file_, own_name_, chosen_;  // the problem's method, and what --function says
  Declarations declared_;
  std::string found_;
};

bool Caller::is_in_leetcodes_form() const {
  const leetcode::Class* solution = declared_.find("Solution");
  if (own_name_.empty() || !solution) return false;
  const std::string name = chosen_.empty() ? own_name_ : leetcode::name_in(chosen_);
  return solution->find(name) && (!solution->implied || name == own_name_);
}

std::vector<Function> Caller::candidates() const {
  std::vector<Function> functions = functions_in(declared_);
  if (chosen_.empty()) return functions;
  const std::string name = leetcode::name_in(chosen_), whole = replaced(chosen_, "::", ".");
  const bool with_owner = std::ranges::count(functions, whole, &Function::name) > 0;
  std::erase_if(functions, [&](const Function& each) {
    return with_owner ? each.name() != whole : each.method.name != name;
  });
  return functions;
}

std::optional<Fit> Caller::choose() {
  std::string& text = leetcode::main_text(sources_);
  const Strings tokens = tokens_of(code_only(text, syntax_));
  const std::string words = join(tokens, " ") + " ";
  const bool has_class = contains(words, "class Solution ") || contains(words, "struct Solution ");
  if (!own_name_.empty() && (sources_.marked || (has_class && chosen_.empty()))) return {};
  if (chosen_.empty() && names_input(tokens, syntax_) && has(tokens, "main")) return {};
  supply_class(text, syntax_);
  declared_ = leetcode::describe(sources_, syntax_, {file_, "", {}}, builder_, true);
  if (is_in_leetcodes_form() || (chosen_.empty() && declared_.reads_input && declared_.has_main))
    return {};
  if (wanted_.string_type && has_other_string_type(text, *wanted_.string_type))
    wanted_.string_type.reset();
  const std::vector<Fit> fits = fits_among(candidates(), wanted_, syntax_);
  if (fits.size() == 1) return fits[0];
  Strings names;
  for (const Fit& fit : fits) names.push_back(fit.function.name());
  if (!fits.empty())
    throw Error("{}: {} each fit this problem; {}", file_, join(names, " and "),
                chosen_.empty() ? "name the one to judge with --function (ARGS='--function NAME')"
                                : "rename the one to judge, and give that name to --function");
  const std::vector<Function> all = functions_in(declared_);
  found_ = found_instead(all, wanted_, syntax_);
  if (all.empty() || (chosen_.empty() && declared_.has_main) || (has_class && !own_name_.empty()))
    return {};
  throw Error("{} has no function{} that fits.{} {}", file_,
              chosen_.empty() ? "" : " called " + leetcode::name_in(chosen_), found_,
              advice(wanted_, sources_.given));
}

// Chooses the order of the strings, and returns the reason for the note.
std::string Caller::choose_argument_order(BuiltSolution& built, const Fit& fit,
                                          const Probe& probe) const {
  const bool may_swap = wanted_.strings.size() == 2 && fit.function.method.name != own_name_ &&
                        fit.function.owner != "Solution";
  if (!may_swap && fit.result != Kind::unknown) return "";
  std::optional<OtherResult> other;
  size_t passed[2] = {}, returned = 0;
  // Whether it passes them all.
  const auto run = [&](const char* group, bool swapped) {
    const auto harness = std::make_shared<FunctionHarness>(wanted_, syntax_);
    harness->swapped = swapped;
    harness->probing = true;
    BuiltSolution case_run = built;
    case_run.harness = harness;
    const std::vector<Case> cases = stored_cases(plan_, wanted_.folder / "data" / group);
    const size_t before = passed[swapped];
    for (const Case& test : cases) {
      try {
        passed[swapped] += probe(case_run, test).verdict == Verdict::AC;
        ++returned;
      } catch (const OtherResult& result) {
        other.emplace(result);
      }
    }
    return passed[swapped] == before + cases.size();
  };
  const bool passes = run("sample", false) || (may_swap && run("sample", true));
  if (other && returned == 0)
    throw Error("{}: {} returns {}.{} {}", file_, fit.function.name(), other->what(),
                other->is_list ? problem_for_list(wanted_) : "", advice(wanted_, sources_.given));
  if (!may_swap) return "";
  for (const bool swapped : {false, true}) {
    if (!passes) run("secret", swapped);
  }
  const auto harness = std::make_shared<FunctionHarness>(wanted_, syntax_);
  harness->swapped = passed[1] > passed[0];
  built.harness = harness;
  return passes ? ", as that order passes the samples"
                : ", as the other order does no better on the stored cases";
}

BuiltSolution Caller::build(BuiltSolution built, const Fit& fit, Cache& cache, const Probe& probe) {
  if (plan_.interactor || !(plan_.files.input + plan_.files.output).empty())
    throw Error("{} is a bare function, which has no interactor and no file I/O", file_);
  built.harness = std::make_shared<FunctionHarness>(wanted_, syntax_);
  RunMode& mode = built.mode;
  if (sources_.use == Use::solution) leetcode::run_as_on_leetcode(sources_, mode, builder_);
  mode.called = fit.function.name();
  mode.many_calls = wanted_.many_calls;
  mode.shares_process &= !mode.many_calls;
  mode.compares_values = !mode.many_calls && !plan_.has_checker();
  if (!mode.many_calls)
    built.cases = leetcode::split_examples(built.cases, wanted_.strings.size(), cache,
                                           sources_.notes, built.faults);
  add_caller(sources_, declared_, fit, wanted_, builder_.home().root);
  built.program = builder_.build(sources_);
  const Function& function = fit.function;
  built.program.entry = (sources_.language->is_builtin() ? "student::" : "") +
                        (function.owner.empty() ? "" : function.owner + "::") +
                        function.method.name;
  if (built.program.checks == Checks::sanitizers)
    built.plain = leetcode::plain_on_demand(sources_, builder_);
  if (!built.program.built()) return built;
  const std::string reason = choose_argument_order(built, fit, probe);
  built.program.notes.push_back(fmt::format(
      "{}: called {}{}{}", file_,
      call_shown(fit, wanted_, static_cast<const FunctionHarness&>(*built.harness).swapped), reason,
      declared_.has_main ? "; the demonstration was not run" : ""));
  if (const Strings others = never_called(functions_in(declared_), function); !others.empty())
    built.program.notes.push_back(
        fmt::format("{}: the verdict is not about {}, which {} does not call", file_,
                    some_of(others), function.name()));
  return built;
}

}  // namespace

BuiltSolution build_solution(const Sources& sources, const BuiltSolution& start, Builder& builder,
                             Cache& cache, const Probe& probe) {
  const Plan& plan = *start.plan;
  std::optional<Syntax> syntax;
  if (plan.wanted_function && sources.language && sources.error.empty())
    syntax = sources.language->key == "c" ? Syntax::cpp : leetcode::form_of(*sources.language);
  if (!syntax || !leetcode::is_one_source(sources, *syntax))
    return leetcode::build_solution(sources, start, builder, cache);
  Caller caller(sources, *syntax, plan, builder);
  if (const std::optional<Fit> fit = caller.choose())
    return caller.build(start, *fit, cache, probe);
  BuiltSolution built = leetcode::build_solution(sources, start, builder, cache);
  if (built.mode.called.empty()) built.program.hint_if_unread = caller.hint_if_unread();
  return built;
}

}  // namespace judge::bare
