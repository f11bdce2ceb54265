// The benchmark's inputs.
#pragma once
#include <string>
#include <vector>

enum class Group {
  peers,    // against the best of the libraries
  sampled,  // many long patterns, against the libraries and a plain q-gram sampler
  hostile,  // made to defeat the prefilter or the sampler, against find_all
};

struct Row {
  Group group;
  std::string name, text;
  std::vector<std::string> patterns;  // of one length

  // A short text is searched many times in one timing, which then costs nothing beside it.
  size_t repeats() const { return 1 + 20000 / text.size(); }
  size_t searches() const { return repeats() * patterns.size(); }
};

// `scale` multiplies the length of the long texts, and `short_scale` that of the hostile 1 KB ones.
std::vector<Row> make_rows(int scale = 1, int short_scale = 1);
