#pragma once
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace judge {

// Calls task(0) to task(count - 1) on up to `jobs` threads, lowest index first. The first
// exception stops the rest and is thrown again.
void parallel_for(size_t count, int jobs, const std::function<void(size_t)>& task);

using Steps = std::vector<std::function<void()>>;
// Each stage is called once all the steps of the one before it have ended, and gives its own.
using Track = std::vector<std::function<Steps()>>;

// Runs the tracks on up to `jobs` threads. A free thread serves the first track that has work, so
// they end nearly in order. Exceptions are treated as by parallel_for.
void run_tracks(const std::vector<Track>& tracks, int jobs);

// Calls `task` on a thread of its own, and again after each pause, until the task returns true or
// this is destroyed. Apple's library has no std::jthread.
class Poller {
 public:
  Poller(std::chrono::milliseconds pause, std::function<bool()> task);
  ~Poller();

 private:
  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  std::thread thread_;
};

// Its first call makes the value, and later calls, from any thread, give the same one.
template <class Value>
std::function<const Value&()> on_first_call(std::function<Value()> make) {
  const auto state = std::make_shared<std::pair<std::mutex, std::optional<Value>>>();
  return [state, make]() -> const Value& {
    const std::lock_guard lock(state->first);
    return state->second ? *state->second : state->second.emplace(make());
  };
}

// Which of those threads this is, from 0. Each has its own supervisor and scratch folder.
int worker();

}  // namespace judge
