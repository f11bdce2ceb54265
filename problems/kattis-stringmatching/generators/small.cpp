#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  for (int i = 0; source.another(i, 1, 3); ++i) {
    const gen::Search search = gen::stress_search(source, 300, "a#b A");
    std::cout << search.pattern << '\n' << search.text << '\n';
  }
}
