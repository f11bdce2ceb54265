#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string unit = source.word(1, 6, "abc");
  const std::string wanted = source.word(1, 16, "abc");
  std::cout << '"' << unit << "\"\n\"" << wanted << "\"\n";
}
