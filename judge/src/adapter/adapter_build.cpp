// Builds a class or a function with its driver, and explains why that fails.
#include <algorithm>

#include "adapter/adapter.hpp"
#include "adapter/describe.hpp"
#include "adapter/edits.hpp"
#include "base/strings.hpp"
#include "base/workers.hpp"
#include "leetcode/cases.hpp"

namespace judge::adapter {
namespace {

constexpr int kLeetCodeJava = 21, kLeetCodeGo = 23;

// Asks for the sanitizers and the shared process, unless the user turned them off.
void run_as_on_leetcode(Sources& sources, RunMode& mode, Builder& builder) {
  const BuildOptions& options = builder.options();
  mode.shares_process = !options.plain && !mode.many_calls;
  mode.may_sanitize = sources.language->takes_flags();
  if (!mode.may_sanitize) return;
  sources.prefers_clang &= !options.plain && sources.language->is_builtin();
  const std::string fault =
      options.plain || options.debug || (sources.prefers_clang && builder.clang())
          ? ""
          : builder.sanitizers_fault();
  if (!fault.empty())
    sources.remarks.doubt(fmt::format("{} was built without the sanitizers, which {} here. "
                                      "LeetCode uses them, so it may find "
                                      "an out-of-bounds access or an overflow that passes here",
                                      shown(sources.given), fault),
                          "add --plain (PLAIN=1) to judge without them");
  sources.sanitized = options.debug || (!options.plain && fault.empty());
  sources.needs_returns = !options.plain;
}

RunMode mode_of(const Target& target, Syntax syntax, const Plan& plan) {
  using Item = Type::Item;
  const EntryPoint& entry = target.entry;
  RunMode mode{.called = target.wanted ? entry.function.value().full_name() : entry.name(),
               .many_calls = target.wanted && target.wanted->many_calls};
  mode.compares_values = !plan.has_checker() && !mode.many_calls;
  if (target.wanted) return mode;
  mode.in_place = entry.function && entry.arity > 0 && entry.function->result.is(Item::nothing);
  for (const Function& each : entry.function ? Functions{*entry.function} : entry.members) {
    const Type& type = mode.in_place ? each.parameters[0].type : each.result;
    mode.gives_fractions |=
        each.kind != Function::Kind::constructor &&
        (type.item == Item::fraction || type.item == Item::number ||
         (type.item == Item::unknown && (has_only_hints(syntax) || !type.spelled.empty())));
  }
  return mode;
}

// After an error in the user's own code, those in the driver only follow from it.
void drop_errors_of_driver(std::string& messages) {
  const size_t line = messages.rfind('\n', messages.find(kDriverFile));
  if (contains(messages, kDriverFile) && line != messages.npos && messages.find("error") < line)
    messages.resize(line + 1);
}

}  // namespace

// The source is compiled as it is. Only if C or C++ fails then, it is tried with a few edits.
BuiltSolution Adapter::build_with_driver(Target target, Sources given) {
  const Plan& plan = *start_.plan;
  if (plan.interactor || !(plan.files.input + plan.files.output).empty())
    throw Error("{} is {}, which has no interactor and no file I/O", clues_.file,
                target.wanted ? "a tutorial's function" : "in LeetCode's form");
  BuiltSolution built = start_;
  Sources sources;
  built.mode = mode_of(target, syntax_.value(), plan);
  given.prefers_clang = given.use == Use::solution && !target.wanted;
  if (given.use == Use::solution) run_as_on_leetcode(given, built.mode, builder_);
  if (!built.mode.many_calls) {
    const size_t arity = target.wanted           ? target.wanted->strings.size()
                         : target.entry.function ? target.entry.arity
                                                 : 2;
    built.cases =
        leetcode::split_examples(built.cases, arity, cache_, built.examples_read, given.remarks);
  }
  const bool cpp = given.language->is_builtin();
  if (syntax_ == Syntax::cpp && !cpp)
    main_text(given).insert(0, line_mark(given.files.at(given.main).origin, 1));
  target.scope = cpp ? "::" : "";
  Strings edits{edit_};
  const auto build = [&](const Declarations& declared) {
    append(edits, add_driver(sources = given, declared, target, builder_.home().root));
    built.program = builder_.build(sources);
  };
  build(*declared_);
  if (!built.program.built() && syntax_ == Syntax::cpp && given.error.empty()) {
    std::string& text = main_text(given);
    edits = {drop_main(text), !target.wanted ? ""
                              : cpp          ? put_in_namespace(text)
                                             : rename_clashes(text, built.program.messages)};
    if (target.wanted && cpp) target.scope = kOwnNamespace + target.scope;
    Declarations without_main = *declared_;
    without_main.has_main = false;
    if (!join(edits, "").empty()) build(without_main);
  }
  std::erase(edits, "");
  Program& program = built.program;
  if (!program.built()) drop_errors_of_driver(program.messages);
  // The compiler notices a lost brace only in the driver.
  if (const std::string code = program.built() || syntax_ != Syntax::cpp ? "" : code_only(text_);
      std::ranges::count(code, '{') > std::ranges::count(code, '}'))
    program.messages.insert(0, clues_.file + " has a { that is never closed.\n");
  if (!program.built() && !program.compiler.empty())
    program.messages.insert(0, "The compiler is " + program.compiler + ".\n");
  if (const auto* type = supplied_type(text_, *declared_, target); type && !program.built())
    program.messages.insert(
        0, fmt::format("{} does not define {}, so the judge added `{}`.\nIf your book's type is "
                       "another one, copy its definition to the top of the file.\n",
                       clues_.file, type->name, type->definition));
  if (program.built() && !edits.empty() && given.use == Use::solution)
    program.remarks.note(fmt::format(
        "{}: {}the judge {}", clues_.file,
        syntax_ == Syntax::cpp ? "it does not compile as it is, so " : "", join(edits, ", and ")));
  if (const EntryPoint& entry = target.entry; entry.function || !entry.members.empty())
    program.entry =
        (target.scope == "::" ? "" : target.scope) +
        replaced((entry.function ? *entry.function : entry.members[0]).full_name(), ".", "::");
  built.harness = std::make_shared<CallHarness>(target, declared_);
  sources.sanitized = false;
  if (program.checks == Checks::sanitizers) {
    built.plain = on_first_call<Program>([sources, &builder = builder_] {
      Program plain = builder.build(sources);
      if (!plain.built())
        throw Error("{} compiles only with the sanitizers\n{}", plain.name, plain.messages);
      return plain;
    });
  }
  return built;
}

// For a program that does not compile, perhaps because LeetCode's toolchain is newer.
void Adapter::explain_versions(Program& program) const {
  if (!sources_.error.empty()) return;
  const int java = syntax_ == Syntax::java ? builder_.java_version(sources_) : 0;
  if (java > 0 && java < kLeetCodeJava)
    program.messages.insert(
        0,
        fmt::format("LeetCode has a newer JDK ({} or later) than this one ({}). If the code uses a "
                    "newer feature, such as List.getLast(), install such a JDK.\n",
                    kLeetCodeJava, java));
  const std::string go = syntax_ == Syntax::go && !sources_.language->identify.empty()
                             ? builder_.toolchain().version(sources_)
                             : "";
  if (const size_t at = go.find(" go1."); at != go.npos && std::atoi(&go[at + 5]) < kLeetCodeGo)
    program.messages.insert(
        0, fmt::format("LeetCode has a newer Go (1.{} or later) than this one (1.{}). If the code "
                       "uses a newer feature, such as `for i := range n`, install such a Go.\n",
                       kLeetCodeGo, std::atoi(&go[at + 5])));
  if (syntax_ != Syntax::cpp || !contains(join(tokens_of(code_only(text_)), " "), "( this auto"))
    return;
  Compiler& compiler =
      !builder_.options().plain && builder_.clang() ? *builder_.clang() : builder_.compiler();
  if (!compiler
           .build({"int main() { return [](this auto&&) { return 0; }(); }\n"},
                  {kNewestStandard, true})
           .file.empty())
    return;
  throw Unsupported(
      "{}: a `this auto&&` lambda needs C++23 in g++ 14 or clang++ 18, and {} rejects it; {}",
      clues_.file, compiler.described(),
      compiler.has_chosen_standard()
          ? "drop the older standard, and if that is not enough, choose a newer compiler with "
            "--cxx (CXX=)"
          : "install the packages clang-19 and libclang-rt-19-dev; with --plain or CXX, also add "
            "--cxx clang++-19");
}

}  // namespace judge::adapter
