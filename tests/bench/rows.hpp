// The benchmark's inputs.
#pragma once
#include <string>
#include <vector>

enum class Group {
  peers,    // against the best of the libraries
  hostile,  // made to defeat the filter, against find_all
};

struct Row {
  Group group;
  std::string name, text, pattern;

  // A short text is searched many times in one timing, which then costs nothing beside it.
  size_t repeats() const { return 1 + 20000 / text.size(); }
};

// `scale` multiplies the length of the long texts, and `short_scale` that of the hostile 1 KB ones.
std::vector<Row> make_rows(int scale = 1, int short_scale = 1);
