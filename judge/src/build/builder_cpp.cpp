// C++: each source is expanded to one file, and compiled.
#include <algorithm>
#include <set>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "build/builder.hpp"
#include "expand/markers.hpp"

namespace judge {
namespace {

constexpr int kOldestClang = 14, kLeetCodeClang = 19;
constexpr const char* kSharedErrors[] = {"variable-sized object may not be initialized",
                                         "-Wc++11-narrowing]", "-Werror,-Wreturn-type]"};

}  // namespace

std::string warnings_about(const std::vector<fs::path>& files, const std::string& messages) {
  std::string kept;
  bool keeping = false;
  for (const std::string& line : split(messages, "\n")) {
    if (!line.starts_with(' ')) keeping = false;
    for (const fs::path& file : files) {
      if (!line.starts_with(file.string() + ":") || !contains(line, " warning: ")) continue;
      keeping = true;
      kept += shown(file) + line.substr(file.string().size()) + "\n";
    }
    if (keeping && line.starts_with(' ')) kept += line + "\n";
  }
  return kept;
}

void Builder::expand_all(const Tree& tree, const fs::path& added, const BuildRules& build_rules,
                         Sources& sources) {
  Lookup lookup{compiler().libraries()};
  if (!sources.solves())
    lookup.libraries.insert(lookup.libraries.end(), build_rules.libraries.begin(),
                            build_rules.libraries.end());
  lookup.edit = [&](const fs::path& file, std::string& text) {
    if (build_rules.owns(sources.given) || build_rules.owns(file)) text = build_rules.filled(text);
  };
  // The package's files and the submission's are as if in one folder.
  for (const auto& [name, file] : added.empty() ? Tree{} : tree) {
    for (const fs::path& folder : {added, sources.beside})
      lookup.moved[fs::weakly_canonical(folder / name)] = file;
  }
  for (const auto& [name, file] : tree) {
    if (contains(name, "/") || languages_.of(name) != sources.language) continue;
    const Source source = expand(file, home_.root, Purpose::compile, lookup);
    sources.files[name] = {file, source.text};
    sources.read.insert(sources.read.end(), source.files.begin(), source.files.end());
    sources.marked |= source.marked;
  }
}

Program Builder::build_cpp(const Sources& sources) {
  if (!sources.prefers_clang) return build_with(compiler(), sources);
  Compiler* used = clang() ? clang() : &compiler();
  Program program = build_with(*used, sources);
  // An older clang++ lacks some of C++20, so only the errors that it shares with LeetCode's count.
  const auto is_shared = [&](const char* error) { return contains(program.messages, error); };
  if (!program.built() && used == clang() && used->clang_version() < kLeetCodeClang &&
      std::ranges::none_of(kSharedErrors, is_shared) && sanitizers_fault().empty()) {
    const std::string older = used->described();
    program = build_with(*(used = &compiler()), sources);
    if (program.built())
      program.remarks.note(
          fmt::format("{} rejects {}, but is older than LeetCode's, so g++ built it; the package "
                      "clang-{} would be closer",
                      older, shown(sources.given), kLeetCodeClang));
  }
  program.compiler = used->described();
  return program;
}

Program Builder::build_with(Compiler& compiler, const Sources& sources) {
  Strings texts;
  for (const auto& [name, file] : sources.files) texts.push_back(file.text);
  const bool solution = sources.use == Use::solution;
  const Checks checks = checks_for(sources);
  Build build = compiler.build(
      texts, {sources.standard, true, checks, sources.many_runs, sources.use == Use::helper,
              sources.runtime, sources.precompiles, sources.flags});
  // A helper was not written for the user's standard, so it gets the others too.
  for (const char* standard : {kContestStandard, kNewestStandard, "gnu++14"}) {
    if (solution || !build.file.empty()) break;
    if (Build other =
            compiler.build(texts, {standard, false, checks, false, false, sources.runtime});
        !other.file.empty())
      build = other;
  }
  if (build.file.empty()) return {.name = "", .messages = build.messages};
  std::vector<fs::path> own = sources.read;
  std::erase_if(own, [&](const fs::path& file) {
    return is_inside(file, home_.root / "snippets") ||
           is_inside(file, home_.root / "judge/include");
  });
  return {.name = "",
          .arguments = {build.file},
          .messages = warnings_about(own, build.messages),
          .checks = checks,
          .headers = build.headers};
}

// They need a library that some systems lack, and more address space than `ulimit -v` may allow.
std::string Builder::sanitizers_fault_of(Compiler& compiler) {
  try {
    // With this header, it also shows whether a clang++ finds a standard library.
    const Build sample = compiler.build({"#include <new>\n" + languages_.cpp().sample + "\n"},
                                        {kNewestStandard, true, Checks::sanitizers});
    const Program program{.name = "", .arguments = {sample.file}, .checks = Checks::sanitizers};
    if (!sample.file.empty())
      return launch_(program.command({2, 512 * kMiB, kMiB})).succeeded() ? "" : "do not start";
  } catch (const Error&) {
    return "cannot be linked";
  }
  return "cannot be linked";
}

std::string Builder::sanitizers_fault() {
  std::call_once(sanitizers_tried_, [&] { sanitizers_fault_ = sanitizers_fault_of(compiler()); });
  return sanitizers_fault_;
}

Compiler* Builder::clang() {
  std::call_once(clang_sought_, [&] {
    const auto version_of = [&](const BuildOptions& options) {
      try {
        return clang_.emplace(options, languages_.cpp(), home_.root, cache_, launch_)
            .clang_version();
      } catch (const Error&) {
        return 0;  // it does not work
      }
    };
    Strings names{"clang++"};
    for (int version = kOldestClang; version < 2 * kLeetCodeClang; ++version)
      names.push_back(fmt::format("clang++-{}", version));
    std::multimap<int, BuildOptions, std::greater<>> newest_first;
    std::set<fs::path> seen;
    for (size_t i = names.size(); i-- > 0 && options_.compiler.empty();) {
      BuildOptions options = options_;
      options.compiler = find_program(names[i]);
      if (options.compiler.empty() || !seen.insert(fs::canonical(options.compiler)).second)
        continue;
      newest_first.emplace(i > 0 ? kOldestClang + static_cast<int>(i) - 1 : version_of(options),
                           options);
    }
    for (const auto& [version, options] : newest_first) {
      if (version_of(options) > 0 && sanitizers_fault_of(*clang_).empty()) return;
    }
    clang_.reset();
  });
  return clang_ ? &*clang_ : nullptr;
}

std::string Builder::paste(const fs::path& file) {
  if (const Language* language = languages_.of(file); language && !language->expands) {
    std::string text = read_text(file, 16 * kMiB);
    keep_marked_code(text, file);
    return text;
  }
  const Source source = expand(file, home_.root, Purpose::paste, {compiler().libraries()});
  for (const Include& include : compiler().not_found(source.left)) {
    throw Error(
        "{}: {} was not found, so the file would not be complete; name its library's folder with "
        "--include (INCLUDE=)",
        include.place, include.header);
  }
  return source.text;
}

}  // namespace judge
