#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  for (int i = 0; source.another(i, 1, 3); ++i) {
    std::cout << source.word(1, 6, "a#b A") << '\n';
    std::cout << source.word(1, 20, "a#b A") << '\n';
  }
}
