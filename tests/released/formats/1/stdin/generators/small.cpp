#include "gen.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::vector<long long> values = source.integers(1, 10, -100, 100);
  std::cout << values.size() << '\n';
  for (size_t i = 0; i < values.size(); ++i)
    std::cout << values[i] << (i + 1 < values.size() ? ' ' : '\n');
}
