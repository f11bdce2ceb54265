#include "adapter/drivers.hpp"

#include <algorithm>

#include "adapter/types.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "expand/expand.hpp"

namespace judge::leetcode {
namespace {

// The branch of a C++ driver that makes one kind of call.
std::string cpp_call(const EntryPoint& entry, const Method& method, size_t count) {
  const Class& owner = entry.owner;
  const bool constructs = method.name == owner.name;
  Strings types, names;
  for (const Parameter& parameter : method.parameters) types.push_back(parameter.type);
  // The compiler works out the parameters where it can, since it knows better.
  const bool by_name = !entry.by_declaration && !constructs &&
                       std::ranges::count(owner.methods, method.name, &Method::name) <= 1;
  const std::string shape =
      by_name ? fmt::format("leetcode::shape_of(&{}::{})", owner.name, method.name)
              : fmt::format("leetcode::Shape<{}>()", join(types, ", "));
  std::string reads, writes;
  for (size_t i = 0; i < count; ++i) {
    names.push_back(fmt::format("lc_{}", i));
    // A constructor's arguments are never destroyed, since it may keep references to them.
    reads += fmt::format("auto&& lc_{0} = {1}(lc.argument<{0}>({2}));\n", i,
                         constructs ? "*new auto" : "", shape);
    if (entry.method) writes += fmt::format("lc.write_argument({0}, lc_{0});\n", i);
  }
  const std::string call =
      constructs ? fmt::format("void(lc_object = new {}({}))", owner.name, join(names, ", "))
                 : fmt::format("lc_object->{}({})", method.name, join(names, ", "));
  return fmt::format(
      "if ({}lc_object && lc.calls(\"{}\", {})) {{\n{}lc.start_clock();\n"
      "lc.write_result(({}, leetcode::Nothing()));\n{}}} else ",
      constructs ? "!" : "", method.name, count, reads, call, writes);
}

std::string cpp_calls(const EntryPoint& entry) {
  const Class& owner = entry.owner;
  std::string code =
      entry.method || !owner.find(owner.name) ? cpp_call(entry, {owner.name}, 0) : "";
  if (entry.method) return code + cpp_call(entry, *entry.method, entry.arity);
  for (const Method& method : owner.methods) {
    Method given = method;
    for (size_t count = method.required(); count <= method.parameters.size(); ++count) {
      if (count > 0) given.parameters[count - 1].optional = false;
      if (method.is_public && unsupported_type(given, Syntax::cpp).empty())
        code += cpp_call(entry, method, count);
    }
  }
  return code;
}

void add_cpp_driver(Sources& sources, const Declarations& declared, const EntryPoint& entry,
                    const fs::path& root) {
  const auto expanded = [&](const char* name) {
    return expand(root / "judge/include" / name, root, Purpose::compile).text;
  };
  std::string before = expanded("leetcode.hpp"), &text = sources.files.begin()->second.text;
  for (const char* node : {"TreeNode", "ListNode"}) {
    if (declared.find(node))
      before = replaced(before, fmt::format("#ifndef LEETCODE_OWN_{}", node), "#if 0");
  }
  if (sources.needs_returns) before += "#pragma GCC diagnostic error \"-Wreturn-type\"\n";
  // A demonstration's main becomes a template that is never used, so that it needs no `return`.
  before +=
      "#if __cplusplus < 201402L\n#define main(...) lc_main(); template <class R> R "
      "lc_main(__VA_ARGS__)\n#else\n#define main(...) lc_main(); template <class> auto "
      "lc_main(__VA_ARGS__)\n#endif\n";
  text = fmt::format(
      "{}{}\n#undef main\n#undef int\n"
      "#line 1 \"the LeetCode driver\"\nint main() {{\n"
      "for (leetcode::Driver lc; lc.next_case(); lc.end_case()) {{\n{}* lc_object = nullptr;\n"
      "while (lc.next_call()) {}lc.refuse_call();\ndelete lc_object;\n}}\n}}\n",
      before, text, entry.owner.name, cpp_calls(entry));
  sources.runtime = expanded("leetcode/cpp/stream.cpp");
  sources.standard = kNewestStandard;
}

// Each file is named for what it defines, and gives way to the solution's own.
void add_folder(Sources& sources, const Declarations& declared, const fs::path& folder) {
  for (const fs::path& file : list_folder(folder)) {
    if (!declared.find(file.stem()) && !has(declared.names, file.stem().string()))
      sources.files["leetcode_" + file.filename().string()] = {"", read_file(file, kMiB)};
  }
}

// A tutorial's package would only part the solution from its driver.
void drop_package(std::string& text, Syntax syntax) {
  const std::string code = code_only(text, syntax);
  const size_t start = code.find_first_not_of(kSpaces);
  if (start == code.npos || find_word(code, "package") != start) return;
  const size_t stop = code.find_first_of(";\n", start);
  text.erase(start, stop - start + (stop != code.npos && code[stop] == ';'));
}

void add_java_driver(Sources& sources, const EntryPoint& entry, const fs::path& folder) {
  std::string& text = sources.files[sources.main].text;
  drop_package(text, Syntax::java);
  text.insert(0,
              "import java.util.*; import java.util.function.*; import java.util.stream.*; "
              "import java.math.*; import javafx.util.*; ");
  sources.files["javafx/util/Pair.java"] = {"", read_file(folder / "javafx/Pair.java", kMiB), true};
  sources.main_class = "LeetCodeMain";
  sources.files["LeetCodeMain.java"].text = fmt::format(
      "class LeetCodeMain {{ public static void main(String[] words) throws Throwable {{\n"
      "  LeetCodeDriver.run({}.class); }} }}\n",
      entry.owner.name);
}

void add_go_driver(Sources& sources, const Declarations& declared, const EntryPoint& entry) {
  std::string& text = sources.files[sources.main].text;
  drop_package(text, Syntax::go);
  std::string code = code_only(text, Syntax::go);
  if (find_word(code, "import") == code.npos && sources.language->reads_all) sources.outside = "";
  for (size_t at = 0; (at = find_word(code, "main", at)) != code.npos;) {
    text.insert(at, "own_");
    code.insert(at, "own_");
  }
  for (const std::string& path : declared.imports) text.insert(0, "import \"" + path + "\"; ");
  text.insert(0, "package main; ");
  sources.files["leetcode_main.go"].text = fmt::format(
      "package main\n\nfunc main() {{ lcRun({}) }}\n",
      !entry.method ? "Constructor"
                    : fmt::format("func() interface{{}} {{ return {}{} }}",
                                  entry.owner.implied ? "" : "new(Solution).", entry.method->name));
}

std::string in_hexadecimal(const std::string& text) {
  std::string digits;
  for (const unsigned char byte : text) digits += fmt::format("{:02x}", byte);
  return digits;
}

// The driver of a script loads it from beside itself.
void add_script_driver(Sources& sources, const fs::path& driver, const std::string& call) {
  sources.main = "leetcode_" + driver.filename().string();
  sources.files[sources.main] = {"", read_file(driver, kMiB) + call};
}

}  // namespace

void add_driver(Sources& sources, const Declarations& declared, const EntryPoint& entry,
                const fs::path& root, const std::string& caller) {
  const fs::path folder = root / "judge/include/leetcode";
  const std::string file = in_hexadecimal(sources.main), code = in_hexadecimal(caller);
  switch (declared.syntax) {
    case Syntax::cpp:
      return add_cpp_driver(sources, declared, entry, root);
    case Syntax::python:
      return add_script_driver(
          sources, folder / "python/driver.py",
          fmt::format("\n\nmain(os.fsdecode(bytes.fromhex('{}')), bytes.fromhex('{}'))\n", file,
                      code));
    case Syntax::javascript:
      return add_script_driver(
          sources, folder / "javascript/driver.cjs",
          fmt::format(
              "main(`${{Buffer.from('{}', 'hex')}}`, {}, `${{Buffer.from('{}', 'hex')}}`);\n", file,
              !entry.owner.implied, code));
    case Syntax::java:
      add_java_driver(sources, entry, folder);
      return add_folder(sources, declared, folder / "java");
    case Syntax::go:
      add_go_driver(sources, declared, entry);
      return add_folder(sources, declared, folder / "go");
  }
}

}  // namespace judge::leetcode
