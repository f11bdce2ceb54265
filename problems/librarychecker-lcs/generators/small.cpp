#include "gen.hpp"
#include "queries.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string one = source.word(1, 8, "abz");
  ask_everything(one, source.word(1, 12, "abz"));
}
