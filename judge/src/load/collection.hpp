// A folder of problems, such as a contest. Everything in it is judged or named.
#pragma once
#include "load/problem.hpp"
#include "load/zip.hpp"

namespace judge {

struct Collection {
  struct Member {
    fs::path folder;
    std::string name;  // such as day2/c, so that two problems called c differ
  };
  std::vector<Member> problems;
  Remarks remarks;  // about all else
};

// The problems at any depth, also in zip files. There are none if `folder` is a problem itself.
Collection find_collection(const fs::path& folder, Zips& zips, const IsSource& is_source);

}  // namespace judge
