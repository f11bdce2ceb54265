#include "adapter/adapter.hpp"

#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/edits.hpp"
#include "base/strings.hpp"
#include "expand/source_text.hpp"
#include "leetcode/cases.hpp"

namespace judge::adapter {

Adapter::Adapter(Sources sources, BuiltSolution start, Builder& builder, Cache& cache)
    : given_(sources),
      sources_(std::move(sources)),
      start_(std::move(start)),
      builder_(builder),
      cache_(cache),
      clues_{shown(sources_.given), start_.plan->function, leetcode::sample_of(start_.cases),
             sources_.marked},
      declared_(std::make_shared<Declarations>(Declarations{.has_main = true})) {
  if (!sources_.language || !sources_.error.empty()) return;
  const Plan& plan = *start_.plan;
  const std::string method = name_in(plan.problems_function);
  if (sources_.use == Use::solution && plan.function != plan.problems_function)
    chosen_ = plan.function;
  syntax_ = sources_.language->key == "c" && plan.wanted_function
                ? Syntax::cpp
                : leetcode_syntax(*sources_.language);
  if (!syntax_) return;
  text_ = main_text(sources_);
  if (plan.wanted_function && is_one_source(sources_, *syntax_) &&
      (method.empty() || !sources_.marked)) {
    wanted_ = plan.wanted_function;
    edit_ = tidy_copied_code(main_text(sources_), *syntax_);
  }
  read_declarations();
  if (!wanted_) return;
  const std::string name = chosen_.empty() ? method : name_in(chosen_);
  const bool has_class = declared_->find("Solution");
  // In JavaScript and Go, LeetCode's method is a free function, as a wrapper is. LeetCode would run
  // a demonstration, so one is left out only if the parameters have the wrapper's names.
  const auto is_pasted = [&](const Function& each) {
    return each.name == name &&
           std::ranges::equal(each.parameters, wanted_->strings, {}, &Parameter::name);
  };
  const bool has_demonstration =
      declared_->reads_input || (!declared_->demonstration_lines.empty() &&
                                 std::ranges::any_of(declared_->functions, is_pasted));
  const bool has_method = !method.empty() && solution_has(*declared_, name) &&
                          (has_class || (name == method && !has_demonstration));
  const auto is_wrapper = [&](size_t place) {
    return !shapes_of(declared_->functions[place], *wanted_, *syntax_).empty();
  };
  if (chosen_.empty() && !has_method && !wanted_->name.empty() &&
      std::ranges::any_of(callable_functions(*declared_, wanted_->name), is_wrapper))
    chosen_ = wanted_->name;
  const bool is_leetcodes = has_method || (!method.empty() && has_class && chosen_.empty());
  may_be_function_ =
      !is_leetcodes && !(chosen_.empty() && declared_->has_main && declared_->reads_input);
  // The source may define the problem's type of string itself, with other members than it needs.
  const std::optional<std::string> members =
      wanted_->string_type ? struct_members(text_, wanted_->string_type->name) : std::nullopt;
  if (members && !std::ranges::all_of(wanted_->string_type->members, [&](const std::string& each) {
        return contains(*members, " " + each);
      }))
    wanted_->string_type.reset();
}

bool Adapter::has_leetcodes_method() const {
  const std::string method = name_in(start_.plan->problems_function);
  return !method.empty() && !may_be_function_ && solution_has(*declared_, method);
}

void Adapter::read_declarations() {
  const bool in_full = wanted_ || (syntax_ == Syntax::java && clues_.certain());
  declared_ = std::make_shared<Declarations>(
      describe(sources_, syntax_.value(), in_full, {"Solution", clues_.designed()}, builder_));
}

// A search that takes a table is called through a wrapper, which takes the two strings.
Target Adapter::target_of(size_t place, const Shape& shape) const {
  ShapedFunction called{declared_->functions[place], shape};
  if (shape.find(Shape::Role::ready_table)) {
    called.function =
        wrapper_with_table(called, table_.value(), *sources_.language, declared_->syntax).function;
    called.shape.arguments = {{Shape::Role::string, 0}, {Shape::Role::string, 1}};
    called.shape.pads = table_->shape.pads;
  }
  const Function& function = called.function;
  return {{function.kind == Function::Kind::member ? function.owner : "", function,
           called.shape.arguments.size()},
          wanted_,
          called.shape};
}

BuiltSolution Adapter::build_function(size_t place, const Shape& shape) {
  Sources sources = sources_;
  const Function& function = declared_->functions[place];
  if (shape.find(Shape::Role::ready_table)) {
    const Syntax syntax = declared_->syntax;
    std::string& text = main_text(sources);
    if (syntax == Syntax::java) text = text_;
    text += wrapper_with_table({function, shape}, table_.value(), *sources.language, syntax).code;
    if (syntax == Syntax::java) tidy_copied_code(text, syntax);
  }
  BuiltSolution built = build_with_driver(target_of(place, shape), sources);
  built.mode.called = function.full_name();
  return built;
}

std::shared_ptr<const Harness> Adapter::harness_for(size_t place, const Shape& shape,
                                                    CallHarness::Observer observer) const {
  return std::make_shared<CallHarness>(target_of(place, shape), declared_, std::move(observer));
}

void Adapter::give_up_functions() {
  const bool may_be_class = declared_->find("Solution") && !wanted().method.empty();
  if (may_be_class || (declared_->has_main && (chosen_.empty() || declared_->functions.empty())))
    return;
  throw Error("{} has no function{} that fits.{} {}", clues_.file,
              chosen_.empty() ? "" : " called " + name_in(chosen_),
              found_instead(*declared_, wanted()), advice());
}

std::string Adapter::wrapper() const {
  return wrapper_to_fill(wanted(), *sources_.language, declared_->syntax);
}

std::string Adapter::advice() const {
  return fmt::format("This problem needs a function that {}.{}", wanted().wanted,
                     wrapper().empty()
                         ? ""
                         : " Add this one at the end of the file, and replace the dots with a call "
                           "of your own code. docs/functions.md has examples.\n\n" +
                               wrapper());
}

std::optional<EntryPoint> Adapter::find_class() {
  if (!sources_.language || !sources_.error.empty()) return {};
  // A program may also open or map its input, which the judge does not see.
  if (wanted_ && !contains(text_, "/dev/") && !contains(text_, "mmap"))
    hint_if_unread_ = fmt::format(
        "it was run as a program, and never read its input.{} This problem needs a function that "
        "{}",
        may_be_function_ ? found_instead(*declared_, *wanted_) : "", wanted_->wanted);
  if (!std::exchange(edit_, "").empty()) {
    main_text(sources_) = text_;
    read_declarations();
  }
  // Such a space could hide a name from the reader of C++.
  if (syntax_ == Syntax::cpp && with_plain_spaces(text_, Syntax::cpp) != text_) {
    sources_.error = "It was not compiled.";
    return {};
  }
  if (!leetcode_syntax(*sources_.language)) {
    refuse_other_language();
    return {};
  }
  // --function is about the user's solution, and the problem's reference need not have that name.
  const std::string& problems = start_.plan->problems_function;
  if (sources_.use == Use::reference && !problems.empty() &&
      !solution_has(*declared_, name_in(clues_.function)))
    clues_.function = problems;
  return find_entry(*declared_, clues_);
}

BuiltSolution Adapter::build_class(const EntryPoint& entry) {
  // The reader of C++ may be wrong, so there the compiler has the first word.
  const bool cpp = syntax_ == Syntax::cpp;
  if (!cpp) {
    refuse_unsupported(entry, *declared_, clues_);
    sources_.error = missing_method(entry, *declared_, clues_);
  }
  Remarks& remarks = sources_.remarks;
  if (declared_->has_main && (syntax_ == Syntax::java || syntax_ == Syntax::go))
    remarks.note(fmt::format("{}: called {}, and not its main", clues_.file, entry.name()));
  if (!entry.note.empty()) remarks.note(entry.note);
  const Strings words =
      syntax_ == Syntax::java ? tokens_of(code_only(text_, Syntax::java)) : Strings{};
  if ((has(words, "BigInteger") || has(words, "BigDecimal")) &&
      !contains(join(words, ""), "java.math."))
    remarks.doubt(clues_.file + ": the judge imported java.math, but LeetCode may not",
                  "add `import java.math.*;`");
  BuiltSolution built = build_with_driver({entry}, sources_);
  if (built.program.built()) return built;
  explain_versions(built.program);
  if (!cpp) return built;
  refuse_unsupported(entry, *declared_, clues_);
  if (const std::string fault = missing_method(entry, *declared_, clues_); !fault.empty())
    built.program.messages = fault;
  return built;
}

BuiltSolution Adapter::build_program() {
  const bool has_nothing = syntax_ && leetcode_syntax(*sources_.language) && !declared_->has_main;
  if (has_nothing && syntax_ != Syntax::cpp && clues_.certain())
    sources_.error = missing_class(*declared_, clues_);
  // If a Go source has a syntax error, that is what the user should see, and not a missing package.
  if (syntax_ == Syntax::go && declared_->names.empty() && is_one_source(sources_, *syntax_) &&
      find_word(code_only(text_, *syntax_), "package") == text_.npos)
    main_text(sources_).insert(0, "package main; ");
  BuiltSolution built = start_;
  Program& program = built.program = builder_.build(sources_);
  program.hint_if_unread = hint_if_unread_;
  if (declared_->find("Solution"))
    program.hint =
        "it was run as a program; to call a method of class Solution instead, name it with "
        "--function";
  if (program.built()) return built;
  if (clues_.certain() && syntax_ == Syntax::java) explain_versions(program);
  // Without what LeetCode puts before a solution, the compiler's errors would be about that.
  if (has_nothing && syntax_ == Syntax::cpp && sources_.error.empty())
    program.messages = missing_class(*declared_, clues_) + "\n" +
                       (clues_.certain() || !contains(text_, "#include") ? "" : program.messages);
  return built;
}

void Adapter::refuse_other_language() const {
  const Strings words = tokens_of(code_only(sources_.files.at(sources_.main).text, Syntax::java));
  const bool starts = sources_.files.size() > 1 || has(words, "main") || has(words, "stdin");
  const bool known = !sources_.language->sample.empty();  // a user's own may start in any way
  if (!sources_.marked && (starts || !known || !(has(words, "Solution") || clues_.certain())))
    return;
  throw NoToolchain(
      "{0} is {1}, and LeetCode's form works only in C++, Python, Java, JavaScript and Go; in {1}, "
      "write a program that reads standard input",
      clues_.file, sources_.language->name);
}

}  // namespace judge::adapter
