#!/bin/sh
# Usage: sh healthy.sh PORT
# A container's health check. It runs every few seconds, so its JVM is the smallest that there is.
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xint -Xmx16m -XX:+UseSerialGC -XX:-UsePerfData \
  -cp "${0%/*}/binder.jar" dev.binderemu.cli.internal.HealthProbe "$1"
