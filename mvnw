#!/usr/bin/env bash
# Runs Maven 3.9, which Tycho needs. The system's Maven, of any version, fetches it on first use.
set -euo pipefail

version=3.9.11
cache=$(dirname "$(readlink -f "$0")")/.cache
maven=$cache/apache-maven-$version

# Java 24 and later warn of what Maven's own libraries do.
export MAVEN_OPTS="--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ${MAVEN_OPTS-}"

if [[ ! -d $maven ]]; then
  command -v mvn >/dev/null || { echo "Building Ruleproof needs Maven: install mvn." >&2; exit 2; }
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  (
    trap 'rm -rf "$download"' EXIT
    cd "$download"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" >&2
    tar -xzf ./*.tar.gz
    mv "apache-maven-$version" "$cache" 2>/dev/null || [[ -d $maven ]]
  )
fi

# The POMs of Xtext and EMF name snapshot repositories, which the build has no need to ask.
exec "$maven/bin/mvn" --ignore-transitive-repositories "$@"
