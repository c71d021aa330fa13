# Shared by the project's scripts. Source it from bash.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jobs=$(nproc 2>/dev/null || echo 2)

build_packages=(g++ cmake make ninja-build libboost-dev libgmp-dev libfmt-dev nlohmann-json3-dev libcli11-dev
  libcairo2-dev libminizip-dev zlib1g-dev)
command -v pkg-config >/dev/null || build_packages+=(pkgconf)
window_packages=(libimgui-dev libstb-dev libqrcodegencpp-dev libglfw3-dev libgl-dev libgl1-mesa-dri libdecor-0-plugin-1-cairo)

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing, and says so.
install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. If the build fails, install the equivalents of: $*" >&2
    return
  fi
  local missing=() package
  for package in "$@"; do
    dpkg-query -W -f='${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing: ${missing[*]}" >&2
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Installs the packages of tests/package.json, where Node.js then finds them.
install_node_packages() {
  local folder=$root/build-node
  export NODE_PATH=$folder/node_modules
  ! cmp -s "$root/tests/package.json" "$folder/installed.json" || return 0
  command -v npm >/dev/null || install_missing npm ca-certificates
  mkdir -p "$folder"
  cp "$root/tests/package.json" "$folder"
  npm install --prefix "$folder" --no-audit --no-fund --ignore-scripts --loglevel error
  cp "$folder/package.json" "$folder/installed.json"
}

# build FOLDER [CMAKE OPTION]... [-- TARGET...]
build() {
  local folder=$1 options=()
  shift
  while [ $# -gt 0 ] && [ "$1" != -- ]; do options+=("$1") && shift; done
  # Ninja compiles all the libraries side by side. A folder that was set up for make stays so.
  [ -f "$folder/CMakeCache.txt" ] || ! command -v ninja >/dev/null || options+=(-G Ninja)
  cmake -S "$root" -B "$folder" "${options[@]}" >/dev/null
  cmake --build "$folder" -j "$jobs" ${2:+--target "${@:2}"}
}
