#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::vector<long long> values = source.integers(1, 10, -100, 100);
  for (size_t i = 0; i < values.size(); ++i) std::cout << (i == 0 ? '[' : ',') << values[i];
  std::cout << "]\n";
}
