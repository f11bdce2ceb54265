#include "every.hpp"

int main() {
  gen::SmallInputs inputs(
      "every two words of up to 6 letters each over a and b, or of up to 4 over a, b and c");
  for (const auto& words : {gen::all_words(1, 6, "ab"), gen::all_words(1, 4, "abc")}) {
    for (const std::string& s : words) {
      for (const std::string& goal : words)
        inputs.add(s.size() + goal.size(), {gen::in_quotes(s), gen::in_quotes(goal)});
    }
  }
  inputs.print();
}
