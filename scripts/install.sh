#!/bin/sh
# Usage: PREFIX=... [DESTDIR=...] install.sh install|uninstall
# The programs find share/kmp-snippets relative to themselves, so the prefix may be moved.
set -eu
case $PREFIX in
  '') echo 'install: PREFIX is empty; name a folder, such as PREFIX=~/.local' >&2 && exit 2 ;;
  \~ | \~/*) PREFIX=$HOME${PREFIX#\~} ;;
esac
target=${DESTDIR:-}$PREFIX
share=share/kmp-snippets
manifest=$target/$share/installed-files

# Only what was installed goes: cases that a user saved beside it stay.
uninstall() {
  while IFS= read -r file; do rm -f -- "$target/$file"; done <"$manifest"
  rm -f -- "$manifest"
  find "$(cd -- "$target/$share" && pwd)" -depth -type d -empty -delete
}

if [ "$1" = uninstall ]; then
  [ -f "$manifest" ] || { echo "uninstall: nothing is installed in $target; give the same PREFIX as for make install" >&2 && exit 2; }
  uninstall
  exit
fi

umask 022
[ ! -f "$manifest" ] || uninstall
mkdir -p -- "$target/bin" "$target/$share" ||
  { echo 'install: use sudo, or a folder of your own such as PREFIX=~/.local' >&2 && exit 2; }
set -- snippets problems judge/include judge/languages.yaml judge/templates docs README.md CHANGELOG.md LICENSE
{
  printf 'bin/%s\n' kmp-judge kmp-explain
  find "$@" -type f | sed "s|^|$share/|"
} >"$manifest"
tar -cf - "$@" | (cd -- "$target/$share" && tar -xof - && chmod -R a+rX .)
install -m 755 -- build/bin/kmp-judge build/bin/kmp-explain "$target/bin"
echo "installed kmp-judge and kmp-explain in $target/bin"
case ${DESTDIR:+:$target/bin}:$PATH: in
  *":$target/bin:"*) ;;
  *) echo "that folder is not on your PATH; add it with: export PATH=\"$target/bin:\$PATH\"" ;;
esac
