// Every other language: the sources are copied into the cache, and built there by its commands.
#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "build/builder.hpp"
#include "build/java.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestProgram = 64 * kMiB;

void write_all(const fs::path& folder, const std::map<std::string, SourceFile>& files) {
  for (const auto& [name, file] : files) {
    fs::create_directories((folder / name).parent_path());
    write_file(folder / name, file.text);
    fs::permissions(folder / name, fs::perms::owner_exec, fs::perm_options::add);
  }
}

Strings script_command(const fs::path& file) {
  const std::string head(Reader(file).window().substr(0, 4));
  return head.starts_with("#!") || head.find('\0') != std::string::npos || head == "\177ELF" ||
                 !is_utf8(head.substr(0, 1))
             ? Strings{file}
             : Strings{"/bin/sh", file};
}

}  // namespace

// A folder is taken whole. A single file brings the neighbours that it imports.
void Builder::copy_all(const fs::path& added, const Kit& kit, Sources& job) const {
  auto& files = job.files;
  std::int64_t size = 0;
  const auto add = [&](const fs::path& file, const fs::path& folder) {
    std::string bytes = read_file(file, kLargestProgram);
    if (languages_.of(file) || bytes.starts_with("#!") || extension_of(file) == ".h")
      bytes = kit.filled(read_text(file, kLargestProgram));
    check_size(job.given, size += std::ssize(bytes) + 1024, kLargestProgram);
    files[file.lexically_relative(folder)] = {file, bytes};
    job.read.push_back(file);
  };
  const fs::path beside = job.given.parent_path().empty() ? "." : job.given.parent_path();
  if (!fs::is_directory(job.given)) add(beside / job.given.filename(), beside);
  for (size_t i = 0; i < job.read.size() && job.language && !job.language->imports.empty(); ++i) {
    Strings named;
    for (const std::string& line : split(files[job.read[i].filename()].text, "\n")) {
      const Strings words = split(line, " \t\"'<>()#;,./=");
      if (std::any_of(
              words.begin(), words.end(),
              [&](const std::string& word) { return is_among(word, job.language->imports); }) &&
          !contains(line, "<"))
        append(named, words);
    }
    for (const fs::path& file : named.empty() ? std::vector<fs::path>() : list_folder(beside)) {
      const bool importable = job.language->key == "c" ? extension_of(file) == ".h"
                                                       : languages_.of(file) == job.language;
      if (!importable || !has(named, file.stem().string()) || files.contains(file.filename()))
        continue;
      add(file, beside);
      if (job.use == Use::solution)
        job.notes.push_back(fmt::format("{} was built with {}, which an online judge will not have",
                                        shown(job.given), shown(file)));
    }
  }
  for (const fs::path& folder : {job.given, added}) {
    if (!fs::is_directory(folder)) continue;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file() &&
          !contains(entry.path().lexically_relative(folder).string(), "__pycache__"))
        add(entry.path(), folder);
    }
  }
  if (job.language && job.solves())
    job.marked = keep_marked_code(files[job.main].text, files[job.main].origin);
}

// A version manager's shim can cost more than the program, so `locate` asks for the real one.
std::string Builder::find_tool(const std::string& name, const Language& language) {
  const std::lock_guard lock(mutex_);
  std::string& path = tools_[name];
  if (!path.empty()) return path;
  std::string found = find_program(name);
  if (!found.empty() && !language.locate.empty() && language.locate[0] == name) {
    Command command{.arguments = language.locate};
    command.arguments[0] = found;
    const Run run = launch_(command);
    const Strings lines = split(run.messages, "\n");
    found = !run.succeeded()                                ? ""
            : !lines.empty() && is_executable(lines.back()) ? lines.back()
                                                            : found;
  }
  if (!found.empty()) return path = found;
  throw NoToolchain("{} needs {}, which was not found; install {}", language.name, name,
                    language.package.empty() ? "it" : "the package " + language.package);
}

Program Builder::build_by_commands(const Sources& job) {
  const Language& language = *job.language;
  Program program;
  auto files = job.files;
  std::string main = job.main;
  const fs::path first = job.read[0];
  const std::string& text = files[first.filename()].text;
  if (language.key == "python3" && contains(text.substr(0, text.find('\n')), "python2"))
    throw NoToolchain("{} is Python 2, which is not supported", shown(job.given));
  const std::string original = main;
  const JavaNames java = contains(language.file + join(language.run, " "), "class}")
                             ? java_names(files[main].text)
                             : JavaNames{};
  if (!language.file.empty() && !fs::is_directory(job.given)) {
    main = replaced(language.file, "{class}", java.file);
    files[main] = SourceFile(files.extract(original).mapped());
  }
  const auto filled = [&](const Strings& pattern, const fs::path& folder) {
    Strings words;
    for (const std::string& word : pattern) {
      for (const auto& [name, bytes] : files) {
        if (word == "{sources}" && languages_.of(name) == &language) words.push_back("./" + name);
      }
      std::string text =
          replaced(replaced(word, "{include}", (home_.root / "judge/include").string()),
                   "{main_class}", java.start.empty() ? java.file : java.start);
      if (word != "{sources}")
        words.push_back(
            replaced(replaced(word == "{main}" ? "./{main}" : text, "{folder}", folder.string()),
                     "{main}", main));
    }
    if (!words.empty() && !pattern[0].starts_with('{')) words[0] = find_tool(words[0], language);
    return words;
  };
  const Strings& run =
      job.use == Use::generator && !language.generate.empty() ? language.generate : language.run;
  Strings inputs = filled(language.build, "");
  if (!inputs.empty()) inputs.push_back(stamp(inputs[0]));
  append(inputs, filled(run, ""));
  for (const auto& [name, file] : files) append(inputs, {name, file.text});
  std::optional<fs::path> entry = cache_.find(digest(inputs));
  if (!entry) {
    const fs::path folder = cache_.stage();
    write_all(folder, files);
    const Run built =
        language.build.empty()
            ? Run{}
            : launch_({.arguments = filled(language.build, folder), .folder = folder});
    refuse_machines_fault(built);
    const std::string named = shown(first),
                      said = replaced(built.messages, folder.string() + "/", "./");
    if (!built.succeeded()) {
      program.messages =
          built.ending == Ending::exited
              ? replaced(said,
                         "./" + (files[main].origin.empty() ? first.filename().string() : main),
                         named)
              : "the compiler went " + built.describe();
      return program;
    }
    entry = cache_.commit(folder, digest(inputs));
  }
  program.copies = *entry;
  program.arguments = filled(run, *entry);
  if (!program.arguments[0].starts_with('/')) program.arguments[0] = *entry / program.arguments[0];
  return program;
}

// A script may read anything and record where it ran, so what it builds is not cached.
Program Builder::build_by_scripts(const Sources& job) {
  Program program;
  const fs::path folder = cache_.stage();
  write_all(folder, job.files);
  if (fs::exists(folder / "build")) {
    const Run built = launch_({.arguments = script_command(folder / "build"), .folder = folder});
    refuse_machines_fault(built);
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
