#include "build/tree.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {
namespace {

constexpr size_t kMostProgramFiles = kLargestProgram / 1024;

bool is_library(const fs::path& file) {
  return is_among(extension_of(file), ".jar .a .so .dylib .dll .rlib");
}

bool is_product(const fs::path& file) {
  if (is_library(file) || is_among(extension_of(file), ".class .pyc .gch .pch .o .exe"))
    return true;
  const std::string head(Reader(file).window().substr(0, 4));
  return is_among(head, "\177ELF \xCF\xFA\xED\xFE \xCA\xFE\xBA\xBE");  // Linux's and macOS's
}

}  // namespace

Tree tree_of(const fs::path& source) {
  const fs::path top = fs::absolute(source);
  if (!fs::is_directory(top)) return {{top.filename(), top}};
  Tree tree;
  for (auto entry = fs::recursive_directory_iterator(top); entry != fs::end(entry); ++entry) {
    const fs::path name = entry->path().filename();
    if (is_incidental(name) || name == "__pycache__") {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file()) {
      tree[entry->path().lexically_relative(top)] = entry->path();
    }
    if (tree.size() > kMostProgramFiles)
      throw Error("{} holds over {} files; name the folder of one program", shown(source),
                  kMostProgramFiles);
  }
  return tree;
}

Strings drop_products(Tree& tree, const Sources& sources, const Languages& languages) {
  const auto is_script = [&](const char* name) {
    return tree.contains(name) && !is_product(tree[name]);
  };
  const bool builds = is_script("build"), scripted = builds || is_script("run");
  const bool has_source =
      std::ranges::any_of(tree, [&](const auto& each) { return languages.of(each.first); });
  // A checker or a generator may come ready to run, and its scripts may need any of its files.
  if (!sources.solves() && !has_source) return {};
  Strings dropped;
  std::erase_if(tree, [&](const auto& each) {
    const auto& [name, file] = each;
    const bool needed =
        (builds && is_library(file)) || (scripted && !sources.solves() && name != "run");
    if (needed || !is_product(file)) return false;
    dropped.push_back(shown(file));
    return true;
  });
  return dropped;
}

}  // namespace judge
