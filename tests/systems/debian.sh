#!/bin/bash
# Usage: debian.sh [TARGET...]
# Makes a minimal Debian 13 that has only make, git and sudo. There a user who is not root clones the
# project, builds the programs and the properties, judges a few problems, and runs any other targets.
# shellcheck source=tests/systems/common.sh
. tests/systems/common.sh
PATH=$PATH:/usr/sbin
command -v debootstrap >/dev/null || fail 'it needs debootstrap'
sudo=()
[ "$(id -u)" = 0 ] || sudo=(sudo)
"${sudo[@]}" unshare --mount --pid --fork true || fail 'it needs root or sudo, and the right to make namespaces'

mirror=$(debian_mirror)
proxy=
eval "$(apt-config shell proxy Acquire::http::Proxy)"
proxy=${proxy:-${http_proxy:-}}

# /tmp is often in memory, or mounted without devices. Every mount below is in a namespace of its own.
top=$(mktemp -d -p /var/tmp)
trap '"${sudo[@]}" rm -rf --one-file-system "$top"' EXIT
copy_project "$top/project"
echo 'test-systems: a minimal Debian 13'
"${sudo[@]}" env ${proxy:+"http_proxy=$proxy"} unshare --mount \
  debootstrap --variant=minbase --include=make,git,sudo trixie "$top/root" "$mirror" >"$top/log" 2>&1 ||
  fail "debootstrap failed: $(tail -n 5 "$top/log")"

cat >"$top/project/.as-user" <<SCRIPT
set -eo pipefail
cd /srv/project && rm .as-user && git init -q -b main && git add . && git -c user.name=test -c user.email= commit -qm test
cd && git clone -q /srv/project && cd project
make judge P=leetcode-28 SRC=problems/leetcode-28/submissions/accepted/solution.cpp
make judge P=cses-1753
make explain | grep 'First match'
scripts/setup.sh properties && scripts/properties.sh
$listens || { echo 'test-systems: listen does not start' && exit 1; }
for target in $*; do make \$target; done
SCRIPT
"${sudo[@]}" mv "$top/project" "$top/root/srv"
"${sudo[@]}" unshare --mount --pid --fork --kill-child --uts chroot "$top/root" env -i PATH=/usr/sbin:/usr/bin proxy="$proxy" sh -e <<'SCRIPT'
mount -t proc proc /proc
mount -t devpts -o newinstance,ptmxmode=666 devpts /dev/pts
mount -t tmpfs tmpfs /dev/shm
hostname localhost
echo 127.0.0.1 localhost >/etc/hosts
[ -z "$proxy" ] || echo "Acquire::http::Proxy \"$proxy\";" >/etc/apt/apt.conf.d/proxy
useradd -m student
echo 'student ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/student
chown -R student /srv/project
runuser -l student -c 'bash -c "$(cat /srv/project/.as-user)"' </dev/null
SCRIPT
