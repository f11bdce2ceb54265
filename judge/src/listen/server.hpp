// Receives Competitive Companion's posts, on loopback only.
#pragma once
#include "load/companion.hpp"

namespace judge {

// These are called one at a time.
struct Listener {
  std::function<void(int port)> ready;
  std::function<void(const Message&)> received;
  std::function<void(const std::string&)> refused;
};

// Until the process is stopped. Throws if the port is taken.
void serve_companion(int port, const Listener& listener);

}  // namespace judge
