#include "../../small_inputs.hpp"

int main() {
  gen::SmallInputs inputs(
      "every two words of up to 10 letters in all over a and b, or of up to 7 over a, b and c");
  const auto add = [&](const std::string& a, const std::string& b) {
    inputs.add(a.size() + b.size(), {gen::in_quotes(a), gen::in_quotes(b)});
  };
  gen::all_pairs(10, "ab", add);
  gen::all_pairs(7, "abc", add);
  inputs.print();
}
