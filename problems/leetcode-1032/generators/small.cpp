#include "calls.hpp"
#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::search(source, 12, "abc");
  std::vector<std::string> words{search.pattern};
  for (int i = 0; source.another(i, 0, 4); ++i)
    words.push_back(gen::nested_word(source, 1, 6, "abc"));
  print_calls(words, search.text);
}
