#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::print_stress_patterns(source);
}
