// C and C++: the headers before the source, and a main after it that has code for each call.
#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/drivers.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

// The code around one call. The driver reads argument i into the variable lc_i.
struct CallCode {
  Strings held{};   // the type of each such variable
  Strings given{};  // what the function gets for it
  std::string before{}, after{};
  std::string count{};  // of the entries of a result that is a pointer
};

// A tutorial's function may take pointers and the problem's own type of string.
CallCode tutorial_call(const Target& target, bool cpp) {
  const Function& function = target.entry.function.value();
  const Shape& shape = target.shape;
  CallCode code;
  for (size_t i = 0; i < shape.arguments.size(); ++i) {
    const Type& type = function.parameters[i].type;
    const std::string name = fmt::format("lc_{}", i), other = name + "_given",
                      item = without_qualifiers(type);
    const bool is_string = shape.arguments[i].role == Shape::Role::string,
               is_std = type.is(Type::Item::string);
    code.held.push_back(is_std                   ? "std::string"
                        : is_string              ? "char*"
                        : type.is_pointer && cpp ? "std::vector<" + item + ">"
                                                 : item);
    code.given.push_back(name);
    if (i == shape.find(Shape::Role::string))
      code.before += fmt::format("const int lc_size = {} + (int){};\n",
                                 static_cast<int>(shape.first_index) - shape.pads,
                                 is_std ? name + ".size()" : "strlen(" + name + ")");
    // With no spare capacity, the sanitizers see an access past the end.
    if (code.held.back().starts_with("std::") || contains(item, "vector"))
      code.before += name + ".shrink_to_fit();\n";
    if (!type.other.empty()) {
      const WantedFunction::StringType& own = target.wanted.value().string_type.value();
      code.before += fmt::format(
          "{0}{1} {2};\nmemset(&{2}, 0, sizeof {2});\n{3}\n", target.scope, own.name, other,
          replaced(replaced(replaced(own.fill, "{string}", other), "{text}", name), "{size}",
                   "(int)strlen(" + name + ")"));
      code.given.back() = (type.is_pointer ? "&" : "") + other;
    } else if (type.is_pointer && (is_string || cpp)) {
      code.before += fmt::format("{0}* {1} = ({0}*){2};\n", item, other,
                                 is_string ? name : "lc.start_of(" + name + ")");
      code.given.back() = other;
      // Through a reference to the pointer, the function may have allocated its own table.
      if (!is_string)
        code.after += fmt::format("if ({0} != lc.start_of({1})) {1} = lc.first({0}, lc_size);\n",
                                  other, name);
    }
  }
  const std::optional<size_t> count = shape.find(Shape::Role::count);
  if (function.result.is_pointer)
    code.count = shape.find(Shape::Role::table) ? "0"
                 : count                        ? fmt::format("lc_{}[0]", *count)
                                                : "lc_size";
  return code;
}

// The branch of the C++ driver that makes one kind of call.
std::string cpp_branch(const Target& target, const Function& function, size_t arity,
                       bool overloaded) {
  const EntryPoint& entry = target.entry;
  const bool constructs = function.kind == Function::Kind::constructor;
  CallCode code = target.wanted && !constructs ? tutorial_call(target, true) : CallCode{};
  for (size_t i = 0; i < arity && !target.wanted; ++i) {
    code.held.push_back(function.parameters[i].type.spelled);
    code.given.push_back(fmt::format("lc_{}", i));
  }
  // The compiler works out a method's parameters where it can, since it knows better.
  const std::string types =
      target.wanted || entry.by_declaration || constructs || overloaded
          ? fmt::format("leetcode::Types<{}>()", join(code.held, ", "))
          : fmt::format("leetcode::types_of(&{}::{})", entry.owner, function.name);
  std::string reads, writes;
  for (size_t i = 0; i < arity; ++i) {
    // A constructor's arguments are never destroyed, since it may keep references to them.
    reads += fmt::format("auto&& lc_{0} = {1}(lc.argument<{0}>({2}));\n", i,
                         constructs ? "*new auto" : "", types);
    if (entry.function) writes += fmt::format("lc.write_argument({0}, lc_{0});\n", i);
  }
  std::string call =
      fmt::format("{}({})",
                  constructs            ? "lc_object = new LcClass"
                  : entry.owner.empty() ? target.scope + replaced(function.full_name(), ".", "::")
                                        : "lc_object->" + function.name,
                  join(code.given, ", "));
  if (constructs) call = "void(" + call + ")";
  if (target.shape.prints() && !constructs) {
    code.before += "lc.keep_printed();\n";
    call += ", void(std::cout.flush()), lc.take_printed()";
  }
  if (!code.count.empty()) {
    code.before += "const auto lc_result = " + call + ";\n";
    call = "lc.first(lc_result, " + code.count + ")";
  }
  return fmt::format(
      "if ({}lc_object && lc.calls(\"{}\", {})) {{\n{}lc.start_clock();\n{}"
      "lc.write_result(({}, leetcode::Nothing()));\n{}{}}} else ",
      constructs ? "!" : "", constructs || !entry.function ? function.name : entry.called_name(),
      arity, reads, code.before, call, code.after, writes);
}

std::string cpp_main(const Target& target, const Declarations& declared) {
  const EntryPoint& entry = target.entry;
  std::multiset<std::string> names;
  for (const Function& member : declared.members_of(entry.owner)) names.insert(member.name);
  std::string branches;
  if (entry.function || !names.contains(entry.owner))
    branches =
        cpp_branch(target, {entry.owner, entry.owner, Function::Kind::constructor}, 0, false);
  if (entry.function)
    branches += cpp_branch(target, *entry.function, entry.arity, names.count(entry.name()) > 1);
  for (const Function& member : entry.members) {
    for (size_t count = member.required(); count <= member.parameters.size(); ++count) {
      if (member.is_public && unsupported_type(member, count).empty())
        branches += cpp_branch(target, member, count, names.count(member.name) > 1);
    }
  }
  return fmt::format(
      "int main() {{\nusing LcClass = struct {};\n"
      "for (leetcode::Driver lc; lc.next_case(); lc.end_case()) {{\nLcClass* lc_object = nullptr;\n"
      "while (lc.next_call()) {}lc.refuse_call();\ndelete lc_object;\n}}\n}}\n",
      entry.owner.empty() ? "leetcode::Nothing" : target.scope + entry.owner, branches);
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
    if (declared.find(node) && target.scope == "::")
      start = replaced(start, fmt::format("#ifndef LEETCODE_OWN_{}", node), "#if 0");
  }
  if (target.wanted) {
    start += "#include <unistd.h>\n";
    if (!std::ranges::all_of(declared.functions, &Function::is_public))
      sources.flags = {"-fno-access-control"};
  } else if (sources.needs_returns) {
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
  const Function& function = target.entry.function.value();
  const CallCode code = tutorial_call(target, false);
  std::string reads, writes;
  for (size_t i = 0; i < code.held.size(); ++i) {
    const Shape::Role role = target.shape.arguments[i].role;
    const char* kind = role == Shape::Role::string   ? "STRING"
                       : role == Shape::Role::length ? "NUMBER"
                                                     : "LIST";
    reads += fmt::format("LC_READ_{}({}, lc_{});\n", kind, code.held[i], i);
    if (role == Shape::Role::table)
      writes = fmt::format("LC_WRITE_LIST(lc_{0}, lc_{0}_size);\n", i);
  }
  const std::string call = fmt::format("{}({})", function.name, join(code.given, ", "));
  return fmt::format(
      "int main(void) {{\nfor (lc_start({}); lc_next_call(); lc_end_call()) {{\n{}{}{};\n}}\n}}\n",
      target.shape.prints(), reads, code.before,
      target.shape.prints()                       ? call + ";\nlc_write_printed()"
      : target.shape.gives == Shape::Gives::truth ? "lc_write(" + call + " ? \"true\" : \"false\")"
      : !writes.empty()                           ? call + ";\nlc_write(\"null,\");\n" + writes
      : code.count.empty()
          ? "lc_write_number(" + call + ", 0)"
          : "__auto_type lc_result = " + call + ";\nLC_WRITE_LIST(lc_result, " + code.count + ")");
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

const WantedFunction::StringType* supplied_type(const std::string& text,
                                                const Declarations& declared,
                                                const Target& target) {
  if (!target.wanted || declared.syntax != Syntax::cpp) return nullptr;
  const WantedFunction* wanted = &*target.wanted;
  for (const WantedFunction& other : target.wanted->related) {
    if (!wanted->string_type) wanted = &other;
  }
  const std::optional<WantedFunction::StringType>& type = wanted->string_type;
  if (!type || struct_members(text, type->name)) return nullptr;
  for (const Function& function : declared.functions) {
    for (const Parameter& each : function.parameters) {
      if (each.type.other == type->name) return &*type;
    }
  }
  return nullptr;
}

void add_native_driver(Sources& sources, const Declarations& declared, const Target& target,
                       const fs::path& root) {
  const bool cpp = sources.language->is_builtin();
  std::string &text = main_text(sources),
              start = cpp ? cpp_start(sources, declared, target, root) : c_start(declared, root);
  if (const WantedFunction::StringType* own = supplied_type(text, declared, target))
    start += target.scope.size() > 2 ? fmt::format("namespace {} {{ {} }}\n",
                                                   split(target.scope, ":")[0], own->definition)
                                     : own->definition + "\n";
  text = fmt::format("{}{}\n#undef main\n#undef int\n#line 1 \"{}\"\n{}", start, text, kDriverFile,
                     cpp ? cpp_main(target, declared) : c_main(target));
}

}  // namespace judge::adapter
