#include "gen.hpp"
#include "tree.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const auto tree = [&](int longest) {
    const std::string word = source.word(0, longest, "a.bcde");
    return word.empty() || word[0] == '.' ? "a" + word : word;
  };
  const std::string sub = tree(source.integer(0, 1) ? 10 : 2);
  print_tree(tree(24));
  print_tree(sub);
}
