#include "study/wrapped.hpp"

#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/driven.hpp"
#include "adapter/edits.hpp"
#include "base/strings.hpp"
#include "study/tidy.hpp"
#include "study/wrapper.hpp"

namespace judge::study {

// The source is compiled as it is. Only if C or C++ fails then, it is tried with a few edits.
Wrapped::Wrapped(const StudentFile& file, const Shapes& shapes, const Task& task, Builder& builder)
    : file_(file), shapes_(shapes) {
  build(task, false, builder);
  if (!program().built() && file.declared.syntax == Syntax::cpp) build(task, true, builder);
  if (const std::string type = file.supplied_type(); !type.empty() && !program().built())
    built_.program.messages.insert(
        0, fmt::format("{} does not define its type of string, so the judge added `{}`.\nIf your "
                       "book's type is "
                       "another one, copy its definition to the top of the file.\n",
                       program().name, type));
}

void Wrapped::build(const Task& task, bool edits_source, Builder& builder) {
  Sources sources = file_.sources;
  adapter::Declarations declared = file_.declared;
  const bool is_cpp = sources.language->is_builtin(), is_java = declared.syntax == Syntax::java;
  std::string& text = adapter::main_text(sources);
  if (const std::string type = file_.supplied_type(); !type.empty())
    text.insert(0,
                type + "\n" + (is_cpp ? "" : line_mark(sources.files.at(sources.main).origin, 1)));
  Strings edits{file_.edit};
  scope_ = is_cpp ? "::" : "";
  if (edits_source) {
    const std::string original = text;
    edits.push_back(adapter::drop_main(text));
    edits.push_back(is_cpp ? put_in_namespace(text) : rename_clashes(text, program().messages));
    if (text == original) return;
    declared.has_main = false;
    if (is_cpp) scope_ = kOwnNamespace + scope_;
    // The driver's own types of nodes are then needed, whatever the source calls its classes.
    std::erase_if(declared.classes,
                  [](const adapter::Class& each) { return each.name != "Solution"; });
  }
  text += declared.syntax == Syntax::cpp ? fmt::format("\n#line 1 \"{}\"\n", adapter::kDriverFile)
                                         : "\n";
  adapter::EntryPoint entry{
      .owner = is_java ? kOwnClass : "", .function = {}, .by_declaration = true};
  const auto add = [&](Wrapper wrapper) {
    text += wrapper.code + "\n";
    wrapper.function.owner = entry.owner;
    return entry.members.emplace_back(wrapper.function);
  };
  calls_.clear();
  for (size_t i = 0; i < shapes_.size(); ++i) {
    calls_.push_back(add(wrapper_to_judge(file_, shapes_[i], fmt::format("lcCall{}", i), scope_)));
    if (const auto measure =
            wrapper_to_measure(file_, shapes_[i], fmt::format("lcMeasure{}", i), scope_))
      measures_[i] = add(*measure);
  }
  if (is_java && shapes_.empty()) text += "void lcNothing() {}";
  if (is_java) enclose_in_class(text);
  if (is_cpp && !std::ranges::all_of(declared.functions, &Function::is_public))
    sources.flags = {"-fno-access-control"};
  built_ = adapter::build_with_driver({entry, false}, sources, declared, edits, {task.loaded.plan},
                                      builder);
}

BuiltSolution Wrapped::calling(const Function& wrapper, const Shape& shape,
                               const Reading& reading) const {
  BuiltSolution built = built_;
  const Plan& plan = *(built.plan = shape.task->loaded.plan);
  built.harness = std::make_shared<FunctionHarness>(wrapper, reading, file_.declared.syntax);
  built.program.entry =
      replaced((scope_ == "::" ? "" : scope_) + file_.name_of(shape.place), ".", "::");
  RunMode& mode = built.mode;
  mode.called = file_.name_of(shape.place);
  mode.shares_process &= !plan.counts_inputs;
  mode.compares_values = !plan.has_checker() && !plan.counts_inputs;
  mode.prints_result = shape.gives == Shape::Gives::printed;
  mode.longest_string = reading.longest_string;
  return built;
}

BuiltSolution Wrapped::solution(size_t number, const Reading& reading) const {
  return calling(calls_[number], shapes_[number], reading);
}

std::optional<BuiltSolution> Wrapped::measure(size_t number) const {
  if (!measures_.contains(number)) return {};
  return calling(measures_.at(number), shapes_[number], {.counts_inputs = true});
}

}  // namespace judge::study
