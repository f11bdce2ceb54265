#include "leetcode/sites.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "leetcode/tokens.hpp"

namespace judge::leetcode {
namespace {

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

void add_java_driver(Sources& sources, const Declarations& declared, const Entry& entry,
                     const fs::path& folder) {
  std::string& text = sources.files[sources.main].text;
  drop_package(text, Syntax::java);
  text.insert(0,
              "import java.util.*; import java.util.function.*; import java.util.stream.*; "
              "import java.math.*; ");
  add_folder(sources, declared, folder);
  sources.main_class = "LeetCodeMain";
  sources.files["LeetCodeMain.java"].text = fmt::format(
      "class LeetCodeMain {{ public static void main(String[] words) throws Throwable {{\n"
      "  LeetCodeDriver.run({}.class, \"{}\", {}, words); }} }}\n",
      entry.owner.name, entry.method ? entry.method->name : "", entry.arity);
}

void add_go_driver(Sources& sources, const Declarations& declared, const Entry& entry,
                   const fs::path& folder) {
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
  add_folder(sources, declared, folder);
  sources.files["leetcode_main.go"].text =
      fmt::format("package main\n\nfunc main() {{ {} }}\n",
                  !entry.method         ? "lcDesign(Constructor)"
                  : entry.owner.implied ? "lcCall(" + entry.method->name + ")"
                                        : "lcCall(new(Solution)." + entry.method->name + ")");
}

std::string script_string(const std::string& text) {
  std::string escaped;
  for (const char byte : text)
    escaped +=
        contains("\"\\\n\r", {&byte, 1}) ? fmt::format("\\x{:02x}", byte) : std::string{byte};
  return '"' + escaped + '"';
}

// Its result's type, and then its parameters'. A problem's declaration fills in what JSDoc lacks.
std::string script_types(const Method& method, const Method* declaration) {
  const bool declared = declaration != nullptr;
  Strings types{script_string(declared ? declaration->result : method.result)};
  for (size_t i = 0; i < (declared ? *declaration : method).parameters.size(); ++i) {
    const std::string own = i < method.parameters.size() ? method.parameters[i].type : "";
    types.push_back(script_string(own.empty() && declared ? declaration->parameters[i].type : own));
  }
  return fmt::format("{}: [{}]", script_string(method.name), join(types, ", "));
}

void add_javascript_driver(Sources& sources, const Declarations&, const Entry& entry,
                           const fs::path& folder) {
  Strings types;
  for (const Method& method : entry.owner.methods) {
    const bool declared = entry.by_declaration && method.name == entry.method->name;
    types.push_back(script_types(method, declared ? &*entry.method : nullptr));
  }
  if (entry.method && entry.method->result == "undefined")
    sources.notes.push_back(
        fmt::format("{}: {} returns nothing, so its first argument was taken as the answer",
                    shown(sources.given), entry.method->name));
  const Strings tokens =
      padded_tokens(code_only(sources.files[sources.main].text, Syntax::javascript));
  bool walks_nodes = false;
  for (auto token = tokens.begin() + kPadding; token < tokens.end() - kPadding; ++token)
    walks_nodes |= token[-1] == "." && token[-2] != "this" && token[-2] != "." &&
                   is_among(*token, "val next left right") && !is_among(token[1], "( [");
  const std::string call = fmt::format(
      "main({{ file: {}, owner: {}, method: {}, arity: {}, types: {{ {} }}, walksNodes: {} }});\n",
      script_string(sources.main), script_string(entry.owner.implied ? "" : entry.owner.name),
      script_string(entry.method ? entry.method->name : ""), entry.arity, join(types, ", "),
      walks_nodes);
  sources.main = "leetcode_driver.cjs";
  sources.files[sources.main].text = read_file(folder / "driver.cjs", kMiB) + call;
}

}  // namespace

std::optional<Site> site_of(const Sources& sources) {
  const Strings& extensions = sources.language->extensions;
  if (has(extensions, ".java")) return Site{Syntax::java, "Declare.java", add_java_driver, "java"};
  if (has(extensions, ".js"))
    return Site{Syntax::javascript, nullptr, add_javascript_driver, "javascript"};
  if (has(extensions, ".go")) return Site{Syntax::go, "declare.go", add_go_driver, "go"};
  return {};
}

}  // namespace judge::leetcode
