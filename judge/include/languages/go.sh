#!/bin/sh
# Usage: go.sh build|reads, in the folder of the sources
set -eu
job=$1
# Go has max and min built in from version 1.21.
if [ -f zz_leetcode_main.go ] && go list -f '{{context.ReleaseTags}}' runtime | grep -q 'go1\.21'; then
  rm -f leetcode_max.go leetcode_min.go
fi
if [ -f go.mod ]; then set -- -buildvcs=false .; else set -- ./*.go; fi
set -- -tags ONLINE_JUDGE "$@"

# Succeeds if the build reads only this folder and the standard library.
if [ "$job" = reads ]; then
  folders=$(go list -deps -f '{{if not .Standard}}{{if .CgoFiles}}cgo{{end}}{{.Dir}}/{{end}}' "$@")
  echo "$folders" | while IFS= read -r folder; do
    case $folder in "$PWD"/*) ;; *) exit 1 ;; esac
  done
  exit
fi

package=$(go list -e -f '{{.Name}}' "$@" 2>/dev/null) || true
if [ "${package:-main}" != main ]; then
  echo "it starts with \`package $package\`, and a program must be \`package main\`" >&2
  exit 1
fi
# A panic then names a source without this folder, which will be gone.
case $PWD in *\"*) ;; *) set -- -gcflags="-trimpath \"$PWD\"" "$@" ;; esac
exec go build -o program "$@"
