# Shared by build-extension, check-install and .ci/run. tycho_maven needs $root set to the checkout.

fail() {
  echo "error: $*" >&2
  exit 2
}

file_uri() {
  local path=${1//%/%25}
  echo "file:${path// /%20}"
}

has_bundle() {
  [[ -d $1/plugins && -n $(find "$1/plugins/" -maxdepth 1 -name "$2_*") ]]
}

# Prints the absolute path of the folder that holds KNIME's plugins/.
knime_folder() {
  local folder
  for folder in "$1" "$1/Contents/Eclipse"; do
    if has_bundle "$folder" org.knime.core.ui; then
      (cd "$folder" && pwd -P)
      return
    fi
  done
  fail "$1 is not a KNIME folder: it has no plugins/org.knime.core.ui_*. Give the folder of an installed KNIME 5.8."
}

# Prints the highest Java version that KNIME's own bundles ask for. A bundle is a jar or a folder.
knime_java() {
  local bundle scratch
  scratch=$(mktemp -d)
  for bundle in "$1"/plugins/org.knime.{core,core.ui,base,workbench.repository}_*; do
    if [[ -f $bundle ]]; then
      (cd "$scratch" && jar xf "$bundle" META-INF/MANIFEST.MF)
      bundle=$scratch
    fi
    # A manifest wraps its long lines, even within a word.
    tr -d '\r' <"$bundle/META-INF/MANIFEST.MF" | awk '{ printf "%s", /^ / ? substr($0, 2) : "\n" $0 }' |
      sed -nE 's/^Bundle-RequiredExecutionEnvironment: *JavaSE-([0-9]+).*/\1/p
        s/^Require-Capability:.*osgi\.ee=JavaSE\) *\(version=([0-9]+).*/\1/p'
    echo
  done 2>/dev/null | { cat; echo 17; } | sort -n | tail -1
  rm -rf "$scratch"
}

# Stops unless Maven runs on the given Java version or a later one.
require_java() {
  local have
  command -v mvn >/dev/null || fail "Maven is not installed."
  have=$(mvn -B --version | sed -nE 's/^Java version: ([0-9]+).*/\1/p')
  ((have >= $1)) ||
    fail "This KNIME needs JDK $1 or newer, but Maven runs on JDK $have. Set JAVA_HOME to a JDK $1 and run this again."
}

# Prints a Maven that Tycho can run on: the installed one, or else 3.9 taken by its coordinates.
tycho_maven() {
  local version=3.9.9
  local home=$root/target/apache-maven-$version
  if [[ $(mvn -B --version) =~ Apache\ Maven\ (3\.9|3\.[1-9][0-9]|[4-9]) ]]; then
    echo mvn
    return
  fi
  if [[ ! -x $home/bin/mvn ]]; then
    mvn -q -N -f "$root/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      -Dartifact=org.apache.maven:apache-maven:$version:zip:bin -DoutputDirectory="$root/target" \
      -Dmdep.overWriteReleases >&2 || fail "Tycho needs Maven 3.9, and Maven $version could not be fetched."
  fi
  echo "$home/bin/mvn"
}
