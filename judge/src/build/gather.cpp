// Which files a program is made of.
#include <algorithm>

#include "base/strings.hpp"
#include "build/builder.hpp"
#include "build/java.hpp"
#include "build/tree.hpp"
#include "expand/markers.hpp"
#include "expand/source_text.hpp"

namespace judge {

Sources Builder::gather(const fs::path& source, Use use, const BuildRules& build_rules) {
  if (!fs::is_regular_file(source) && !fs::is_directory(source))
    throw Error("{} is not a file; check the path", shown(source));
  const bool is_folder = fs::is_directory(source);
  Sources sources{.given = source,
                  .use = use,
                  .beside = fs::canonical(is_folder ? source : fs::absolute(source).parent_path()),
                  .standard = use == Use::checker ? kNewestStandard : kContestStandard,
                  .many_runs = build_rules.many_runs,
                  .precompiles = build_rules.precompiles};
  for (const std::string& folder : options_.includes)
    sources.libraries.push_back(fs::canonical(folder));
  Tree tree = tree_of(source);
  const Strings products = is_folder ? drop_products(tree, sources, languages_) : Strings{};
  if (!products.empty())
    sources.remarks.note(
        fmt::format("left out {}: only what is built from the sources is run", some_of(products)));
  std::int64_t size = 0;
  for (const auto& [name, file] : tree) size += static_cast<std::int64_t>(fs::file_size(file));
  if (is_folder) check_size(source, size, kLargestProgram);
  if (is_folder && (tree.contains("build") || tree.contains("run"))) {
    for (const auto& [name, file] : tree) add_file(name, file, build_rules, sources);
    return sources;
  }
  choose_language(tree, sources);
  if (!sources.language) return sources;
  if (use == Use::solution && build_rules.code_limit > 0 && size > build_rules.code_limit)
    sources.error = fmt::format("the source is over the package's limits.code of {} KiB",
                                build_rules.code_limit / 1024);

  fs::path added;
  for (const std::string& name : {std::string("default"), sources.language->key}) {
    if (sources.solves() && !build_rules.includes.empty() &&
        fs::is_directory(build_rules.includes / name))
      added = build_rules.includes / name;
  }
  for (const auto& [name, file] : added.empty() ? Tree{} : tree_of(added)) {
    if (tree.contains(name))
      sources.remarks.note(fmt::format("{} replaces {}, as the package's rules say", shown(file),
                                       shown(tree[name])));
    tree[name] = file;
  }
  if (sources.solves() && !build_rules.includes.empty() && (is_folder || !added.empty()))
    sources.working = tree;
  if (sources.language->is_builtin()) {
    expand_all(tree, added, build_rules, sources);
  } else {
    copy_all(tree, added, build_rules, sources);
  }
  return sources;
}

void Builder::choose_language(const Tree& tree, Sources& sources) const {
  std::vector<fs::path> executables;
  for (const auto& [name, file] : tree) {
    if (contains(name, "/")) continue;
    const Language* language = languages_.of(name);
    if (!language && is_executable(file)) executables.push_back(file);
    if (language && sources.language && sources.language != language)
      throw Unsupported("{} holds both {} and {}; keep one, or add `build` and `run` scripts",
                        shown(sources.given), sources.language->name, language->name);
    if (language) sources.language = language;
  }
  if (sources.language) return;
  sources.read = executables;
  if (executables.size() != 1 || sources.use == Use::solution)
    throw NoToolchain("{} is in no language that the judge knows: {}; add yours to {}",
                      shown(sources.given), languages_.listed(),
                      (home_.settings / "languages.yaml").string());
}

void Builder::add_file(const std::string& name, const fs::path& file, const BuildRules& build_rules,
                       Sources& sources) const {
  std::string bytes = read_file(file, kLargestProgram);
  if (languages_.of(file) || bytes.starts_with("#!") || extension_of(file) == ".h") {
    bytes = read_source(file, kLargestProgram);
    if (build_rules.owns(sources.given) || build_rules.owns(file))
      bytes = build_rules.filled(bytes);
  }
  sources.files[name] = {file, bytes};
  sources.read.push_back(file);
}

void Builder::copy_all(const Tree& tree, const fs::path& added, const BuildRules& build_rules,
                       Sources& sources) {
  const Language& language = *sources.language;
  Strings candidates;
  for (const auto& [name, file] : tree) {
    add_file(name, file, build_rules, sources);
    sources.files[name].from_package = is_inside(file, added);
    if (contains(name, "/") || languages_.of(name) != &language) continue;
    candidates.push_back(name);
    if (sources.solves() && is_marked_as_python2(sources.files[name].text))
      throw NoToolchain(
          "{}: `lang=python` in its header asks LeetCode for Python 2, which is not supported; "
          "change it to `lang=python3`",
          shown(file));
    if (sources.solves()) sources.marked |= keep_marked_code(sources.files[name].text, file);
  }
  choose_main(candidates, sources);
  // A single source gets the name that its language wants, unless other code may import it.
  const std::string own = sources.given.filename();
  const bool by_class = contains(language.file, "{class}");
  if (!language.file.empty() && !fs::is_directory(sources.given) &&
      (by_class || candidates.size() == 1)) {
    const std::string named = by_class ? public_class(sources.files[own].text) : "",
                      wanted = replaced(language.file, "{class}", named.empty() ? "Main" : named);
    if (!sources.files.contains(wanted)) {
      sources.files[wanted] = SourceFile(sources.files.extract(own).mapped());
      if (sources.main == own) sources.main = wanted;
    }
  }
  bring_neighbours(build_rules, sources);
}

}  // namespace judge
