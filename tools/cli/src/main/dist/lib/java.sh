# shellcheck shell=sh
# Sourced by the launchers. Sets $java to a Java that is new enough, and $java_version to its version.

fail() {
  printf 'binder: %s\n' "$1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
java=${java:-$(command -v java || :)}
[ -x "$java" ] || fail "Found no Java${java:+ at $java}. Install Java 17 or newer, or set JAVA_HOME to one."

# Takes the version from a release file or from what "java -version" prints. A container may have no sed.
read_version() {
  while IFS= read -r line; do
    case $line in
      'JAVA_VERSION="'* | *' version "'*)
        line=${line#*\"}
        java_version=${java_version:-${line%%\"*}}
        ;;
    esac
  done
}

# Reading the release file saves starting a JVM to ask.
java_release=$(readlink -f "$java" 2>/dev/null) || java_release=$java
java_release=${java_release%/bin/java}/release
java_version=
[ ! -f "$java_release" ] || read_version <"$java_release"
[ -n "$java_version" ] || read_version <<END
$("$java" -version 2>&1 || :)
END

java_major=${java_version%%[!0-9]*}
[ -n "$java_major" ] || fail "Cannot tell the version of $java. Install Java 17 or newer, or set JAVA_HOME to one."
[ "$java_major" -ge 17 ] || fail "Java $java_version is too old. Install Java 17 or newer, or set JAVA_HOME to one."
