#!/bin/sh
# Usage: link-judge.sh SERVER_OBJECT ABSENT_OBJECT ARGUMENT..., with the command in $LINKER
# Only `listen` needs cpp-httplib, and systems package it in different ways, so each way is tried. If
# none links, the judge gets ABSENT_OBJECT, and the file SERVER_OBJECT.failed holds the errors.
server=$1 absent=$2
shift 2
log=$server.failed
# It is a library, or only a header. Debian 13's header also calls OpenSSL, and does not say so.
library=$(scripts/library-flags.sh --libs cpp-httplib)
for more in '' "$(scripts/library-flags.sh --libs libssl libcrypto)"; do
  # shellcheck disable=SC2086 # lists of words
  [ -s "$server" ] && $LINKER "$server" "$@" $library $more 2>>"$log" && rm -f "$log" && exit
done
touch "$log"
exec $LINKER "$absent" "$@"
