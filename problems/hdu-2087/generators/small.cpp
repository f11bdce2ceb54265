#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  for (int i = 0; source.another(i, 1, 3); ++i) {
    const gen::Search search = gen::stress_search(source, 40, "ab#");
    std::cout << (search.text == "#" ? "##" : search.text) << ' ' << search.pattern << '\n';
  }
  std::cout << "#\n";
}
