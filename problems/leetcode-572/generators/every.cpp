#include "every.hpp"
#include "../../collisions.hpp"
#include "tree.hpp"

// The preorders of all trees of that many nodes.
std::vector<std::string> all_trees(size_t nodes, const std::string& values) {
  std::vector<std::string> trees(nodes == 0, ".");
  for (size_t on_left = 0; on_left < nodes; ++on_left) {
    const std::vector<std::string> rights = all_trees(nodes - 1 - on_left, values);
    for (const std::string& left : all_trees(on_left, values)) {
      for (const std::string& right : rights) {
        for (const char value : values) trees.push_back(std::string(1, value).append(left + right));
      }
    }
  }
  return trees;
}

void add_pairs(gen::SmallInputs& inputs, size_t most, const std::string& values) {
  for (size_t in_all = 2; in_all <= most; ++in_all) {
    for (size_t in_root = 1; in_root < in_all; ++in_root) {
      const std::vector<std::string> subtrees = all_trees(in_all - in_root, values);
      for (const std::string& root : all_trees(in_root, values)) {
        for (const std::string& subtree : subtrees)
          inputs.add(in_all, {level_order(root), level_order(subtree)});
      }
    }
  }
}

int main() {
  gen::SmallInputs inputs(
      "every two trees of up to 9 nodes in all with the value 1, of up to 6 with 1 and 2, or of "
      "up to 5 with 1, 2 and 12, and on chains that attack hashes");
  add_pairs(inputs, 9, "a");
  add_pairs(inputs, 6, "ab");
  add_pairs(inputs, 5, "abc");
  for (const std::string& word : gen::false_matches())
    inputs.add(32, {level_order(gen::from('A', word)), level_order(gen::from('A', gen::kPlain))});
  inputs.print();
}
