#include "adapter/driven.hpp"

#include <algorithm>

#include "adapter/describe.hpp"
#include "base/strings.hpp"
#include "base/workers.hpp"

namespace judge::adapter {
namespace {

// Asks for the sanitizers and the shared process, unless the user turned them off.
void run_as_on_leetcode(Sources& sources, RunMode& mode, Builder& builder) {
  const BuildOptions& options = builder.options();
  mode.shares_process = !options.plain;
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
  sources.needs_returns &= !options.plain;
}

// After an error in the user's own code, those in the driver only follow from it.
void drop_errors_of_driver(std::string& messages) {
  const size_t line = messages.rfind('\n', messages.find(kDriverFile));
  if (contains(messages, kDriverFile) && line != messages.npos && messages.find("error") < line)
    messages.resize(line + 1);
}

}  // namespace

BuiltSolution build_with_driver(const Target& target, Sources sources, const Declarations& declared,
                                Strings edits, BuiltSolution start, Builder& builder) {
  const Plan& plan = *start.plan;
  const std::string file = shown(sources.given);
  if (plan.interactor || !(plan.files.input + plan.files.output).empty())
    throw Error("{} is {}, which has no interactor and no file I/O", file,
                target.is_submitted ? "in LeetCode's form" : "a tutorial's function");
  const bool is_solution = sources.use == Use::solution, native = declared.syntax == Syntax::cpp;
  sources.prefers_clang = is_solution && target.is_submitted;
  sources.needs_returns = is_solution && (target.is_submitted || declared.find("Solution"));
  if (is_solution) run_as_on_leetcode(sources, start.mode, builder);
  const std::string code = native ? code_only(main_text(sources)) : "";
  append(edits, add_driver(sources, declared, target, builder.home().root));
  std::erase(edits, "");
  Sources checked = sources;
  // It compiles sooner so, and the build without the sanitizers decides about its time.
  if (sources.sanitized && !target.is_submitted && !builder.options().debug)
    checked.flags.emplace_back("-Og");
  Program& program = start.program = builder.build(checked);
  if (!program.built()) {
    drop_errors_of_driver(program.messages);
    // The compiler notices a lost brace only in the driver.
    if (std::ranges::count(code, '{') > std::ranges::count(code, '}'))
      program.messages.insert(0, file + " has a { that is never closed.\n");
    if (!program.compiler.empty())
      program.messages.insert(0, "The compiler is " + program.compiler + ".\n");
    return start;
  }
  if (!edits.empty() && is_solution)
    program.remarks.note(fmt::format("{}: {}the judge {}", file,
                                     native ? "it does not compile as it is, so " : "",
                                     join(edits, ", and ")));
  if (const EntryPoint& entry = target.entry; entry.function || !entry.members.empty())
    program.entry =
        replaced((entry.function ? *entry.function : entry.members[0]).full_name(), ".", "::");
  if (program.checks != Checks::sanitizers) return start;
  sources.sanitized = false;
  start.plain = on_first_call<Program>([sources, &builder] {
    Program plain = builder.build(sources);
    if (!plain.built())
      throw Error("{} compiles only with the sanitizers\n{}", plain.name, plain.messages);
    return plain;
  });
  return start;
}

}  // namespace judge::adapter
