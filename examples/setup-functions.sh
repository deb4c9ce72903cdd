# What the examples' `setup` scripts share. They need no root, and write only to the example's
# `downloads` folder and to the caches of pip and Cargo.
set -euo pipefail
shopt -s extglob

example=$(cd "$(dirname "$0")" && pwd)
name=$(basename "$example")
mkdir -p "$example/downloads"
cd "$example/downloads"
downloads=$PWD
scratch=$(mktemp -d "$downloads/scratch.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "examples/$name/setup: $*" >&2
  exit 1
}

need() {
  for program; do
    command -v "$program" >/dev/null || fail "this example needs \`$program\`, which is not on the PATH"
  done
}

# step WHAT COMMAND...: the command's output is shown only if it fails.
step() {
  echo "$1"
  "${@:2}" >"$scratch/log" 2>&1 || {
    cat "$scratch/log" >&2
    fail "this step failed: $1"
  }
}

install_python_packages() {
  need python3
  python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' || fail "this example needs Python 3.10 or later"
  [ -x python/bin/pip ] || step "making a Python environment" python3 -m venv python
  step "installing $*" python/bin/python -m pip install "$@"
}

# Debian 12's packages are read with lists of our own, so the system's settings and release do not matter.
apt_get() {
  apt-get -qq -o "Dir::Etc::sourcelist=$scratch/sources.list" -o "Dir::Etc::sourceparts=$scratch/none" \
    -o "Dir::State::lists=$scratch/lists" -o Dir::State::status=/dev/null -o Dir::Cache::pkgcache= \
    -o Dir::Cache::srcpkgcache= -o Acquire::Languages=none -o "APT::Sandbox::User=$(id -un)" "$@"
}

# read_debian_lists TYPE...: `deb` for programs, `deb-src` for sources.
read_debian_lists() {
  local keys=/usr/share/keyrings/debian-archive-keyring.gpg mirror=${DEBIAN_MIRROR:-}
  command -v apt-get >/dev/null ||
    fail "this example comes from Debian's packages, and \`apt-get\` is not on the PATH. Run it in a Debian container."
  [ -f $keys ] || fail "Debian's keys are missing. Install the package debian-archive-keyring."
  # shellcheck disable=SC2016 # apt expands it.
  [ -n "$mirror" ] || mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  [ -n "$mirror" ] ||
    fail "apt knows no Debian mirror. On Debian, run \`apt-get update\`. Elsewhere, set DEBIAN_MIRROR to a mirror's address."
  mkdir -p "$scratch/lists/partial" "$scratch/none"
  for type; do echo "$type [signed-by=$keys] $mirror bookworm main"; done >"$scratch/sources.list"
  step "reading the lists of Debian 12" apt_get update --error-on=any
}

# unpack_debian_packages FOLDER PACKAGE...
unpack_debian_packages() {
  local folder
  folder=$(mktemp -d "$scratch/packages.XXXXXX")
  (cd "$folder" && step "downloading ${*:2}" apt_get download "${@:2}")
  for package in "$folder"/*.deb; do dpkg-deb --extract "$package" "$1"; done
}

# copy_from_archive ARCHIVE PATH...: each path is below the archive's top folder.
copy_from_archive() {
  local paths=("${@:2}")
  step "unpacking ${paths[*]}" tar -xf "$1" --no-same-owner --wildcards --no-wildcards-match-slash \
    --transform 's|.*/||' "${paths[@]/#/*/}"
}

# copy_from_debian_source PACKAGE PATH...
copy_from_debian_source() {
  need bzip2
  (cd "$scratch" && step "downloading the source of $1" apt_get source --download-only "$1")
  copy_from_archive "$scratch/$1"_*.orig.tar.@(gz|xz|bz2) "${@:2}"
}

finish() {
  echo "Done. From the project's root, run: cargo run -p difftest -- --config examples/$name/difftest.toml"
}
