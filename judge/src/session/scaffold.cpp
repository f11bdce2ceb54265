#include "session/scaffold.hpp"

#include "base/files.hpp"

namespace judge {

void scaffold(const fs::path& folder, bool leetcode, const fs::path& root) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw Error("{} already exists and is left as it is; choose another name", shown(folder));
  }
  for (const char* part : {"common", leetcode ? "leetcode" : "stdin"}) {
    const fs::path model = root / "judge/templates" / part;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(model)) {
      if (!entry.is_regular_file() || is_incidental(entry.path().filename())) continue;
      const fs::path copy = folder / entry.path().lexically_relative(model);
      fs::create_directories(copy.parent_path());
      write_file(copy, read_file(entry.path(), kMiB));
    }
  }
}

}  // namespace judge
