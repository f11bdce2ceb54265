#pragma once
#include <bits/stdc++.h>

inline void ask_everything(const std::string& one, const std::string& other) {
  std::cout << (one.size() + 1) * (other.size() + 1) * (other.size() + 2) / 2 << '\n'
            << one << '\n'
            << other << '\n';
  for (size_t a = 0; a <= one.size(); ++a) {
    for (size_t b = 0; b <= other.size(); ++b) {
      for (size_t c = b; c <= other.size(); ++c) std::cout << a << ' ' << b << ' ' << c << '\n';
    }
  }
}
