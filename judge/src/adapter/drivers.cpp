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
  std::string edit = drop_package(text, Syntax::java);
  text.insert(0,
              "import java.util.*; import java.util.function.*; import java.util.stream.*; "
              "import java.util.concurrent.*; import java.util.concurrent.atomic.*; "
              "import java.util.concurrent.locks.*; import java.text.*; import java.io.*; "
              "import java.math.*; import javafx.util.*; ");
  sources.files["javafx/util/Pair.java"] = {"", read_file(folder / "javafx/Pair.java", kMiB), true};
  sources.main_class = "LeetCodeMain";
  sources.files["LeetCodeMain.java"].text = fmt::format(
      "class LeetCodeMain {{ public static void main(String[] words) throws Throwable {{\n"
      "  LeetCodeDriver.run({}.class); }} }}\n",
      target.entry.owner);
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
  std::string functions;
  for (const Function& each : entry.function ? Functions{*entry.function} : entry.members)
    functions +=
        fmt::format("\"{1}\": {0}{1}, ", entry.owner.empty() ? "" : "new(Solution).", each.name);
  sources.files["zz_leetcode_main.go"].text = fmt::format(
      "package main\n\nfunc init() {{ lcRun({}) }}\n{}",
      !entry.function && target.is_submitted
          ? "Constructor"
          : fmt::format("func() interface{{}} {{ return lcFunctions{{{}}} }}", functions),
      declared.has_main ? "" : "func main() {}\n");
  return edit;
}

// The driver of a script loads it from beside itself. In `call`, {0} is its name in hexadecimal,
// and {1} is whether it is submitted.
void add_script_driver(Sources& sources, const Target& target, const fs::path& driver,
                       const char* call) {
  std::string name;
  for (const unsigned char byte : sources.main) name += fmt::format("{:02x}", byte);
  sources.main = "leetcode_" + driver.filename().string();
  sources.files[sources.main] = {
      "",
      read_file(driver, kMiB) + fmt::format(fmt::runtime(call), name, int{target.is_submitted})};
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
      add_script_driver(sources, target, folder / "python/driver.py",
                        "\n\nmain(os.fsdecode(bytes.fromhex('{0}')), {1})\n");
      return {};
    case Syntax::javascript:
      add_script_driver(sources, target, folder / "javascript/driver.cjs",
                        "main(Buffer.from('{0}', 'hex').toString(), {1});\n");
      return {declared.exports ? "left out the word `export`" : ""};
    case Syntax::java:
      add_folder(sources, declared, folder / "java");
      return {add_java_driver(sources, target, folder)};
    default:
      add_folder(sources, declared, folder / "go");
      return {add_go_driver(sources, declared, target)};
  }
}

}  // namespace judge::adapter
