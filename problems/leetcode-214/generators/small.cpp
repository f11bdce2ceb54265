#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << '"' << source.word(0, 24, "abc") << "\"\n";
}
