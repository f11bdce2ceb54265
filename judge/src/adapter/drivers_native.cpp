// C and C++: the headers before the source, and a main after it that has code for each call.
#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/drivers.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

// The branch of the C++ driver that makes one kind of call.
std::string cpp_branch(const EntryPoint& entry, const Function& function, size_t arity,
                       bool overloaded) {
  const bool constructs = function.kind == Function::Kind::constructor;
  Strings declared, given;
  for (size_t i = 0; i < arity; ++i) {
    declared.push_back(function.parameters[i].type.spelled);
    given.push_back(fmt::format("lc_{}", i));
  }
  // The compiler works out a method's parameters where it can, since it knows better.
  const std::string types =
      entry.by_declaration || constructs || overloaded
          ? fmt::format("leetcode::Types<{}>()", join(declared, ", "))
          : fmt::format("leetcode::types_of(&{}::{})", entry.owner, function.name);
  std::string reads, writes;
  for (size_t i = 0; i < arity; ++i) {
    // A constructor's arguments are never destroyed, since it may keep references to them.
    reads += fmt::format("auto&& lc_{0} = {1}(lc.argument<{0}>({2}));\n", i,
                         constructs ? "*new auto" : "", types);
    if (entry.function) writes += fmt::format("lc.write_argument({0}, lc_{0});\n", i);
  }
  const std::string call = constructs
                               ? fmt::format("void(lc_object = new LcClass({}))", join(given, ", "))
                               : fmt::format("{}{}({})", entry.owner.empty() ? "" : "lc_object->",
                                             function.name, join(given, ", "));
  return fmt::format(
      "if ({}lc_object && lc.calls(\"{}\", {})) {{\n{}lc.start_clock();\n"
      "lc.write_result(({}, leetcode::Nothing()));\n{}}} else ",
      constructs ? "!" : "", function.name, arity, reads, call, writes);
}

std::string cpp_main(const Target& target, const Declarations& declared) {
  const EntryPoint& entry = target.entry;
  std::multiset<std::string> names;
  for (const Function& member : declared.members_of(entry.owner)) names.insert(member.name);
  std::string branches;
  if (entry.function || !names.contains(entry.owner))
    branches = cpp_branch(entry, {entry.owner, entry.owner, Function::Kind::constructor}, 0, false);
  if (entry.function)
    branches += cpp_branch(entry, *entry.function, entry.arity, names.count(entry.name()) > 1);
  for (const Function& member : entry.members) {
    for (size_t count = member.required(); count <= member.parameters.size(); ++count) {
      if (!target.is_submitted || (member.is_public && unsupported_type(member, count).empty()))
        branches += cpp_branch(entry, member, count, names.count(member.name) > 1);
    }
  }
  return fmt::format(
      "int main() {{\nusing LcClass = struct {};\n"
      "for (leetcode::Driver lc; lc.next_case(); lc.end_case()) {{\nLcClass* lc_object = nullptr;\n"
      "while (lc.next_call()) {}lc.refuse_call();\ndelete lc_object;\n}}\n}}\n",
      entry.owner.empty() ? "leetcode::Nothing" : "::" + entry.owner, branches);
}

std::string cpp_start(Sources& sources, const Declarations& declared, const Target& target,
                      const fs::path& root) {
  const auto expanded = [&](const char* name) {
    return expand(root / "judge/include" / name, root, Purpose::compile).text;
  };
  sources.runtime = expanded("leetcode/cpp/stream.cpp");
  sources.standard = kNewestStandard;
  std::string start = expanded("leetcode.hpp");
  for (const char* node : {"TreeNode", "ListNode"}) {
    if (declared.find(node))
      start = replaced(start, fmt::format("#ifndef LEETCODE_OWN_{}", node), "#if 0");
  }
  if (!target.is_submitted) start += "#include <unistd.h>\n";
  if (sources.needs_returns) {
    start +=
        "#pragma GCC diagnostic error \"-Wreturn-type\"\n#pragma GCC diagnostic error "
        "\"-Wnarrowing\"\n";
  }
  // A demonstration's main becomes a template that is never used, so that it needs no `return`.
  if (declared.has_main)
    start +=
        "#if __cplusplus < 201402L\n#define main(...) lc_main(); template <class R> R "
        "lc_main(__VA_ARGS__)\n#else\n#define main(...) lc_main(); template <class> auto "
        "lc_main(__VA_ARGS__)\n#endif\n";
  return start;
}

std::string c_main(const Target& target) {
  std::string branches;
  for (const Function& function : target.entry.members) {
    Strings given;
    for (size_t i = 0; i < function.parameters.size(); ++i)
      given.push_back(fmt::format("lc_strings[{}]", i));
    branches += fmt::format("if (lc_calls(\"{0}\")) {0}({1});\n", function.name, join(given, ", "));
  }
  return fmt::format(
      "int main(void) {{\nfor (lc_start(); lc_next_call(); lc_end_call()) {{\n{}}}\n}}\n",
      branches);
}

std::string c_start(const Declarations& declared, const fs::path& root) {
  std::string start = read_file(root / "judge/include/leetcode/c/driver.h", kMiB);
  // Textbooks give these names of the C library to their own functions.
  for (const Function& function : declared.functions) {
    if (is_among(function.name, "index strstr"))
      start += fmt::format("#define {0} own_{0}\n", function.name);
  }
  return start + "#define main own_main\n";
}

}  // namespace

void add_native_driver(Sources& sources, const Declarations& declared, const Target& target,
                       const fs::path& root) {
  const bool cpp = sources.language->is_builtin();
  std::string &text = main_text(sources),
              start = cpp ? cpp_start(sources, declared, target, root) : c_start(declared, root);
  if (!cpp) start += line_mark(sources.files.at(sources.main).origin, 1);
  text = fmt::format("{}{}\n#undef main\n#undef int\n#line 1 \"{}\"\n{}", start, text, kDriverFile,
                     cpp ? cpp_main(target, declared) : c_main(target));
}

}  // namespace judge::adapter
