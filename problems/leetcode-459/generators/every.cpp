#include "../../small_inputs.hpp"

int main() {
  gen::SmallInputs inputs(gen::kSmallWords);
  for (const std::string& word : gen::small_words(1))
    inputs.add(word.size(), {gen::in_quotes(word)});
  inputs.print();
}
