# shellcheck shell=sh
# Sourced by the launchers. Sets $java to a Java that is new enough, and $java_version to its version.

fail() {
  printf 'binder: %s\n' "$1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
java=${java:-$(command -v java || :)}
[ -x "$java" ] || fail "Found no Java${java:+ at $java}. Install Java 17 or newer, or set JAVA_HOME to one."

# Reading the release file saves starting a JVM to ask.
java_release=$(readlink -f "$java" 2>/dev/null || :)
java_release=${java_release%/bin/java}/release
java_version=
if [ -f "$java_release" ]; then
  java_version=$(sed -n 's/^JAVA_VERSION="\([^"]*\)".*/\1/p' "$java_release")
fi
if [ -z "$java_version" ]; then
  java_version=$("$java" -version 2>&1 | sed -n '/ version "/{s/.* version "\([^"]*\)".*/\1/p;q;}')
fi

java_major=${java_version%%[!0-9]*}
[ -n "$java_major" ] || fail "Cannot tell the version of $java. Install Java 17 or newer, or set JAVA_HOME to one."
[ "$java_major" -ge 17 ] || fail "Java $java_version is too old. Install Java 17 or newer, or set JAVA_HOME to one."
