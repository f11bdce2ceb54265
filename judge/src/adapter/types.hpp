// The declared types of parameters and results, in any of the five languages.
#pragma once
#include "adapter/declarations.hpp"

namespace judge::leetcode {

// What the judge needs to know of a type. `vector<TreeNode*>` has depth 1 and the item "TreeNode".
struct Type {
  explicit Type(const std::string& declared);

  int depth = 0;     // of the lists around the item
  std::string item;  // "void", "TreeNode", "ListNode", "float", "int", or empty for any other

  bool has_nodes() const { return item.ends_with("Node"); }
};

// Python and JavaScript: a type is optional, and the language does not enforce it.
bool has_only_hints(Syntax syntax);

// The first name in the method's types that the drivers cannot read or write, or nothing.
std::string unsupported_type(const Method& method, Syntax syntax);

}  // namespace judge::leetcode
