#pragma once
#include <array>
#include <iostream>
#include <vector>

template <class Value>
void write(const Value& value) {
  std::cout << value << ' ';
}

template <class Item, size_t kSize>
void write(const std::array<Item, kSize>& items) {
  for (const Item& item : items) write(item);
}

template <class Item>
void write(const std::vector<Item>& items) {
  std::cout << "{ ";
  for (const Item& item : items) write(item);
  std::cout << "} ";
}

// Prints its arguments on one line. Their order of evaluation is not fixed.
inline void show() { std::cout << '\n'; }

template <class First, class... Rest>
void show(const First& first, const Rest&... rest) {
  write(first);
  show(rest...);
}
