#include "large.hpp"

int main(int argc, char** argv) {
  const gen::Cases cases(argc, argv);
  if (cases("ones")) gen::lines({"500", gen::repeated(1000, "1 ")});
}
