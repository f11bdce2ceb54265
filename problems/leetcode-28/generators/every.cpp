#include "../../small_inputs.hpp"

int main() { gen::print_small_searches(false); }
