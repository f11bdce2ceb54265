#include "../../small_inputs.hpp"

int main() {
  gen::SmallInputs inputs(gen::kSmallWords);
  for (const std::string& pattern : gen::small_words(1)) {
    gen::add_pattern_traits(inputs, pattern);
    inputs.add(pattern.size(), {pattern});
  }
  inputs.print();
}
