#include "base/files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "base/strings.hpp"

namespace judge {

constexpr size_t kChunk = 1 << 16;

Reader::Reader(const fs::path& file)
    : path_(file), file_(std::fopen(file.c_str(), "rb"), std::fclose), buffer_(new char[kChunk]) {
  if (!file_) throw Error("cannot read {}: {}; check the path", shown(file), std::strerror(errno));
  std::setvbuf(file_.get(), nullptr, _IONBF, 0);
}

void Reader::refill() {
  passed_ += static_cast<std::int64_t>(size_);
  at_ = 0;
  size_ = std::feof(file_.get()) ? 0 : std::fread(buffer_.get(), 1, kChunk, file_.get());
  if (std::ferror(file_.get()))
    throw Error("cannot read {}: {}", shown(path_), std::strerror(errno));
}

std::string Reader::take_line() {
  std::string line;
  while (!line.ends_with('\n') && !window().empty()) {
    const std::string_view bytes = window();
    const size_t size = std::min(bytes.find('\n'), bytes.size() - 1) + 1;
    line += bytes.substr(0, size);
    skip(size);
  }
  return line;
}

Writer::Writer(const fs::path& file)
    : path_(file), file_(std::fopen(file.c_str(), "wb"), std::fclose) {
  if (!file_) fail();
}

void Writer::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

void Writer::close() {
  if (std::fclose(file_.release()) != 0) fail();
}

void Writer::fail() const {
  const char* cause = std::strerror(errno);
  throw Error("cannot write {}: {}; check the folder and its free space", shown(path_), cause);
}

void check_size(const fs::path& file, std::int64_t size, std::int64_t limit) {
  if (size <= limit) return;
  const std::string most =
      limit < kMiB ? fmt::format("{} KiB", limit / 1024) : fmt::format("{} MiB", limit / kMiB);
  throw Error("{} is over the limit of {}; make it smaller", shown(file), most);
}

std::string read_file(const fs::path& file, std::int64_t limit) {
  Reader reader(file);
  std::string bytes;
  while (!reader.window().empty()) {
    bytes += reader.take();
    check_size(file, reader.offset(), limit);
  }
  return bytes;
}

void write_file(const fs::path& file, std::string_view bytes) {
  Writer writer(file);
  writer.write(bytes);
  writer.close();
}

void write_anew(const fs::path& file, std::string_view bytes) {
  fs::remove(file);
  write_file(file, bytes);
}

void write_copy(const fs::path& original, const fs::path& copy) {
  fs::remove(copy);  // as write_anew does
  Writer writer(copy);
  for (Reader reader(original); !reader.window().empty();) writer.write(reader.take());
  writer.close();
}

bool is_incidental(const std::string& name) {
  // A file's extra data streams become files in WSL. Windows itself writes U+F03A for the colon.
  const std::string lower = replaced(replaced(lower_case(name), "\uf03a", ":"), ":$data", "");
  const size_t colon = lower.rfind(':');
  const std::string stream = colon == std::string::npos ? "" : lower.substr(colon + 1);
  return name.starts_with('.') || name.ends_with('~') || name.starts_with("~$") ||
         is_among(extension_of(name), ".bak .orig .swp") ||
         (name.starts_with('#') && name.ends_with('#')) || lower.ends_with("zone.identifier") ||
         is_among(lower, "desktop.ini thumbs.db ehthumbs.db $recycle.bin") ||
         lower == "system volume information" || stream.starts_with("com.") ||
         is_among(stream,
                  "smartscreen mshield sec.endpointdlp encryptable oecustomproperty afp_afpinfo "
                  "afp_resource");
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  if (!fs::is_directory(folder)) return {};
  Strings names;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (std::string name = entry.path().filename(); !is_incidental(name))
      names.push_back(std::move(name));
  }
  std::sort(names.begin(), names.end(), natural_less);
  std::vector<fs::path> entries;
  entries.reserve(names.size());
  for (const std::string& name : names) entries.push_back(folder / name);
  return entries;
}

std::string extension_of(const fs::path& file) { return lower_case(file.extension()); }

bool is_inside(const fs::path& path, const fs::path& folder) {
  return !folder.empty() && (path / "").native().starts_with((folder / "").native());
}

bool is_executable(const fs::path& file) {
  return access(file.c_str(), X_OK) == 0 && fs::is_regular_file(file);
}

fs::path find_program(const std::string& name) {
  if (contains(name, "/")) return is_executable(name) ? fs::absolute(name) : fs::path();
  for (const std::string& folder : split(environment("PATH"), ":")) {
    if (is_executable(fs::path(folder) / name)) return fs::absolute(fs::path(folder) / name);
  }
  return {};
}

std::string stamp(const fs::path& file) {
  struct stat info {};
  if (stat(file.c_str(), &info) != 0) return "absent";
    // Nobody can set the time of the last change back, as they can that of the last write.
#ifdef __APPLE__
  const timespec changed = info.st_ctimespec;
#else
  const timespec changed = info.st_ctim;
#endif
  std::error_code ignored;
  return fmt::format("{} {} {}.{} {}", info.st_ino, info.st_size, changed.tv_sec, changed.tv_nsec,
                     fs::last_write_time(file, ignored).time_since_epoch().count());
}

void clear_folder(const fs::path& folder) {
  std::error_code absent;
  if (fs::is_empty(folder, absent)) return;
  fs::remove_all(folder);
  fs::create_directories(folder);
}

fs::path users_other_folder() {
  const fs::path folder = environment("KMP_JUDGE_CALLED_FROM");
  std::error_code unknown;
  return folder.empty() || fs::equivalent(folder, ".", unknown) ? "" : folder;
}

std::string shown(const fs::path& file) {
  if (file.empty()) return "";
  if (!users_other_folder().empty()) return fs::absolute(file);
  const std::string below =
      (fs::current_path() / file).lexically_normal().lexically_relative(fs::current_path());
  return below.empty() || below.starts_with("..") ? file.string() : below;
}

}  // namespace judge
