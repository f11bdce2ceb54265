#include "support/judging.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <nlohmann/json.hpp>

void Judging::zip(const Files& files) const {
  archive* writer = archive_write_new();
  archive_write_set_format_zip(writer);
  archive_write_open_filename(writer, (here / "my.zip").c_str());
  for (const auto& [name, bytes] : files) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, name.c_str());
    archive_entry_set_mode(entry, (bytes.starts_with("->") ? AE_IFLNK : AE_IFREG) | 0644);
    if (bytes.starts_with("->")) archive_entry_set_symlink(entry, bytes.c_str() + 2);
    archive_entry_set_size(entry, std::ssize(bytes));
    archive_write_header(writer, entry);
    archive_write_data(writer, bytes.data(), bytes.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
}

std::vector<Judging::Entry> Judging::entries(const Result& with_json) {
  std::vector<Entry> list;
  const nlohmann::json report = nlohmann::json::parse(with_json.out);
  for (const auto& entry : report.at("results")) {
    EXPECT_TRUE(entry.at("problem").is_string());
    list.push_back({entry.at("solution"), entry.at("case"), entry.at("verdict"), entry.at("reason"),
                    entry.at("cpu_ms"), entry.at("wall_ms"), entry.at("memory_kib")});
  }
  return list;
}

std::string Judging::verdicts(const Result& with_json) {
  if (with_json.out.empty()) return testing::PrintToString(with_json);
  std::string text;
  for (const Entry& entry : entries(with_json)) text += (text.empty() ? "" : " ") + entry.verdict;
  return text;
}
