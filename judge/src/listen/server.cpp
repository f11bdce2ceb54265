#include "listen/server.hpp"

#include <httplib.h>

#include <thread>

#include "base/strings.hpp"
#include "base/workers.hpp"

namespace judge {
namespace {

constexpr std::chrono::seconds kLongestRequest{5};
constexpr int kMostDescriptors = 1024, kThreads = 16;

struct Refusal {
  int status;
  std::string cause;
};

// A web page can post to a local port too, directly or by rebinding its own name to it.
std::optional<Refusal> refusal_of(const httplib::Request& request) {
  const auto header = [&](const char* name) { return lower_case(request.get_header_value(name)); };
  const std::string host = header("Host"), origin = header("Origin"), type = header("Content-Type");
  const size_t colon = host.ends_with(']') ? std::string::npos : host.rfind(':');
  const bool numeric_port =
      colon == std::string::npos || split(host.substr(colon + 1), "0123456789").empty();
  if (!numeric_port || !is_among(host.substr(0, colon), "localhost 127.0.0.1 [::1]"))
    return {{403, "its Host is not this machine"}};
  if (request.has_header("Origin") && !origin.substr(0, origin.find("://")).ends_with("-extension"))
    return {{403, "it comes from a web page"}};
  if (request.method != "POST") return {{405, "it is not a POST"}};
  if (split(type.substr(0, type.find(';'))) != Strings{"application/json"})
    return {{415, "its type is not application/json"}};
  if (parse_number(header("Content-Length")).value_or(0) > kLargestMessage)
    return {{413, "it is over 16 MiB"}};
  return {};
}

// When each was first seen, by its descriptor and its peer's port.
using Connections = std::map<std::pair<int, int>, std::chrono::steady_clock::time_point>;

// httplib's time-outs are for one read, so a slow sender could hold a thread for ever.
Connections cut_slow_connections(int port, Connections since) {
  const auto now = std::chrono::steady_clock::now();
  Connections open;
  for (int descriptor = 0; descriptor < kMostDescriptors; ++descriptor) {
    sockaddr_in own{}, peer{};
    socklen_t own_size = sizeof own, peer_size = sizeof peer;
    if (getsockname(descriptor, reinterpret_cast<sockaddr*>(&own), &own_size) != 0 ||
        own.sin_family != AF_INET || ntohs(own.sin_port) != port ||
        getpeername(descriptor, reinterpret_cast<sockaddr*>(&peer), &peer_size) != 0)
      continue;
    const auto first = since.emplace(std::pair(descriptor, peer.sin_port), now).first;
    open.insert(*first);
    if (now - first->second > kLongestRequest) shutdown(descriptor, SHUT_RDWR);
  }
  return open;
}

}  // namespace

void serve_companion(int port, const Listener& listener) {
  httplib::Server server;
  std::mutex mutex;
  const auto refuse = [&](httplib::Response& response, const Refusal& refusal) {
    const std::lock_guard lock(mutex);
    listener.refused("refused a request: " + refusal.cause);
    response.status = refusal.status;
    response.set_content(refusal.cause + "\n", "text/plain");
  };
  server.new_task_queue = [] { return new httplib::ThreadPool(kThreads); };
  server.set_keep_alive_max_count(1);
  // The library's default lets a second listener share the port, and take half of the problems.
  int listening = -1;
  server.set_socket_options([&](int socket) {
    listening = socket;
    const int on = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  });
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    const std::optional<Refusal> refusal = refusal_of(request);
    if (refusal) refuse(response, *refusal);
    return refusal ? httplib::Server::HandlerResponse::Handled
                   : httplib::Server::HandlerResponse::Unhandled;
  });
  server.Post("/", [&](const httplib::Request&, httplib::Response& response,
                       const httplib::ContentReader& read) {
    std::string body;
    const bool whole = read([&](const char* bytes, size_t size) {
      return std::ssize(body.append(bytes, size)) <= kLargestMessage;
    });
    if (!whole)
      return refuse(response, std::ssize(body) > kLargestMessage
                                  ? Refusal{413, "it is over 16 MiB"}
                                  : Refusal{408, "it did not arrive within 5 s"});
    try {
      const Message message = parse_message(body);
      const std::lock_guard lock(mutex);
      listener.received(message);
    } catch (const std::exception& error) {
      refuse(response, {400, error.what()});
    }
  });
  const int bound = port == 0                                ? server.bind_to_any_port("127.0.0.1")
                    : server.bind_to_port("127.0.0.1", port) ? port
                                                             : -1;
  if (bound < 0) {
    throw Error(
        "port {} is {}; close the other listener (cph uses 27121), or add --port 10045, which the "
        "extension tries too",
        port, errno == EACCES ? "not allowed" : "taken");
  }
  listen(listening, SOMAXCONN);  // a contest comes all at once, and the library queues only five
  listener.ready(bound);
  const Poller timekeeper(std::chrono::milliseconds(250), [bound, open = Connections()]() mutable {
    open = cut_slow_connections(bound, open);
    return false;
  });
  server.listen_after_bind();
}

}  // namespace judge
