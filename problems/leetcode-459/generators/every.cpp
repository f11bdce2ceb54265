#include "../../collisions.hpp"
#include "../../small_inputs.hpp"

int main() {
  gen::SmallInputs inputs(gen::kSmallWordsAndHashes);
  for (const std::string& word : gen::small_words(1))
    inputs.add(word.size(), {gen::in_quotes(word)});
  for (const std::string& word : gen::false_matches())
    inputs.add(32, {gen::in_quotes(word + gen::kPlain)});
  inputs.print();
}
