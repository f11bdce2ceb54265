#include <cstdio>

int main() {
  if (std::freopen("c.in", "r", stdin) && std::freopen("c.out", "w", stdout))
    std::putchar(std::getchar());
}
