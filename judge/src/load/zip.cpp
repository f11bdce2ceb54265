#include "load/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <clocale>
#include <functional>

#include "base/decode.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestUnpacked = 2048 * kMiB;
constexpr int kMostEntries = 20000;

class Zip {
 public:
  explicit Zip(fs::path file) : file_(std::move(file)) {
    archive_read_support_format_zip_seekable(archive_.get());
    if (archive_read_open_filename(archive_.get(), file_.c_str(), 1 << 16) != ARCHIVE_OK) fail();
  }

  // Moves to the next file, after checking that it may be unpacked.
  bool next() {
    // libarchive gives names in the thread's own encoding, and none if they do not fit it.
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, utf8_locale().c_str(), nullptr);
    const locale_t usual = uselocale(utf8);
    const int status = archive_read_next_header(archive_.get(), &entry_);
    const char* raw =
        status == ARCHIVE_OK || status == ARCHIVE_WARN ? archive_entry_pathname(entry_) : nullptr;
    uselocale(usual);
    if (status == ARCHIVE_EOF) return false;
    if (!raw) fail();
    // In another encoding, the byte of a backslash may be half of a letter.
    const std::string text = is_utf8(raw) ? replaced(raw, "\\", "/") : raw;
    const Strings parts = split(text, "/");
    if (text.starts_with('/') || has(parts, "..") || text.find(":/") == 1)
      refuse(fmt::format("'{}' would land outside its folder", text));
    if (archive_entry_filetype(entry_) != AE_IFREG && archive_entry_filetype(entry_) != AE_IFDIR)
      refuse(fmt::format("'{}' is a link", text));
    if (archive_entry_is_encrypted(entry_)) refuse("it needs a password");
    if (++entries_ > kMostEntries) refuse(fmt::format("it has over {} entries", kMostEntries));
    count(stated_, archive_entry_size(entry_));
    name_ = text;
    is_file_ = archive_entry_filetype(entry_) == AE_IFREG && !text.ends_with('/') &&
               !has(parts, "__MACOSX");
    return true;
  }

  // Empty for a folder.
  std::string file_name() const { return is_file_ ? name_ : ""; }

  void unpack_into(const fs::path& folder) {
    if (!is_file_) return;
    const fs::path file = folder / name_;
    std::error_code clash;
    fs::create_directories(file.parent_path(), clash);
    if (fs::exists(file, clash)) refuse(fmt::format("'{}' appears twice", name_));
    Writer writer(file);
    char buffer[1 << 16];
    for (la_ssize_t size = 0;
         (size = archive_read_data(archive_.get(), buffer, sizeof buffer)) != 0;) {
      if (size < 0) fail();
      count(written_, size);
      writer.write({buffer, static_cast<size_t>(size)});
    }
    writer.close();
    if (archive_entry_perm(entry_) & 0100)
      fs::permissions(file, fs::perms::owner_exec, fs::perm_options::add);
  }

 private:
  void count(std::int64_t& total, std::int64_t size) const {
    if (size < 0 || size > kLargestUnpacked - total)
      refuse(fmt::format("it unpacks to over {} MiB", kLargestUnpacked / kMiB));
    total += size;
  }
  [[noreturn]] void refuse(const std::string& cause) const {
    throw Error("{} was refused: {}; if you trust it, unpack it yourself and name the folder",
                shown(file_), cause);
  }
  [[noreturn]] void fail() const {
    const char* cause = archive_error_string(archive_.get());
    if (cause && contains(cause, "compression method"))
      refuse(fmt::format("the judge cannot unpack it ({})", cause));
    throw Error("{} is not a complete zip file ({}); download it again", shown(file_),
                cause ? cause : "unreadable");
  }

  fs::path file_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  archive_entry* entry_ = nullptr;
  std::string name_;
  bool is_file_ = false;
  int entries_ = 0;
  std::int64_t stated_ = 0, written_ = 0;
};

fs::path unpacked(const fs::path& file, Cache& cache) {
  const std::string key = digest({"zip", fs::canonical(file), stamp(file)});
  std::optional<fs::path> entry = cache.find(key);
  if (!entry) {
    // The whole list is checked before a byte is written.
    for (Zip listing(file); listing.next();) {
    }
    const fs::path folder = cache.stage();
    for (Zip zip(file); zip.next();) zip.unpack_into(folder);
    entry = cache.commit(folder, key);
  }
  fs::path top = fs::canonical(*entry);
  for (auto inside = list_folder(top); inside.size() == 1 && fs::is_directory(inside[0]);
       inside = list_folder(top)) {
    if (is_among(inside[0].filename().string(), "data sample secret")) break;
    top = inside[0];
  }
  return top;
}

}  // namespace

bool is_zip(const fs::path& file) {
  return is_among(extension_of(file), ".zip .kpp") && fs::is_regular_file(file);
}

std::vector<fs::path> files_in_zip(const fs::path& file) {
  std::vector<fs::path> names;
  try {
    for (Zip zip(file); zip.next();) {
      if (!zip.file_name().empty()) names.emplace_back(zip.file_name());
    }
  } catch (const Error&) {
    return {file};
  }
  return names;
}

fs::path Zips::as_folder(const fs::path& path) {
  fs::path walked;
  for (const fs::path& part : path) {
    walked /= part;
    if (!is_zip(walked)) continue;
    const fs::path copy = unpacked(walked, cache_);
    originals_[copy] = relocated(shown(walked));
    walked = copy;
  }
  return walked;
}

std::string Zips::relocated(std::string text) const {
  for (const auto& [copy, original] : originals_) {
    for (const std::string& spelling : {copy.string(), shown(copy)})
      text = replaced(std::move(text), spelling, original.string());
  }
  return text;
}

std::string Zips::name_of(const fs::path& folder) const {
  return fs::path(relocated(fs::canonical(folder))).filename();
}

}  // namespace judge
