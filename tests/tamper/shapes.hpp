// One small problem, in every layout and format that the judge claims.
#pragma once
#include <functional>

#include "support/judging.hpp"

struct Contents {
  Files cases;        // inputs and answers
  size_t listed = 0;  // by a format that lists its cases
  int milliseconds = 9000, mib = 400;
};

struct Shape {
  std::string name;
  std::string input, answer;  // with {} for the case's number; empty if the settings hold the cases
  std::function<Files(const Contents&)> settings = nullptr;
  std::string limits{};   // which it can set: t for time, m for memory
  bool by_lines = false;  // so two lines of an answer must not be joined

  Files files(const Contents& contents) const;
};

// `solution` is the name of the source, which some editors name their cases for.
std::vector<Shape> shapes(const std::string& solution);
