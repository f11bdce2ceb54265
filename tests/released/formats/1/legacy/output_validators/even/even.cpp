#include <iostream>
#include <string>

int main(int argc, char** argv) {
  int number = 1;
  std::cin >> number;
  return argc == 5 && std::string(argv[4]) == "two" && number % 2 == 0 ? 42 : 43;
}
