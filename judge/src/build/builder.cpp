#include "build/builder.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

bool has_scripts(const fs::path& folder) {
  return fs::is_regular_file(folder / "build") || fs::is_regular_file(folder / "run");
}

// Puts the file that a program starts in first.
void find_main(std::vector<fs::path>& files) {
  const auto rank = [](const fs::path& file) {
    const std::string stem = lower_case(file.stem()), text = read_text(file, 16 * kMiB);
    return stem == "__main__"                                      ? 0
           : stem == "main"                                        ? 1
           : contains(text, "main(") || contains(text, "__main__") ? 2
                                                                   : 3;
  };
  if (files.size() < 2) return;
  std::stable_sort(files.begin(), files.end(), [&](const fs::path& one, const fs::path& other) {
    return rank(one) < rank(other);
  });
  if (rank(files[0]) == rank(files[1]) &&
      is_among(extension_of(files[0]), ".py .py3 .js .mjs .cjs .java .rs")) {
    throw Unsupported("{}: cannot tell which file starts the program; call it main{}",
                      shown(files[0].parent_path()), files[0].extension().string());
  }
}

}  // namespace

std::vector<fs::path> language_files(const BuildOptions& options, const Home& home) {
  std::vector<fs::path> files{home.root / "judge/languages.yaml"};
  if (const fs::path own = find_file(home.settings, "languages.yaml"); !own.empty())
    files.push_back(own);
  if (!options.languages.empty()) files.emplace_back(options.languages);
  return files;
}

Command Program::command(const Limits& limits, const Strings& more) const {
  Command command{.limits = limits,
                  .role = memory.by_request && !sanitized ? Role::native : Role::guest};
  for (const std::string& word : arguments) {
    command.arguments.push_back(
        replaced(replaced(word, "{memory}", std::to_string(limits.memory / kMiB)), "{stack_kib}",
                 std::to_string(limits.memory / 1024 * 15 / 16)));
  }
  append(command.arguments, more);
  command.limits.memory += memory.overhead;
  if (sanitized) {
    command.environment = {
        "ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:quarantine_size_mb=64",
        "UBSAN_OPTIONS=print_stacktrace=1"};
  }
  return command;
}

std::string Program::relocated(std::string text) const {
  if (copies.empty()) return text;
  const std::string folder = shown(sources[0].parent_path());
  return replaced(std::move(text), copies.string() + "/",
                  folder == "." || folder.empty() ? "" : folder + "/");
}

Builder::Builder(const BuildOptions& options, const Home& home, Cache& cache, Launch launch)
    : options_(options),
      home_(home),
      cache_(cache),
      launch_(std::move(launch)),
      languages_(language_files(options, home)) {}

Compiler& Builder::compiler() {
  const std::lock_guard lock(mutex_);
  if (!compiler_) compiler_.emplace(options_, home_.root, cache_, launch_);
  return *compiler_;
}

Sources Builder::gather(const fs::path& source, Use use, const Kit& kit) {
  if (!fs::is_regular_file(source) && !fs::is_directory(source))
    throw Error("{} is not a file; check the path", shown(source));
  Sources sources{.given = source,
                  .use = use,
                  .newest_standard = use == Use::checker,
                  .many_runs = kit.many_runs};
  if (has_scripts(source)) {
    copy_all("", kit, sources);
    return sources;
  }
  std::vector<fs::path> files, executables;
  for (const fs::path& file :
       fs::is_directory(source) ? list_folder(source) : std::vector{source}) {
    const Language* language = fs::is_regular_file(file) ? languages_.of(file) : nullptr;
    if (!language && is_executable(file)) executables.push_back(file);
    if (!language) continue;
    if (sources.language && sources.language != language)
      throw Unsupported("{} holds both {} and {}; keep one, or add `build` and `run` scripts",
                        shown(source), sources.language->name, language->name);
    sources.language = language;
    files.push_back(file);
  }
  if (!sources.language && executables.size() == 1 && use != Use::solution) {
    sources.read = executables;
    return sources;
  }
  if (!sources.language) {
    throw NoToolchain("{} is in no language that the judge knows: {}; add yours to {}",
                      shown(source), languages_.listed(),
                      (home_.settings / "languages.yaml").string());
  }
  find_main(files);
  sources.main = files[0].filename();
  std::int64_t size = 0;
  for (const fs::path& file : files) size += static_cast<std::int64_t>(fs::file_size(file));
  if (use == Use::solution && kit.code_limit > 0 && size > kit.code_limit)
    sources.error = fmt::format("the source is over the package's limits.code of {} KiB",
                                kit.code_limit / 1024);
  fs::path added;
  if (sources.solves() && !kit.includes.empty()) {
    const fs::path own = kit.includes / sources.language->key;
    added = fs::is_directory(own) ? own : kit.includes / "default";
  }
  if (sources.language->is_builtin()) {
    expand_all(files, added, kit, sources);
  } else {
    copy_all(added, kit, sources);
  }
  return sources;
}

Program Builder::build(const Sources& sources) {
  const Use use = sources.use;
  Program program = !sources.error.empty()           ? Program{"", {}, sources.error}
                    : sources.files.empty()          ? Program{"", {fs::absolute(sources.read[0])}}
                    : !sources.language              ? build_by_scripts(sources)
                    : sources.language->is_builtin() ? build_cpp(sources)
                                                     : build_by_commands(sources);
  program.name = shown(sources.given);
  program.sources = sources.read;
  program.notes = sources.notes;
  if (sources.language) program.memory = sources.language->memory;
  program.memory.by_request &= use == Use::solution;
  if (options_.debug && use == Use::solution && !program.sanitized && program.built())
    program.notes.push_back(program.name + " was built as usual: --debug is for C++ alone");
  if (program.built() || use == Use::solution) return program;
  throw Error("{}{} does not compile; fix it{}\n{}", use == Use::checker ? "the checker " : "",
              program.name,
              contains(program.messages, "testlib.h: No such")
                  ? ", or name the folder of testlib.h with --include"
                  : " first",
              program.messages);
}

}  // namespace judge
