#!/bin/sh
# Usage: check-compiler.sh COMPILER...
# Fails with one sentence if the compiler is too old to build the judge.
version=$(echo '__clang_major__ __GNUC__' | "$@" -E -P -x c++ -) || exit
case $version in
  *__clang_major__*) name=g++ major=${version##* } least=11 ;;
  *) name=clang++ major=$(echo "$version" | awk 'NF { print $1 }') least=14 ;;
esac
[ "$major" -lt "$least" ] || exit 0
echo "The judge needs $name $least or later, and $* is version $major; install a newer one, and name it with HOST_CXX=." >&2
exit 1
