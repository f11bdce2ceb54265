#include "run/streams.hpp"

#include <algorithm>

namespace judge {

constexpr size_t kKeptMessages = 16 << 10;  // at each end
constexpr size_t kSmallRead = 16 << 10;
constexpr size_t kKeptLines = 12, kLongestLine = 100;

void Transcript::add(int speaker, std::string_view bytes) {
  while (!bytes.empty()) {
    if (unfinished_ != speaker) lines_.push_back(std::to_string(speaker) + " ");
    if (lines_.size() > kKeptLines) lines_.pop_front();
    const size_t stop = std::min(bytes.find('\n'), bytes.size());
    std::string& line = lines_.back();
    line += bytes.substr(0, std::min(stop, kLongestLine));
    if (line.size() > kLongestLine) line.replace(kLongestLine, std::string::npos, "...");
    unfinished_ = stop < bytes.size() ? -1 : speaker;
    bytes.remove_prefix(std::min(stop + 1, bytes.size()));
  }
}

std::string Transcript::text() const {
  std::string all;
  for (const std::string& line : lines_) all += line + "\n";
  return all;
}

Streams::Streams(const Command& command)
    : counts_lines_(command.limits.cases > 1), limit_(command.limits.output) {
  if (command.output.empty()) return;
  unlink(command.output.c_str());  // truncating in place would make ext4 flush it
  file_.emplace(command.output);
}

void Streams::connect(Pipe& listener, Transcript& transcript, int speaker) {
  listener_ = &listener;
  transcript_ = &transcript;
  speaker_ = speaker;
}

void Streams::add_events(std::vector<pollfd>& events) const {
  events.push_back({messages_.reading(), POLLIN, 0});
  if (!unsent_.empty()) events.push_back({listener_->writing(), POLLOUT, 0});
  if (unsent_.empty() && !output_closed()) events.push_back({output_.reading(), POLLIN, 0});
}

// Nothing more is read while the listener has not taken the last of it, as with a direct pipe.
bool Streams::pump_output() {
  const std::string_view bytes = unsent_.empty() ? output_.take() : "";
  output_size_ += std::ssize(bytes);
  is_trickling_ = counts_lines_ && !bytes.empty() && bytes.size() < kSmallRead;
  if (counts_lines_) lines_ += std::ranges::count(bytes, '\n');
  if (file_) file_->write(bytes);
  if (!listener_) return !bytes.empty();
  transcript_->add(speaker_, bytes);
  unsent_ += bytes;
  if (unsent_.empty()) return false;
  const ssize_t sent = unheard_ || listener_->writing() < 0
                           ? std::ssize(unsent_)
                           : write(listener_->writing(), unsent_.data(), unsent_.size());
  unsent_.erase(0, std::max<ssize_t>(0, sent));
  return sent > 0;
}

bool Streams::pump() {
  const bool moved = pump_output();
  const std::string_view text = messages_.take();
  messages_size_ += std::ssize(text);
  kept_ += text;
  if (kept_.size() > 2 * kKeptMessages)
    kept_.replace(kKeptMessages, kept_.size() - 2 * kKeptMessages, "\n...\n");
  return moved || !text.empty();
}

void Streams::hang_up() {
  if (listener_ && !pump_output() && unsent_.empty()) listener_->stop_writing();
}

std::string Streams::finish() {
  lose_listener();
  while (!overflowed() && pump()) {
  }
  if (file_) file_->close();
  return kept_;
}

}  // namespace judge
