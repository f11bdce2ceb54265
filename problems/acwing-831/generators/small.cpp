#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const gen::Search search = gen::stress_search(source, 300, "abc");
  gen::lines({std::to_string(search.pattern.size()), search.pattern,
              std::to_string(search.text.size()), search.text});
}
