#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << source.word(1, 24, "ABC") << '\n';
}
