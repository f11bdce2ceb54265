#include "every.hpp"
#include "../../collisions.hpp"

int main() {
  gen::SmallInputs inputs(
      "every two words of up to 6 letters each over a and b, or of up to 4 over a, b and c, and on "
      "words that attack hashes");
  for (const auto& words : {gen::all_words(1, 6, "ab"), gen::all_words(1, 4, "abc")}) {
    for (const std::string& s : words) {
      for (const std::string& goal : words)
        inputs.add(s.size() + goal.size(), {gen::in_quotes(s), gen::in_quotes(goal)});
    }
  }
  for (const std::string& word : gen::false_matches())
    inputs.add(32, {gen::in_quotes(word), gen::in_quotes(gen::kPlain)});
  inputs.print();
}
