# shellcheck shell=sh
# Finds Java and runs the jar. Read by bin/colla and by the checkout's ./colla, which set $jar and $cache.
# docs/performance.md gives the reasons for the options.
# shellcheck disable=SC2154

# Java's quick compiler alone is ready sooner, and never stops a note to undo an optimisation.
quick_compiler=-XX:TieredStopAtLevel=1

fail() {
  printf 'colla: %s\n' "$1" >&2
  exit 1
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at Java 17 or later, or unset it"
  else
    java=$(command -v java) || fail "Java was not found; install Java 17 or later, or set JAVA_HOME"
  fi
}

check_java() {
  version=$("$java" -version 2>&1 </dev/null | sed -n 's/^.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
  [ -n "$version" ] || fail "$java does not run; install Java 17 or later, or set JAVA_HOME"
  [ "$version" -ge 17 ] || fail "$java is Java $version; install Java 17 or later, or point JAVA_HOME at it"
}

# Java 17 cannot open a path with accents in the C locale, which is what cron, ssh and containers often give.
use_utf8() {
  [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
}

# A class-data archive fits one jar and one Java, so it is named after both. An empty one records a failed attempt.
name_archive() {
  # shellcheck disable=SC2012
  stamp=$(ls -lLn "$java" "$jar" | cksum)
  archive=$cache/${stamp%% *}.jsa
}

has_archive() {
  # shellcheck disable=SC3013
  [ -f "$archive" ] && ! [ "$jar" -nt "$archive" ]
}

# Only a whole archive is ever given its name. A folder is the lock, and one left by a crash is cleared after an hour.
make_archive() (
  work=$archive.part
  mkdir -p "$cache" || exit 0
  find "$cache" -name '*.jsa.part' -prune -mmin +60 -exec rm -rf {} + \
    -o -name '*.jsa' \( -mtime +30 -o ! -newer "$jar" \) -exec rm -f {} +
  mkdir "$work" || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  if ! { nice "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes" \
    --add-exports java.desktop/com.sun.media.sound=ALL-UNNAMED -Duser.home="$work" -Dcolla.cache="$work" \
    -cp "$jar" dev.colla.app.launch.Training "$work" &&
    nice "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/new" -cp "$jar"; }; then
    rm -f "$work/new"
    : >"$work/new"
  fi
  mv -f "$work/new" "$archive"
  has_archive || touch -r "$jar" "$archive" # A zip from another time zone may date the jar in the future.
) </dev/null >/dev/null 2>&1

launch() {
  name_archive
  shared=-Xshare:auto
  if has_archive; then
    [ ! -s "$archive" ] || shared=-XX:SharedArchiveFile=$archive
  else
    check_java
    [ -z "$cache" ] || make_archive </dev/null >/dev/null 2>&1 &
  fi

  compiler=$quick_compiler
  # No warm-up can send a key through the player's own ports, so that code is compiled after a few keys instead.
  case ${1:-} in play | open | latency) compiler="$compiler -XX:CompileThresholdScaling=0.05" ;; esac
  # Only rendering sound repays the optimising compiler.
  for word; do
    case $word in --wav | --wav=*) compiler= ;; esac
  done

  # Java's own warnings, such as that an archive is stale, would go to standard output.
  set -f
  # shellcheck disable=SC2086
  exec "$java" -XX:+UseSerialGC -Xms96m -Xmn24m -XX:MaxRAMPercentage=60 -XX:-UsePerfData $compiler \
    -Xlog:disable "$shared" ${COLLA_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
