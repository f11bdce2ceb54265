#include "../../families.hpp"
#include "tree.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  if (source.integer(0, 1) == 1) {  // two chains, which are searched as words are
    const gen::Search search = gen::stress_search(source, 60, "abc");
    print_tree(search.text);
    print_tree(search.pattern);
    return 0;
  }
  const auto tree = [&](int longest) {
    const std::string word = source.word(0, longest, "a.bcdefg");
    return word.empty() || word[0] == '.' ? "a" + word : word;
  };
  const std::string sub = tree(source.integer(0, 1) ? 10 : 2);
  print_tree(tree(24));
  print_tree(sub);
}
