// Python, Java, JavaScript and Go, whose drivers find the types at run time.
#include "adapter/drivers.hpp"

#include "adapter/edits.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

// Each file is named for what it defines, and gives way to the solution's own.
void add_folder(Sources& sources, const Declarations& declared, const fs::path& folder) {
  for (const fs::path& file : list_folder(folder)) {
    if (!declared.find(file.stem()) && !has(declared.names, file.stem().string()))
      sources.files["leetcode_" + file.filename().string()] = {"", read_file(file, kMiB)};
  }
}

std::string add_java_driver(Sources& sources, const Target& target, const fs::path& folder) {
  std::string& text = sources.files[sources.main].text;
  std::string edit = drop_package(text, Syntax::java), owner = target.entry.owner;
  text.insert(0,
              "import java.util.*; import java.util.function.*; import java.util.stream.*; "
              "import java.util.concurrent.*; import java.util.concurrent.atomic.*; "
              "import java.util.concurrent.locks.*; import java.text.*; import java.io.*; "
              "import java.math.*; import javafx.util.*; ");
  Strings types;  // which choose among overloads
  if (target.wanted) {
    owner = target.entry.function.value().owner;
    for (const Parameter& each : target.entry.function->parameters)
      types.push_back(each.type.spelled);
  }
  sources.files["javafx/util/Pair.java"] = {"", read_file(folder / "javafx/Pair.java", kMiB), true};
  sources.main_class = "LeetCodeMain";
  sources.files["LeetCodeMain.java"].text = fmt::format(
      "class LeetCodeMain {{ public static void main(String[] words) throws Throwable {{\n"
      "  LeetCodeDriver.run({}.class, \"{}\", {}); }} }}\n",
      owner, join(types, ";"), target.shape.prints());
  return edit;
}

// The driver runs in the last file's init, and ends the program before any main can start.
std::string add_go_driver(Sources& sources, const Declarations& declared, const Target& target) {
  const EntryPoint& entry = target.entry;
  std::string& text = sources.files[sources.main].text;
  std::string edit = drop_package(text, Syntax::go);
  if (find_word(code_only(text, Syntax::go), "import") == text.npos && sources.language->reads_all)
    sources.outside = "";
  for (const std::string& path : declared.imports) text.insert(0, "import \"" + path + "\"; ");
  text.insert(0, "package main; ");
  sources.files["zz_leetcode_main.go"].text = fmt::format(
      "package main\n\nfunc init() {{ lcRun({}, {}) }}\n{}",
      !entry.function ? "Constructor"
                      : fmt::format("func() interface{{}} {{ return {}{} }}",
                                    entry.owner.empty() ? "" : "new(Solution).", entry.name()),
      target.shape.prints(), declared.has_main ? "" : "func main() {}\n");
  return edit;
}

// The driver of a script loads it from beside itself. In `call`, {0} is its name in hexadecimal,
// {1} lists the statements to leave out, and {2} is whether it prints its result.
std::string add_script_driver(Sources& sources, const Declarations& declared, const Target& target,
                              const fs::path& driver, const char* call) {
  std::string name;
  for (const unsigned char byte : sources.main) name += fmt::format("{:02x}", byte);
  const Strings& lines = declared.demonstration_lines;
  const bool leaves_out = target.wanted && !lines.empty();
  sources.main = "leetcode_" + driver.filename().string();
  sources.files[sources.main] = {
      "", read_file(driver, kMiB) + fmt::format(fmt::runtime(call), name,
                                                leaves_out ? declared.demonstration : "[]",
                                                int{target.shape.prints()})};
  return leaves_out ? fmt::format("left out the demonstration on line{} {}",
                                  lines.size() > 1 || contains(lines[0], " ") ? "s" : "",
                                  join(lines, ", "))
                    : "";
}

}  // namespace

Strings add_driver(Sources& sources, const Declarations& declared, const Target& target,
                   const fs::path& root) {
  const fs::path folder = root / "judge/include/leetcode";
  switch (declared.syntax) {
    case Syntax::cpp:
      add_native_driver(sources, declared, target, root);
      return {};
    case Syntax::python:
      return {add_script_driver(sources, declared, target, folder / "python/driver.py",
                                "\n\nmain(os.fsdecode(bytes.fromhex('{0}')), {1}, {2})\n")};
    case Syntax::javascript:
      return {add_script_driver(sources, declared, target, folder / "javascript/driver.cjs",
                                "main(Buffer.from('{0}', 'hex').toString(), {1}, {2});\n"),
              declared.exports ? "left out the word `export`" : ""};
    case Syntax::java:
      add_folder(sources, declared, folder / "java");
      return {add_java_driver(sources, target, folder)};
    default:
      add_folder(sources, declared, folder / "go");
      return {add_go_driver(sources, declared, target)};
  }
}

}  // namespace judge::adapter
