# Shared by build-extension and check-install, which set $root to the checkout.

fail() {
  echo "error: $*" >&2
  exit 2
}

file_uri() {
  local path=${1//%/%25}
  echo "file:${path// /%20}"
}

# Prints the absolute path of the folder that holds KNIME's plugins/.
knime_folder() {
  local folder
  for folder in "$1" "$1/Contents/Eclipse"; do
    if [[ -d $folder/plugins ]] && [[ -n $(find "$folder/plugins/" -maxdepth 1 -name 'org.knime.core.ui_*') ]]; then
      (cd "$folder" && pwd -P)
      return
    fi
  done
  fail "$1 is not a KNIME folder: it has no plugins/org.knime.core.ui_*. Give the folder of an installed KNIME 5.8."
}

# Prints a Maven that Tycho can run on: the installed one, or else 3.9 taken by its coordinates.
tycho_maven() {
  local version=3.9.9
  local home=$root/target/apache-maven-$version
  command -v mvn >/dev/null || fail "Maven is not installed."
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
