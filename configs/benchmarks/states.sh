#!/bin/sh
# Times each function's incremental state with JMH. Arguments go to JMH, for example -p function=xos.
set -eu
cd "$(dirname "$0")/../.."
mvn -B -q -Pbenchmarks -Dmaven.test.skip -pl configs/benchmarks/jmh -am package >&2
built=configs/benchmarks/jmh/target
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$built/classes:$(cat "$built/class-path.txt")" \
  org.teampact.benchmarks.StateTable "$@"
