// C++: each source is expanded to one file, and compiled.
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "build/builder.hpp"
#include "expand/markers.hpp"

namespace judge {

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
    append(sources.notes, source.notes);
  }
}

Program Builder::build_cpp(const Sources& sources) {
  Strings texts;
  for (const auto& [name, file] : sources.files) texts.push_back(file.text);
  const bool solution = sources.use == Use::solution;
  const Checks checks = checks_for(sources);
  Build build = compiler().build(
      texts, {sources.standard, true, checks, sources.many_runs, sources.use == Use::helper,
              sources.runtime, sources.precompiles, sources.flags});
  // A helper was not written for the user's standard, so it gets the others too.
  for (const char* standard : {kContestStandard, kNewestStandard, "gnu++14"}) {
    if (solution || !build.file.empty()) break;
    if (Build other =
            compiler().build(texts, {standard, false, checks, false, false, sources.runtime});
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
std::string Builder::sanitizers_fault() {
  std::call_once(sanitizers_tried_, [&] {
    try {
      const Build sample = compiler().build({languages_.cpp().sample + "\n"},
                                            {kNewestStandard, true, Checks::sanitizers});
      const Program program{.name = "", .arguments = {sample.file}, .checks = Checks::sanitizers};
      if (sample.file.empty()) {
        sanitizers_fault_ = "cannot be linked";
      } else if (!launch_(program.command({2, 512 * kMiB, kMiB})).succeeded()) {
        sanitizers_fault_ = "do not start";
      }
    } catch (const Error&) {
      sanitizers_fault_ = "cannot be linked";
    }
  });
  return sanitizers_fault_;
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
