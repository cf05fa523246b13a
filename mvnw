#!/bin/sh
# Runs an installed Maven of 3.8 or newer. Without one, downloads the version pinned in
# .mvn/wrapper/maven.properties, checks it and keeps it. MVNW_ARCHIVE names a mirror of the Apache archive.
set -eu

installed=$(mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p')
case $installed in
    3.[89].* | 3.[1-9][0-9].* | [4-9].*) exec mvn "$@" ;;
esac

pinned() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/wrapper/maven.properties" | tr -d '\r'; }
version=$(pinned version)
store=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
maven=$store/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
    url=${MVNW_ARCHIVE:-https://archive.apache.org/dist}/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz
    mkdir -p "$store"
    work=$(mktemp -d "$store/download.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    echo "Downloading $url" >&2
    if command -v curl >/dev/null; then curl -fsSL -o "$work/maven.tar.gz" "$url"; else wget -qO "$work/maven.tar.gz" "$url"; fi
    found=$( (sha512sum 2>/dev/null || shasum -a 512) <"$work/maven.tar.gz" | cut -d' ' -f1)
    if [ "$found" != "$(pinned sha512)" ]; then
        echo "The download's SHA-512 is not the pinned one, so it was discarded." >&2
        exit 1
    fi
    tar -xzf "$work/maven.tar.gz" -C "$work"
    mv "$work/apache-maven-$version" "$maven"
    rm -rf "$work"
fi
exec "$maven/bin/mvn" "$@"
