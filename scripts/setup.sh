#!/bin/sh
# Installs what the named jobs lack. It prints to standard error only, and nothing if all is there.
# Usage: setup.sh JOB..., where the jobs are those of needs() below
set -eu
exec >&2

unless() { command -v "$1" >/dev/null || echo "$2 $1"; }

# Each line is a Debian package, and a command or header that shows it on other systems.
needs() {
  case $1 in
    judge) echo 'g++ c++
      libarchive-dev archive.h
      libcli11-dev CLI/CLI.hpp
      libcpp-httplib-dev httplib.h
      libfmt-dev fmt/core.h
      libpugixml-dev pugixml.hpp
      librapidcheck-dev rapidcheck.h
      libutf8proc-dev utf8proc.h
      libxxhash-dev xxhash.h
      libyaml-cpp-dev yaml-cpp/yaml.h
      libzstd-dev zstd.h
      nlohmann-json3-dev nlohmann/json.hpp
      pkgconf pkg-config' ;;
    properties) needs judge && echo 'libgtest-dev gtest/gtest.h' ;;
    test) needs properties && echo 'clang clang++
      gcc gcc
      gdb gdb
      git git
      libc++-dev clang++
      libc++abi-dev clang++
      libgmock-dev gmock/gmock.h
      locales locale' ;;
    # These three often come from their own installers, which Debian's would only shadow.
    languages) needs test && unless node nodejs && unless go golang-go && unless rustc rustc &&
      echo 'default-jdk-headless javac
      python3 python3' ;;
    mutants) needs properties && echo 'python3 python3' ;;
    # What the benchmark's own sources need, and then its texts and its other peers.
    bench-code) needs judge && echo "git git
      libbenchmark-dev benchmark/benchmark.h
      libdivsufsort-dev divsufsort.h
      $([ "$(uname -m)" = x86_64 ] && echo libhyperscan-dev || echo libvectorscan-dev) hs/hs.h
      valgrind valgrind" ;;
    bench) needs bench-code && needs properties && needs node && unless rustc rustc && echo 'bible-kjv bible
      bible-kjv-text bible
      clang clang++
      fortunes fortune
      fortunes-ru fortune
      fortunes-zh fortune-zh
      librust-memchr-dev rustc
      time time' ;;
    lint) needs languages && needs bench-code && needs node && echo 'clang-format clang-format
      clang-tidy clang-tidy
      flake8 flake8
      mypy mypy
      shellcheck shellcheck' ;;
    notebook) echo 'fonts-dejavu-core fc-list
      fonts-dejavu-extra fc-list
      fonts-wqy-microhei fc-list
      g++ c++
      poppler-utils pdftotext
      python3-pygments pygmentize
      weasyprint weasyprint' ;;
    windows) echo 'g++-mingw-w64-i686-posix i686-w64-mingw32-g++-posix
      g++-mingw-w64-x86-64-posix x86_64-w64-mingw32-g++-posix
      wine wine
      wine64 wine' ;;
    neon) echo 'g++-aarch64-linux-gnu aarch64-linux-gnu-g++
      qemu-user qemu-aarch64' ;;
    browser) needs judge && needs node && echo 'chromium chromium
      fonts-dejavu-core fc-list
      fonts-wqy-microhei fc-list' ;;
    # Node.js often comes from elsewhere, and then conflicts with Debian's npm.
    node) unless npm npm ;;
    *) echo "setup: unknown job '$1'; see the usage at the top of $0" >&2 && exit 2 ;;
  esac
}

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

present() {
  case $2 in
    *.h | *.hpp) echo "#include <$2>" | ${HOST_CXX:-c++} -std=c++20 -E -x c++ - >/dev/null 2>&1 ;;
    *) command -v "$2" >/dev/null ;;
  esac
}

wanted=$(for job in "$@"; do needs "$job"; done)
[ -n "$wanted" ] || exit 0
if has_apt; then
  packages=$(echo "$wanted" | awk '{ print $1 }' | sort -u)
  # shellcheck disable=SC2086 # a list of words
  installed=$(dpkg-query -W -f '${Package} ${db:Status-Status}\n' $packages 2>/dev/null | sed -n 's/ installed$//p')
  missing=$(echo "$packages" | grep -vxF -e "${installed:-none}" | xargs)
else
  missing=$(echo "$wanted" | sort -u | while read -r package sign; do present "$package" "$sign" || echo "$package"; done | xargs)
fi
[ -n "$missing" ] || exit 0

if ! has_apt; then
  echo "setup: install your system's equivalents of these Debian packages, then run again: $missing"
  exit 1
fi
sudo=
if [ "$(id -u)" != 0 ]; then
  if ! command -v sudo >/dev/null; then
    echo "setup: there is no sudo here; as root, run: apt-get install $missing"
    exit 1
  fi
  sudo=sudo
fi
echo "setup: installing${sudo:+ through sudo}: $missing"
mkdir -p build
apt() { $sudo env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=120 "$@" >>build/setup.log 2>&1; }
apt update || true # one unreachable source need not stop the install
# shellcheck disable=SC2086 # a list of words
if ! apt install -y --no-install-recommends $missing; then
  tail -n 15 build/setup.log
  echo "setup: the install failed; see build/setup.log, then run: apt-get install $missing"
  exit 1
fi
