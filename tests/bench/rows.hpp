// The benchmark's inputs.
#pragma once
#include <string>
#include <vector>

enum class Group {
  headline,  // against every peer, with targets
  shapes,    // other lengths, against every peer
  hostile,   // made to defeat the filter, against find_all
};

struct Row {
  Group group;
  std::string name, text, pattern;
};

// `scale` multiplies the length of the 1 MB texts.
std::vector<Row> make_rows(int scale);
