#include "adapter/adapter.hpp"

#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/driven.hpp"
#include "adapter/edits.hpp"
#include "adapter/harness.hpp"
#include "adapter/versions.hpp"
#include "base/strings.hpp"
#include "expand/source_text.hpp"
#include "leetcode/cases.hpp"

namespace judge::adapter {
namespace {

void describe_mode(const EntryPoint& entry, Syntax syntax, const Plan& plan, RunMode& mode) {
  using Item = Type::Item;
  mode.called = entry.name();
  mode.compares_values = !plan.has_checker();
  mode.in_place = entry.function && entry.arity > 0 && entry.function->result.is(Item::nothing);
  for (const Function& each : entry.function ? Functions{*entry.function} : entry.members) {
    const Type& type = mode.in_place ? each.parameters[0].type : each.result;
    mode.gives_fractions |=
        each.kind != Function::Kind::constructor &&
        (type.item == Item::fraction || type.item == Item::number ||
         (type.item == Item::unknown && (has_only_hints(syntax) || !type.spelled.empty())));
  }
}

class Adapter {
 public:
  Adapter(Sources sources, BuiltSolution start, Builder& builder, Cache& cache)
      : sources_(std::move(sources)),
        start_(std::move(start)),
        builder_(builder),
        cache_(cache),
        clues_{shown(sources_.given), start_.plan->function, leetcode::sample_of(start_.cases),
               sources_.marked} {}

  BuiltSolution build() {
    const std::optional<EntryPoint> entry = find_class();
    return entry ? build_class(*entry) : build_program();
  }

 private:
  std::optional<EntryPoint> find_class() {
    if (!sources_.language || !sources_.error.empty()) return {};
    syntax_ = leetcode_syntax(*sources_.language);
    if (!syntax_) {
      refuse_other_language();
      return {};
    }
    text_ = main_text(sources_);
    declared_ = describe(sources_, *syntax_, syntax_ == Syntax::java && clues_.certain(),
                         {"Solution", clues_.designed()}, builder_);
    // Such a space could hide a name from the reader of C++.
    if (syntax_ == Syntax::cpp && with_plain_spaces(text_, Syntax::cpp) != text_) {
      sources_.error = "It was not compiled.";
      return {};
    }
    // --function is about the user's solution, and the problem's reference need not have that name.
    const std::string& problems = start_.plan->problems_function;
    if (sources_.use == Use::reference && !problems.empty() &&
        !solution_has(declared_, name_in(clues_.function)))
      clues_.function = problems;
    return find_entry(declared_, clues_);
  }

  // The source is compiled as it is. Only if C++ fails then, it is tried without its main.
  BuiltSolution compile(const EntryPoint& entry) {
    BuiltSolution built = build_with_driver({entry}, sources_, declared_, {}, start_, builder_);
    if (built.program.built() || syntax_ != Syntax::cpp || !sources_.error.empty()) return built;
    Sources sources = sources_;
    const std::string edit = drop_main(main_text(sources));
    Declarations without_main = declared_;
    without_main.has_main = false;
    return edit.empty()
               ? built
               : build_with_driver({entry}, sources, without_main, {edit}, start_, builder_);
  }

  BuiltSolution build_class(const EntryPoint& entry) {
    // The reader of C++ may be wrong, so there the compiler has the first word.
    const bool cpp = syntax_ == Syntax::cpp;
    if (!cpp) {
      refuse_unsupported(entry, declared_, clues_);
      sources_.error = missing_method(entry, declared_, clues_);
    }
    Remarks& remarks = sources_.remarks;
    if (declared_.has_main && (syntax_ == Syntax::java || syntax_ == Syntax::go))
      remarks.note(fmt::format("{}: called {}, and not its main", clues_.file, entry.name()));
    if (!entry.note.empty()) remarks.note(entry.note);
    const Strings words =
        syntax_ == Syntax::java ? tokens_of(code_only(text_, Syntax::java)) : Strings{};
    if ((has(words, "BigInteger") || has(words, "BigDecimal")) &&
        !contains(join(words, ""), "java.math."))
      remarks.doubt(clues_.file + ": the judge imported java.math, but LeetCode may not",
                    "add `import java.math.*;`");
    start_.cases = leetcode::split_examples(start_.cases, entry.function ? entry.arity : 2, cache_,
                                            start_.examples_read, remarks);
    BuiltSolution built = compile(entry);
    describe_mode(entry, declared_.syntax, *start_.plan, built.mode);
    built.harness = std::make_shared<CallHarness>(entry, declared_);
    if (built.program.built()) return built;
    explain_versions(sources_, declared_.syntax, builder_, built.program);
    if (!cpp) return built;
    refuse_unsupported(entry, declared_, clues_);
    if (const std::string fault = missing_method(entry, declared_, clues_); !fault.empty())
      built.program.messages = fault;
    return built;
  }

  BuiltSolution build_program() {
    const bool has_nothing = syntax_ && leetcode_syntax(*sources_.language) && !declared_.has_main;
    if (has_nothing && syntax_ != Syntax::cpp && clues_.certain())
      sources_.error = missing_class(declared_, clues_);
    // If a Go source has a syntax error, that is what the user should see, and not a missing
    // package.
    if (syntax_ == Syntax::go && declared_.names.empty() && is_one_source(sources_, *syntax_) &&
        find_word(code_only(text_, *syntax_), "package") == text_.npos)
      main_text(sources_).insert(0, "package main; ");
    BuiltSolution built = start_;
    Program& program = built.program = builder_.build(sources_);
    if (declared_.find("Solution"))
      program.hint =
          "it was run as a program; to call a method of class Solution instead, name it with "
          "--function";
    if (program.built()) return built;
    if (clues_.certain() && syntax_ == Syntax::java)
      explain_versions(sources_, Syntax::java, builder_, program);
    // Without what LeetCode puts before a solution, the compiler's errors would be about that.
    if (has_nothing && syntax_ == Syntax::cpp && sources_.error.empty())
      program.messages = missing_class(declared_, clues_) + "\n" +
                         (clues_.certain() || !contains(text_, "#include") ? "" : program.messages);
    return built;
  }

  void refuse_other_language() const {
    const Strings words = tokens_of(code_only(sources_.files.at(sources_.main).text, Syntax::java));
    const bool starts = sources_.files.size() > 1 || has(words, "main") || has(words, "stdin");
    const bool known = !sources_.language->sample.empty();  // a user's own may start in any way
    if (!sources_.marked && (starts || !known || !(has(words, "Solution") || clues_.certain())))
      return;
    throw NoToolchain(
        "{0} is {1}, and LeetCode's form works only in C++, Python, Java, JavaScript and Go; in "
        "{1}, "
        "write a program that reads standard input",
        clues_.file, sources_.language->name);
  }

  Sources sources_;
  std::string text_;  // of the main source
  BuiltSolution start_;
  Builder& builder_;
  Cache& cache_;
  Clues clues_;
  std::optional<Syntax> syntax_;
  Declarations declared_{.has_main = true};
};

}  // namespace

BuiltSolution build_class_or_program(Sources sources, BuiltSolution start, Builder& builder,
                                     Cache& cache) {
  return Adapter(std::move(sources), std::move(start), builder, cache).build();
}

}  // namespace judge::adapter
