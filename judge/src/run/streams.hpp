// Where a program's output goes. It passes through the supervisor, so that a full disk is an error
// of the judge and never a wrong answer, and so that a dialogue can be shown.
#pragma once
#include <poll.h>

#include <deque>
#include <optional>

#include "base/command.hpp"
#include "base/files.hpp"
#include "run/pipe.hpp"

namespace judge {

// The last lines that two programs said, each after its speaker's index and a space.
class Transcript {
 public:
  void add(int speaker, std::string_view bytes);
  std::string text() const;

 private:
  std::deque<std::string> lines_;
  int unfinished_ = -1;  // the speaker whose line is the last, and has not ended
};

class Streams {
 public:
  explicit Streams(const Command& command);
  // Standard output goes on to `listener` instead of a file.
  void connect(Pipe& listener, Transcript& transcript, int speaker);

  int output() const { return (file_ || listener_ ? output_ : messages_).writing(); }
  int messages() const { return messages_.writing(); }
  // Once the program has started: from now on it alone holds its standard output open.
  void hand_over() { output_.stop_writing(); }
  bool output_closed() const { return output_.exhausted(); }
  std::int64_t lines() const { return lines_; }
  // Whether its lines are counted, and the last read got only a few of them.
  bool is_trickling() const { return is_trickling_; }
  bool overflowed() const { return std::max(output_size_, messages_size_) > limit_; }

  void add_events(std::vector<pollfd>& events) const;
  // Moves what it can, and says whether there was anything.
  bool pump();
  // Its listener hears the end of the input, when it has the rest.
  void hang_up();
  bool has_hung_up() const { return listener_ && listener_->writing() < 0; }
  // The listener has ended. What is said from now on goes nowhere, and raises no SIGPIPE.
  void lose_listener() { unheard_ = true; }
  // The start and the end of standard error.
  std::string finish();

 private:
  bool pump_output();

  Pipe output_, messages_;
  std::optional<Writer> file_;
  Pipe* listener_ = nullptr;
  Transcript* transcript_ = nullptr;
  int speaker_ = 0;
  bool unheard_ = false, is_trickling_ = false, counts_lines_;
  std::string unsent_, kept_;
  std::int64_t limit_, output_size_ = 0, lines_ = 0, messages_size_ = 0;
};

}  // namespace judge
