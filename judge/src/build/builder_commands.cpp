// Every language but C++: the sources are copied into the cache, and built there by its commands.
#include <algorithm>

#include "base/strings.hpp"
#include "build/builder.hpp"
#include "build/java.hpp"

namespace judge {
namespace {

constexpr const char* kMainClass = ".main-class";
constexpr const char* kWarnings = ".warnings";

Strings script_command(const fs::path& file) {
  const std::string head(Reader(file).window().substr(0, 4));
  return head.starts_with("#!") || head.find('\0') != std::string::npos || head == "\177ELF" ||
                 !is_utf8(head.substr(0, 1))
             ? Strings{file}
             : Strings{"/bin/sh", file};
}

// The main source, and each that was copied under another name or from elsewhere.
std::vector<std::pair<std::string, std::string>> places_of(const Sources& sources,
                                                           const fs::path& folder) {
  std::vector<std::pair<std::string, std::string>> places;
  for (const auto& [name, file] : sources.files) {
    if (!file.origin.empty() && (name == sources.main || name == sources.given.filename() ||
                                 file.origin != sources.beside / name))
      places.emplace_back(folder / name, shown(file.origin));
  }
  return places;
}

}  // namespace

// Returns why the sources do not build, or nothing.
std::string Builder::build_in(const fs::path& folder, const Sources& sources) {
  const Language& language = *sources.language;
  Strings command = language.build;
  if (checks_for(sources) != Checks::none) append(command, flags_for(checks_for(sources)));
  const Run built = command.empty() ? Run{} : toolchain_.run(command, sources, folder);
  if (built.ending != Ending::exited) return "the compiler was stopped: " + built.describe();
  if (!built.succeeded()) return built.messages.empty() ? built.describe() : built.messages;
  if (!is_executable(folder / toolchain_.filled(language.run, sources, folder)[0]))
    return "the build made no program that can be run";
  if (language.key == "c")
    write_file(folder / kWarnings, replaced(built.messages, folder.string() + "/", "./"));
  if (!contains(join(language.run, " "), "{main_class}")) return "";
  const fs::path listing = folder / kMainClass;
  if (!sources.main_class.empty()) {
    write_file(listing, sources.main_class);
    return "";
  }
  Strings javap{"javap", "-J-XX:-UsePerfData", "-J-Dfile.encoding=UTF-8"};
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == ".class")
      javap.push_back(entry.path().lexically_relative(folder));
  }
  toolchain_.run(javap, sources, folder, listing);
  const std::string start = starting_class(read_file(listing, 64 * kMiB), sources);
  write_file(listing, start);
  return start.empty() ? "no class has a `public static void main(String[] args)`" : "";
}

Program Builder::build_by_commands(const Sources& sources) {
  const Language& language = *sources.language;
  Strings inputs{toolchain_.identity(sources), sources.outside.value_or(""),
                 Toolchain::folder_in("", sources), sources.given.stem(),
                 digest(flags_for(checks_for(sources)))};
  for (const auto& [name, file] : sources.files)
    append(inputs, {name, file.text, file.from_package ? "package" : ""});
  std::optional<fs::path> top = sources.outside ? cache_.find(digest(inputs)) : std::nullopt;
  if (!top) {
    top = cache_.stage();
    const fs::path folder = Toolchain::lay_out(*top, sources);
    if (const std::string failure = build_in(folder, sources); !failure.empty()) {
      check_toolchain(language);
      Program unbuilt{.name = "", .places = places_of(sources, ".")};
      unbuilt.messages = unbuilt.relocated(replaced(failure, folder.string() + "/", "./"));
      return unbuilt;
    }
    if (sources.outside) top = cache_.commit(*top, digest(inputs));
  }
  const fs::path folder = Toolchain::folder_in(*top, sources);
  const bool generates = sources.use == Use::generator && !language.generate.empty();
  Program program{
      .name = "",
      .arguments = toolchain_.filled(generates ? language.generate : language.run, sources, folder),
      .checks = checks_for(sources),
      .places = places_of(sources, folder)};
  program.places.emplace_back(folder, shown(sources.beside));
  // A stack trace may give the copy's name alone.
  for (const auto& [name, original] : places_of(sources, "")) {
    for (const std::string before : {"(", "\t"})
      program.places.emplace_back(before + name + ":", before + original + ":");
  }
  program.arguments[0] = folder / program.arguments[0];
  if (fs::exists(folder / kWarnings)) {
    std::string warnings = read_file(folder / kWarnings, kMiB);
    std::vector<fs::path> own;
    for (const auto& [name, file] : sources.files) {
      if (file.origin.empty()) continue;
      own.push_back(file.origin);
      warnings = replaced(warnings, fmt::format("\n./{}:", name),
                          fmt::format("\n{}:", file.origin.string()));
    }
    program.messages = warnings_about(own, warnings);
  }
  if (fs::exists(folder / kMainClass)) {
    for (std::string& word : program.arguments)
      word = replaced(word, "{main_class}", read_file(folder / kMainClass, kMiB));
  }
  return program;
}

std::string Builder::ask_helper(const std::string& name, const Language& language,
                                const std::string& input) {
  const fs::path file = home_.root / "judge/include/languages" / name;
  Command command = build({.given = file,
                           .use = Use::helper,
                           .language = &language,
                           .files = {{name, {"", read_file(file, kMiB)}}},
                           .main = name,
                           .main_class = file.stem(),
                           .outside = ""})
                        .command(kToolLimits);
  const std::string key = digest({digest(command.arguments), input});
  if (const auto known = cache_.find_text(key)) return *known;
  const fs::path folder = cache_.stage();
  write_file(command.input = folder / "input", input);
  command.output = folder / "answer";
  command.kind = ProcessKind::tool;
  if (const Run run = launch_(command); !run.succeeded())
    throw Error("the parser of {} failed ({}); check its installation\n{}", language.name,
                run.describe(), run.messages);
  std::string answer = read_file(command.output, 64 * kMiB);
  cache_.keep_text(key, answer);
  return answer;
}

// javac calls JDK 8 "1.8.0".
int Builder::java_version(const Sources& sources) {
  if (sources.language->identify.empty()) return 0;
  const Strings words = split(replaced(toolchain_.version(sources), "javac 1.", "javac "), " .-\n");
  return words.size() > 1 ? static_cast<int>(parse_number(words[1]).value_or(0)) : 0;
}

void Builder::check_toolchain(const Language& language) {
  if (language.sample.empty()) return;
  const std::string name = "Main" + language.extensions[0];
  const Sources sample{.given = name,
                       .use = Use::helper,
                       .language = &language,
                       .files = {{name, {"", language.sample}}},
                       .main = name};
  const std::string failure = build_in(Toolchain::lay_out(cache_.stage(), sample), sample);
  if (!failure.empty()) refuse_toolchain("the toolchain for " + language.name, failure);
}

// A script may read anything and record where it ran, so what it builds is not cached.
Program Builder::build_by_scripts(const Sources& sources) {
  Program program;
  const fs::path folder = Toolchain::lay_out(cache_.stage(), sources);
  if (fs::exists(folder / "build")) {
    const Run built = toolchain_.run(script_command(folder / "build"), sources, folder);
    if (!built.succeeded())
      program.messages =
          fmt::format("its build script failed ({})\n{}", built.describe(), built.messages);
    if (built.succeeded() && !fs::exists(folder / "run"))
      program.messages = "its build script left no `run`";
  }
  if (program.messages.empty()) program.arguments = script_command(folder / "run");
  return program;
}

}  // namespace judge
