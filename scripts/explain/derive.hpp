// Where a table's entries come from: step by step, and each from its definition.
#pragma once
#include "trace.hpp"

namespace explain {

// Positions count from 0, whatever the note counts from.
struct BuildStep {
  std::string table;  // the key of the table that is being built
  int i, j;           // the letters that are compared, or -1
  bool equal;
  int entry;  // the one that this step fills in, or -1
  std::string note;
};

// As that convention's books do it. nextval comes after the next that it is made from.
std::vector<BuildStep> derivation(const Method& method, const Word& pattern);
// The key of the message that introduces a table's steps.
std::string heading_of(const std::string& table);

// With the entry after the last, in the conventions that can have one.
Table extended_table(const Method& method, const Word& pattern);
// The border that decides an entry of `table`, which is the extended one.
std::string reason(const Method& method, const Word& pattern, const Table& table, int index);

}  // namespace explain
