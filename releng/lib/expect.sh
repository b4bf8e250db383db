# For scripts that use the command line as a user would. They set lbw to its start script, and work in a scratch folder.

fail() {
  cat out err
  say "${0##*/}: $*"
  exit 1
}

# expect STATUS ARGUMENT...: runs lbw, leaving its output in the files out and err.
expect() {
  wanted=$1
  shift
  "$lbw" "$@" >out 2>err && status=0 || status=$?
  [ $status = "$wanted" ] || fail "'lbw $*' exited with $status instead of $wanted"
}

# said REGEX: the last command must have written that to stderr.
said() {
  grep -q -- "$1" err || fail "no message matches '$1'"
}
