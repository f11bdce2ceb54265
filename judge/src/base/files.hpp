#pragma once
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string_view>

#include "base/error.hpp"

namespace judge {

constexpr std::int64_t kMiB = 1 << 20;

// A file read front to back in constant memory.
class Reader {
 public:
  explicit Reader(const fs::path& file);
  // The bytes that are next, without consuming them. Empty at the end.
  std::string_view window() {
    if (at_ == size_) refill();
    return {buffer_.get() + at_, size_ - at_};
  }
  void skip(size_t count) { at_ += count; }
  std::string_view take() {
    const std::string_view bytes = window();
    skip(bytes.size());
    return bytes;
  }
  // With its line end, if it has one.
  std::string take_line();
  int peek() { return window().empty() ? EOF : static_cast<unsigned char>(buffer_[at_]); }
  std::int64_t offset() const { return passed_ + static_cast<std::int64_t>(at_); }

 private:
  void refill();
  fs::path path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::unique_ptr<char[]> buffer_;
  size_t at_ = 0, size_ = 0;
  std::int64_t passed_ = 0;
};

// Writes that throw when the disk is full. Nothing is certain until close().
class Writer {
 public:
  explicit Writer(const fs::path& file);
  void write(std::string_view bytes);
  void close();

 private:
  [[noreturn]] void fail() const;
  fs::path path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

void check_size(const fs::path& file, std::int64_t size, std::int64_t limit);
std::string read_file(const fs::path& file, std::int64_t limit);
void write_file(const fs::path& file, std::string_view bytes);
// For a scratch file that is written again and again. Truncating it would make ext4 flush it.
void write_anew(const fs::path& file, std::string_view bytes);
void write_copy(const fs::path& original, const fs::path& copy);

// Whether the name is that of a hidden file, an editor's backup, or a file that Windows adds.
bool is_incidental(const std::string& name);
// A folder's entries in natural order, without the incidental ones. None if it is absent.
std::vector<fs::path> list_folder(const fs::path& folder);
// The extension in lower case, with its dot.
std::string extension_of(const fs::path& file);
// By their names alone. A folder is inside itself.
bool is_inside(const fs::path& path, const fs::path& folder);
bool is_executable(const fs::path& file);
// The program that a shell would run for `name`, or an empty path.
fs::path find_program(const std::string& name);
// Changes whenever the file is edited, replaced or removed.
std::string stamp(const fs::path& file);
// After `make -C`, the folder that the user is in. It is empty if that is the working directory.
fs::path users_other_folder();
// The path as a user would type it: relative if it is below the working directory, and they are
// there.
std::string shown(const fs::path& file);
// Makes `folder` exist and be empty.
void clear_folder(const fs::path& folder);

}  // namespace judge
