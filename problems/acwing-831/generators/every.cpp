#include "../../small_inputs.hpp"

int main() {
  gen::print_smallest_searches("ab", [](gen::SmallInputs& inputs, size_t size,
                                        const std::string& text, const std::string& pattern) {
    inputs.add(size, {std::to_string(pattern.size()), pattern, std::to_string(text.size()), text});
  });
}
