#include "../../families.hpp"
#include "keys.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const gen::Search search = gen::stress_search(source, 12, "abz");
  std::vector<std::string> words{search.text, search.pattern};
  for (int i = 0; source.another(i, 0, 5); ++i) {
    const std::string rest = search.text.substr(random.below(search.text.size()));
    words.push_back(source.word(1, 9, "abz", rest.substr(0, 1 + random.below(9))));
  }
  ask_every_pair(words);
}
