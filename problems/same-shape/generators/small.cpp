#include "../../families.hpp"
#include "ranks.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 20, "abc");
  print_shapes({search.text, search.pattern});
}
