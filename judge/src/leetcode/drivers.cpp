#include "leetcode/drivers.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "expand/expand.hpp"

namespace judge::leetcode {
namespace {

constexpr std::string_view kBadCaseMark = "leetcode driver: ";
constexpr int kBadCaseExit = 97;

// A null function pointer whose type carries the method's parameters. The compiler works them out
// where it can, since it alone knows the class's own aliases.
std::string shape_of(const Class& owner, const Method& method, bool by_declaration) {
  const auto namesakes =
      std::count_if(owner.methods.begin(), owner.methods.end(),
                    [&](const Method& each) { return each.name == method.name; });
  if (!by_declaration && namesakes <= 1 && method.name != owner.name)
    return fmt::format("leetcode::shape_of(&{}::{})", owner.name, method.name);
  Strings types;
  for (const Parameter& parameter : method.parameters) types.push_back(parameter.type);
  return fmt::format("static_cast<void (*)({})>(nullptr)", join(types, ", "));
}

// Statements that read the arguments, and the list of their names. A constructor's are never
// destroyed, since it may keep references to them.
std::pair<std::string, std::string> read_arguments(const std::string& shape, size_t count,
                                                   bool kept) {
  std::string code;
  Strings names;
  for (size_t i = 0; i < count; ++i) {
    names.push_back(fmt::format("lc_{}", i));
    code += fmt::format("  auto&& {} = {}(lc.argument<{}>({}));\n", names[i],
                        kept ? "*new auto" : "", i, shape);
  }
  return {code, join(names, ", ")};
}

std::string call_method(const Entry& entry) {
  const auto [reads, names] = read_arguments(
      shape_of(entry.owner, *entry.method, entry.by_declaration), entry.arity, false);
  return fmt::format(
      "{0}  lc.before({1});\n  lc.after(((new Solution())->{2}({1}), "
      "leetcode::Nothing()){3}{1});\n",
      reads, names, entry.method->name, names.empty() ? "" : ", ");
}

std::string call_design(const Class& owner, const Declarations& declared) {
  std::vector<Method> methods = owner.methods;
  if (std::none_of(methods.begin(), methods.end(),
                   [&](const Method& each) { return each.name == owner.name; }))
    methods.push_back({owner.name});
  std::string code =
      fmt::format("  {}* lc_object = nullptr;\n  while (lc.next_call()) {{\n", owner.name);
  for (const Method& method : methods) {
    if (!method.is_public || !unsupported_type(method, declared).empty()) continue;
    const bool constructs = method.name == owner.name;
    for (size_t count = method.required(); count <= method.parameters.size(); ++count) {
      if (count > method.required() &&
          !unsupported_type({"", method.parameters[count - 1].type}, declared).empty())
        break;
      const auto [reads, names] = read_arguments(shape_of(owner, method, false), count, constructs);
      const std::string call = constructs
                                   ? fmt::format("void(lc_object = new {}({}))", owner.name, names)
                                   : fmt::format("lc_object->{}({})", method.name, names);
      code += fmt::format(
          "  if ({}lc.calls(\"{}\", {})) {{\n{}  lc.result(({}, leetcode::Nothing()));\n  "
          "continue;\n  }}\n",
          constructs ? "" : "lc_object && ", method.name, count, reads, call);
    }
  }
  return code + "  lc.unknown_call();\n  }\n";
}

std::string python_string(const std::string& text) {
  std::string bytes;
  for (const unsigned char byte : text) bytes += fmt::format("\\x{:02x}", byte);
  return fmt::format("os.fsdecode(b'{}')", bytes);
}

}  // namespace

// A driver shows its arguments again only where the answer may mention them.
Strings driver_arguments(const Case& test, const fs::path& afterwards) {
  fs::remove(afterwards);
  const std::string head(test.answer.empty() ? "" : Reader(test.answer).window());
  return head.starts_with('[') || contains(head, "=") ? Strings{afterwards, "show"}
                                                      : Strings{afterwards};
}

double driver_seconds(const Case& test) {
  const std::uintmax_t bytes =
      fs::file_size(test.input) + (test.answer.empty() ? 0 : fs::file_size(test.answer));
  return bytes < kMiB / 4 ? 0 : 0.5 + 0.25 * static_cast<double>(bytes) / kMiB;
}

bool was_in_time(const fs::path& afterwards, double seconds) {
  const Strings lines =
      split(fs::exists(afterwards) ? read_file(afterwards, 1024 * kMiB) : "", "\n");
  return !lines.empty() && lines.back().starts_with('t') &&
         parse_number(lines.back().substr(1)).value_or(seconds + 1) <= seconds;
}

void refuse_bad_case(const Run& run) {
  const size_t mark = run.messages.rfind(kBadCaseMark);
  if (run.code == kBadCaseExit && mark != std::string::npos)
    throw Error("{}", join(split(run.messages.substr(mark + kBadCaseMark.size())), " "));
}

std::string with_cpp_driver(const std::string& source, const Entry& entry,
                            const Declarations& declared, const fs::path& root) {
  std::string site = expand(root / "judge/include/leetcode.hpp", root, Purpose::compile).text;
  for (const char* node : {"TreeNode", "ListNode"}) {
    if (declared.find(node))
      site = replaced(site, fmt::format("#ifndef LEETCODE_OWN_{}", node), "#if 0");
  }
  return fmt::format(
      "{}#define main solutions_own_main\n{}\n#undef main\n#undef int\n#line 1 \"the LeetCode "
      "driver\"\n"
      "int main(int lc_count, char** lc_words) {{\n  leetcode::Driver lc(lc_count, "
      "lc_words);\n{}}}\n",
      site, source, entry.method ? call_method(entry) : call_design(entry.owner, declared));
}

std::string python_driver(const std::string& file, const Entry& entry, const fs::path& root) {
  // A problem's C++ declaration says which values are nodes, where the Python does not.
  Strings types;
  if (entry.by_declaration) {
    for (const Parameter& parameter : entry.method->parameters)
      types.push_back(python_string(parameter.type));
  }
  return fmt::format("{}\n\nmain({}, {}, {}, [{}], {})\n",
                     read_file(root / "judge/include/leetcode.py", kMiB), python_string(file),
                     python_string(entry.owner.name),
                     python_string(entry.method ? entry.method->name : ""), join(types, ", "),
                     python_string(entry.by_declaration ? entry.method->result : ""));
}

}  // namespace judge::leetcode
