# Running JUnit classes against the built product. The caller sets $libraries (a class path), $suite (a bundle's
# folder), $name, and $out, which is $target/tests/$name.

# junit_arguments KIND [DETAILS]: for JUnit's console launcher, one a line, but for the choice of classes.
junit_arguments() {
  printf '%s\n' execute --disable-banner --disable-ansi-colors "--details=${2-summary}" --fail-if-no-tests \
    "--reports-dir=$out/$1-reports"
}

compile_tests() {
  mkdir -p "$out/classes"
  cp -R "$suite/src_test/." "$out/classes" # for the resources
  compile -nowarn -d "$out/classes" -cp "$libraries" $(find "$suite/src_test" -name '*.java')
}

# Makes the tests, JUnit and releng/workbench-tests into a fragment of the bundle, and adds that to a copy of the
# product's configuration.
install_fragment() {
  cp -R "$out/classes" "$out/fragment"
  compile -d "$out/fragment" -cp "$libraries" $(find releng/workbench-tests/src -name '*.java')
  cp releng/workbench-tests/fragment.xml "$tools"/test/junit-* "$tools"/test/open* "$tools"/test/apiguardian-* \
    "$tools"/test/assertj-* "$tools"/test/byte-buddy-* "$out/fragment"
  mkdir -p "$out/fragment/META-INF" "$out/configuration/org.eclipse.equinox.simpleconfigurator"
  {
    cat releng/workbench-tests/MANIFEST.MF
    printf 'Fragment-Host: %s\nBundle-ClassPath: .' "${suite##*/}"
    (cd "$out/fragment" && printf ',\n %s' *.jar)
    echo
  } >"$out/fragment/META-INF/MANIFEST.MF"
  cp "$product/configuration/config.ini" "$out/configuration"
  list=configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
  {
    grep -v 'p2\.reconciler' "$product/$list" # it would put the list back as it was installed
    echo "org.lbw.releng.workbench,0.1.0,../../tests/$name/fragment/,4,false"
  } >"$out/$list"
}

# start_workbench OPTIONS [WRAPPER...]: runs JUnit with $out/workbench-arguments, on a screen of its own, which is kept
# in $out. The path to that is relative, since xvfb-run cannot pass a space.
start_workbench() {
  cd "$suite"
  options=$1
  shift
  # JAVA_TOOL_OPTIONS, unlike LBW_JAVA_OPTS, can quote a path with spaces.
  JAVA_TOOL_OPTIONS="'-Dlbw.junit=$out/workbench-arguments' '-Dosgi.configuration.area=$out/configuration'" \
    NO_AT_BRIDGE=1 GDK_BACKEND=x11 LBW_JAVA_OPTS=$options \
    xvfb-run -a -s "-screen 0 1400x900x24 -fbdir ../../target/tests/$name" "$@" \
    "$product/lbw" -data "$out/workspace"
}
