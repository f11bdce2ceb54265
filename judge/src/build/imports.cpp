// What the files of a program import, which also tells where it starts.
#include <algorithm>

#include "base/strings.hpp"
#include "build/builder.hpp"

namespace judge {
namespace {

constexpr int kRefused = 97;  // by a language's `reads`

// The names that a file which the toolchain reads may have in the Tree. None for a system's file.
// What comes from a library is copied beside the source.
Strings names_in(const Sources& sources, const fs::path& file) {
  std::vector<fs::path> tops{sources.beside};
  if (file.is_absolute())
    tops.insert(tops.end(), sources.libraries.begin(), sources.libraries.end());
  Strings names;
  for (const fs::path& top : tops) {
    if (is_inside(top / file, top))
      names.push_back((top / file).lexically_normal().lexically_relative(top));
  }
  return names;
}

std::string called_main(const Strings& names) {
  for (const char* stem : {"__main__", "main"}) {
    for (const std::string& name : names) {
      if (lower_case(fs::path(name).stem()) == stem) return name;
    }
  }
  return "";
}

}  // namespace

Strings Builder::never_imported(const Strings& candidates, Sources& sources) {
  const Language& language = *sources.language;
  Strings roots = candidates;
  for (const std::string& name : candidates) {
    sources.main = name;
    const Strings read = language.reads.empty()
                             ? Strings{}
                             : prerequisites(toolchain_.ask(language.reads, sources).first);
    std::erase_if(roots, [&](const std::string& other) {
      const auto is_other = [&](const std::string& file) {
        return has(names_in(sources, file), other);
      };
      return other != name && std::ranges::any_of(read, is_other);
    });
  }
  return roots;
}

// A program starts in the file that is called main, or else in the one that no other reads. By
// either rule, a package's driver comes before the solution's own main.
void Builder::choose_main(const Strings& candidates, Sources& sources) {
  const Language& language = *sources.language;
  Strings drivers = candidates;
  std::erase_if(drivers,
                [&](const std::string& name) { return !sources.files[name].from_package; });
  const std::string named =
      called_main(drivers).empty() ? called_main(candidates) : called_main(drivers);
  const bool needs_one = contains(join(language.build, " ") + join(language.run, " "), "{main}");
  sources.main = named.empty() ? candidates.back() : named;
  if (!needs_one || candidates.size() == 1 || has(drivers, named) ||
      (drivers.empty() && !named.empty()))
    return;
  const Strings roots = never_imported(candidates, sources);
  if (roots.size() == 1 && (named.empty() || has(drivers, roots[0]))) {
    sources.main = roots[0];
  } else if (!named.empty()) {
    sources.main = named;
  } else if (!fs::is_directory(sources.given) && has(roots, sources.given.filename().string())) {
    sources.main = sources.given.filename();
  } else {
    throw Unsupported("{}: cannot tell which file starts the program; call it main{}",
                      shown(sources.given), language.extensions[0]);
  }
}

void Builder::bring_neighbours(const BuildRules& build_rules, Sources& sources) {
  const Language& language = *sources.language;
  const auto bring = [&](const std::string& name, const fs::path& file) {
    const auto is_same = [&](const fs::path& other) { return fs::equivalent(file, other); };
    // A renamed source comes again under its own name if a neighbour imports it.
    const bool again = std::ranges::any_of(sources.read, is_same);
    if (const auto taken = sources.files.find(name); taken != sources.files.end()) {
      if (!taken->second.included || fs::equivalent(file, taken->second.origin)) return;
      throw Error("{} reads both {} and {}; rename one", shown(sources.given), shown(file),
                  shown(taken->second.origin));
    }
    add_file(name, file, build_rules, sources);
    sources.files[name].included = true;
    if (sources.use == Use::solution && !again)
      sources.remarks.note(fmt::format("{} was built with {}, which an online judge will not have",
                                       shown(sources.given), shown(file)));
  };
  if (sources.solves() && !sources.libraries.empty() &&
      !contains(join(language.reads, " ") + join(language.build, " "), "{libraries}"))
    sources.remarks.note(fmt::format(
        "--include is not used for {}; put the sources in one folder, and give that to --solution",
        language.name));
  if (language.reads.empty()) {
    if (language.reads_all || language.build.empty()) sources.outside = "";
    return;
  }
  // The shipped `reads` still finds the neighbours for a user's own `build`, if it is installed.
  if (!language.reads_all && find_program(language.reads[0]).empty()) return;
  const auto [rules, run] = toolchain_.ask(language.reads, sources);
  if (run.code == kRefused)
    throw NoToolchain("{}: {}", shown(sources.given), join(split(run.messages), " "));
  bool known = run.succeeded() && language.reads_all;
  Strings state{rules};
  for (const fs::path file : prerequisites(rules)) {
    const Strings names = names_in(sources, file);
    if (file.is_relative() && sources.files.contains(names[0])) continue;
    known &= file.is_absolute() && fs::is_regular_file(file);
    state.push_back(stamp(file));
    if (file.is_relative() || !fs::is_regular_file(file)) continue;
    for (const std::string& name : names) bring(name, file);
  }
  if (known) sources.outside = digest(state);
}

std::string Builder::hint_about_neighbours(const Sources& sources,
                                           const std::string& messages) const {
  const Language* language = sources.language;
  if (!language || language->is_builtin() || !sources.error.empty() ||
      !fs::is_regular_file(sources.given))
    return "";
  const std::string reads = join(language->reads, " ");
  if (contains(reads, "{beside}") || contains(reads, "{origin}")) return "";
  const Strings words = split(messages, " \t\n./\"';:()");
  const bool has_neighbour =
      std::ranges::any_of(list_folder(sources.beside), [&](const fs::path& entry) {
        if (fs::is_directory(entry)) return has(words, entry.filename().string());  // a package
        return languages_.of(entry) == language && entry.filename() != sources.given.filename();
      });
  if (!has_neighbour) return "";
  return fmt::format(
      "A single {} file is compiled alone. If it needs other sources, give their folder to "
      "--solution (SRC=).\n",
      language->name);
}

}  // namespace judge
