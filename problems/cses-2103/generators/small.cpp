#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 20, "abz");
  std::vector<std::string> patterns{search.pattern};
  for (int i = 0; source.another(i, 0, 7); ++i) {
    const std::string rest = search.text.substr(source.random().below(search.text.size()));
    patterns.push_back(source.word(1, 9, "abz", rest.substr(0, 1 + source.random().below(9))));
  }
  std::cout << search.text << '\n' << patterns.size() << '\n';
  for (const std::string& pattern : patterns) std::cout << pattern << '\n';
}
