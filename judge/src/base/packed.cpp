#include "base/packed.hpp"

#include <zstd.h>

#include "base/files.hpp"

namespace judge {

// A file is compressed in memory, so a huge one is stored as it is.
constexpr std::int64_t kSmallestPacked = 64 << 10, kLargestPacked = 64 * kMiB;

void pack(const fs::path& file, const fs::path& folder) {
  const fs::path stored = folder / file.filename();
  const auto size = static_cast<std::int64_t>(fs::file_size(file));
  if (size < kSmallestPacked || size > kLargestPacked) return fs::rename(file, stored);
  const std::string plain = read_file(file, kLargestPacked);
  std::string packed(ZSTD_compressBound(plain.size()), '\0');
  const size_t length =
      ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), ZSTD_CLEVEL_DEFAULT);
  if (ZSTD_isError(length)) return fs::rename(file, stored);
  write_file(stored.string() + ".zst", std::string_view(packed).substr(0, length));
}

fs::path unpack(const fs::path& folder, const std::string& name, const fs::path& scratch) {
  if (fs::exists(folder / name)) return folder / name;
  const std::string packed = read_file(folder / (name + ".zst"), 2 * kLargestPacked);
  const unsigned long long size = ZSTD_getFrameContentSize(packed.data(), packed.size());
  std::string plain(size <= kLargestPacked ? size : 0, '\0');
  if (ZSTD_decompress(plain.data(), plain.size(), packed.data(), packed.size()) != size)
    throw Error("{} is damaged; delete that folder, and the judge will make it again",
                shown(folder));
  fs::create_directories(scratch);
  write_file(scratch / name, plain);
  return scratch / name;
}

}  // namespace judge
