// zip -> folder, in the cache
#pragma once
#include <map>

#include "base/cache.hpp"

namespace judge {

bool is_zip(const fs::path& file);
// If it cannot be read, the list is the zip file itself.
std::vector<fs::path> files_in_zip(const fs::path& file);

class Zips {
 public:
  explicit Zips(Cache& cache) : cache_(cache) {}

  // If `path` is a zip file, or leads into one: the same place in its unpacked copy, without any
  // folder that only wraps the rest. Otherwise `path` itself.
  fs::path as_folder(const fs::path& path);
  // With each zip's own name wherever the text mentions its copy.
  std::string relocated(std::string text) const;
  // What the user would call the folder.
  std::string name_of(const fs::path& folder) const;

 private:
  Cache& cache_;
  std::map<fs::path, fs::path> originals_;  // by their copies
};

}  // namespace judge
