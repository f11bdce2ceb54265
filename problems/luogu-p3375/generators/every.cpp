#include "../../small_inputs.hpp"

int main() {
  gen::print_smallest_searches("AB", [](gen::SmallInputs& inputs, size_t size,
                                        const std::string& text, const std::string& pattern) {
    inputs.add(size, {text, pattern});
  });
}
