# Sourced by the start script and by the build.

# is_java HOME TOOL: whether HOME is a Java 25 or later with bin/TOOL. Reads its release file, as starting it is slow.
is_java() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='=' read -r key value; do
    case $key=$value in JAVA_VERSION=\"2[5-9]* | JAVA_VERSION=\"[3-9][0-9]*) return 0 ;; esac
  done <"$1/release"
  return 1
}

# find_java TOOL [HOME]: sets java_home to the first suitable Java: HOME, JAVA_HOME, the PATH's, the usual places.
find_java() {
  on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path") || on_path=
  for java_home in "${2-}" "${JAVA_HOME-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /opt/*jdk* "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if [ -n "$java_home" ] && is_java "$java_home" "$1"; then return 0; fi
  done
  echo "lbw: found no Java 25 with bin/$1. Install a JDK 25, or set JAVA_HOME to its folder." >&2
  return 1
}
