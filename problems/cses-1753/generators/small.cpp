#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string pattern = source.word(1, 10, "abc");
  const std::string text = source.word(1, 30, "abc");
  std::cout << text << '\n' << pattern << '\n';
}
