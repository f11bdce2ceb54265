#include "../../families.hpp"
#include "calls.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 12, "abz");
  std::vector<std::string> words{search.pattern};
  for (int i = 0; source.another(i, 0, 4); ++i) words.push_back(gen::stress_word(source, 6, "abz"));
  print_calls(words, search.text);
}
