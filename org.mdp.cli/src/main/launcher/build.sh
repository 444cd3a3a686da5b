# shellcheck shell=sh
# The part of the launcher that only a checkout needs. It uses $checkout, $checksum and fail.

builds=$checkout/target/launcher
lock=$builds.lock
built=$checkout/org.mdp.cli/target/mdpm.jar

# Runs find, with the given tests, on all that goes into the jar.
find_sources() (
  cd "$checkout" &&
    find pom.xml .mvn org.mdp.solver org.mdp.workbook org.mdp.report org.mdp.dsl org.mdp.dsl.ide \
      org.mdp.cli \
      \( -name target -o -path '*/src/test' -o -name '.?*' ! -name .mvn \) -prune -o "$@" 2>/dev/null
)

# Each state of the sources has its own jar, so a build never changes one that is running.
name_jar() {
  [ -n "$checksum" ] || fail 'cksum was not found: install it, so that mdpm can tell when to build'
  sum=$(find_sources -type f -exec "$checksum" {} + | LC_ALL=C sort | "$checksum")
  jar=$builds/${sum%% *}/mdpm.jar
}

lock_is_stale() {
  owner=$(readlink "$lock") || return 1
  if [ "${owner#*@}" = "$(uname -n)" ] && ! ps -p "${owner%@*}" >/dev/null 2>&1; then
    kill -0 "${owner%@*}" 2>/dev/null || return 0
  fi
  [ -n "$(find "$lock" -mmin +30 2>/dev/null)" ]
}

take_lock() {
  waiting=
  until ln -s "$$@$(uname -n)" "$lock" 2>/dev/null; do
    if lock_is_stale; then
      rm -f "$lock"
    elif [ -h "$lock" ] || [ -z "$waiting" ]; then
      [ -n "$waiting" ] || echo 'mdpm: waiting for another build to finish' >&2
      waiting=yes
      sleep 1
    else
      ln -s "$$@$(uname -n)" "$lock" 2>/dev/null && return
      [ -h "$lock" ] || fail "cannot create the link $lock, which building needs"
    fi
  done
}

# Whether Maven, run by hand, has made the jar since the last change to a source.
maven_has_built() {
  [ -f "$built" ] && [ ! -e "$builds" ] && [ -z "$(find_sources -newer "$built" -print)" ]
}

run_maven() {
  command -v mvn >/dev/null || fail 'Maven was not found: install it, so that mdpm can build itself'
  log=$builds.log
  echo 'mdpm: building, which takes a minute or two ...' >&2
  # With the folder there, a jar that this build leaves half written is never taken as built.
  mkdir -p "$builds"
  (cd "$checkout" && mvn -B -ntp -Dquick -Dmaven.test.skip=true -pl org.mdp.cli -am package) \
    </dev/null >"$log" 2>&1 || fail "the build failed; its log is $log"
}

find_or_build_jar() {
  name_jar
  [ -f "$jar" ] && return
  { mkdir -p "$checkout/target" && [ -w "$checkout/target" ]; } 2>/dev/null ||
    fail "cannot build, because $checkout is read-only"
  take_lock
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
  name_jar
  if [ ! -f "$jar" ]; then
    maven_has_built || run_maven
    rm -rf "${builds:?}"/*
    { mkdir -p "${jar%/*}" && cp "$built" "$jar.part" && mv "$jar.part" "$jar"; } ||
      fail "cannot write $jar"
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}
