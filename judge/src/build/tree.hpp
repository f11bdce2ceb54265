// The files of a program's folder, without what an earlier build left there.
#pragma once
#include "build/sources.hpp"

namespace judge {

// One file, or a folder without its hidden and other incidental files.
Tree tree_of(const fs::path& source);

// Takes out the executables, class files and the like that the sources should make anew, so that
// an old build cannot stand in for them. Returns their paths.
Strings drop_products(Tree& tree, const Sources& sources, const Languages& languages);

}  // namespace judge
