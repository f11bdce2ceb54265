#include "../../collisions.hpp"
#include "../../small_inputs.hpp"

int main() {
  gen::SmallInputs inputs(gen::kSmallWordsAndHashes);
  for (const std::string& word : gen::small_words(0))
    inputs.add(word.size(), {gen::in_quotes(word)});
  for (const gen::Collision& each : gen::kCollisions) inputs.add(16, {gen::in_quotes(each.mirror)});
  inputs.print();
}
