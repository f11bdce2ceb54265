#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  for (int i = 0; source.another(i, 1, 3); ++i) {
    const std::string pattern = source.word(1, 6, "ab#"), text = source.word(1, 20, "ab#");
    std::cout << (text == "#" ? "##" : text) << ' ' << pattern << '\n';
  }
  std::cout << "#\n";
}
