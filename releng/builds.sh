# shellcheck shell=sh
# Keeps built products in .build/, each in a folder named for the content of its sources. A folder
# appears whole and never changes, so a command that is running is safe from the next build.
# The caller sets $root to the top of the source tree.
builds=${root:?}/.build

# Prints the folder of the product that the sources give as they are now.
product_folder() {
  sum=$(cd "$root" && find pom.xml .mvn/*.* README.md docs examples/*.inventory bundles features releng \
    \( -name target -o -name src-gen -o -name pom.tycho -o -name '.*' -o -name '*~' \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
  printf '%s\n' "$builds/product-${sum%% *}"
}

# Waits until no other build runs in this tree, and keeps others out until this shell exits.
lock_builds() {
  if ! mkdir -p "$builds" 2>/dev/null || [ ! -w "$builds" ]; then
    echo "Canorder cannot be built: $root is not writable." >&2
    exit 1
  fi
  if command -v flock >/dev/null; then
    exec 9>"$builds/lock"
    flock -n 9 || { echo "Waiting for another build of Canorder." >&2 && flock 9; }
    return
  fi
  # Where there is no flock, as on macOS: a link that names its owner.
  until ln -s "$$" "$builds/owner" 2>/dev/null; do
    if owner=$(readlink "$builds/owner") && ! ps -p "$owner" >/dev/null; then
      rm -f "$builds/owner"
    fi
    sleep 1
  done
  trap 'rm -f "$builds/owner"' EXIT
}

# Runs Maven from clean, since a class whose source is gone would otherwise stay in its bundle.
# The caller may set $maven_prefix to a command that runs it.
maven() (
  cd "$root" || exit
  # In an ASCII locale, or one that is not installed, Java cannot read a path with accents.
  case $(locale charmap 2>&1) in
    '' | US-ASCII | *[!A-Za-z0-9-]*) export LC_ALL=C.UTF-8 ;;
  esac
  # A build is over before the top tier of the compiler pays for itself. Without that tier, Java
  # would keep only 48 MB for compiled code, which Maven can fill.
  export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m ${MAVEN_OPTS:-}"
  ${maven_prefix:-} ./mvnw -B "$@" clean verify </dev/null 9>&-
)

# Copies the product that Maven has built to the given folder, unless the sources have changed since
# that folder was named. The three newest products are kept.
publish() {
  if [ -d "$1" ] || [ "$1" != "$(product_folder)" ]; then
    return 0
  fi
  script=$(find "$root/releng/org.canorder.product/target/products" -type f -name canorder | head -n 1)
  rm -rf "$builds/draft"
  cp -R "$(dirname "${script:?Maven built no product}")" "$builds/draft" || exit
  mv "$builds/draft" "$1" || exit
  # shellcheck disable=SC2012 # The names are our own, and find cannot sort by age.
  (cd "$builds" && ls -dt product-* | tail -n +4 | xargs rm -rf)
}

# Prints the folder of an up-to-date product, after building it unless another process just has.
build_if_stale() {
  lock_builds
  log=$builds/build.log
  while product=$(product_folder) && [ ! -d "$product" ]; do
    echo "Building Canorder from its sources. The first build downloads its libraries and takes a few minutes." >&2
    if ! maven -DskipTests -P'!tests' >"$log" 2>&1; then
      tail -n 30 "$log" >&2
      echo "The build failed. It needs a JDK 17 or newer and Maven; its whole log is $log" >&2
      exit 1
    fi
    publish "$product"
  done
  printf '%s\n' "$product"
}
