// The declared types of parameters and results, in any language.
#pragma once
#include "base/scan.hpp"

namespace judge::adapter {

// What the judge needs to know of a type. `vector<TreeNode*>` is a tree node at depth 1.
struct Type {
  // Where a type has words of several kinds, as `unsigned char` has, the later kind counts.
  enum class Item {
    unknown,  // it is not declared, or the compiler deduces it
    nothing,
    string,
    boolean,
    whole,
    number,  // JavaScript's, which may be whole or not
    fraction,
    letter,
    list_node,
    tree_node,
    other,
  };

  std::string spelled{};
  Item item = Item::unknown;
  int depth = 0;            // of the lists and arrays around the item
  bool is_pointer = false;  // in C and C++, so it has no length
  std::string other{};      // the first word that the drivers do not know

  bool is(Item kind, int lists = 0) const { return item == kind && depth == lists; }
  bool has_nodes() const { return item == Item::list_node || item == Item::tree_node; }
  const char* node_name() const { return item == Item::tree_node ? "TreeNode" : "ListNode"; }
};

Type type_of(const std::string& declared, Syntax syntax);

// Python and JavaScript: a type is optional, and the language does not enforce it.
bool has_only_hints(Syntax syntax);

}  // namespace judge::adapter
