# Shared by the browser and Windows builds. Source it from bash.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
sources=$root/build-sources

# Fills $sources with Dear ImGui, GLFW, zlib and qrcodegen from the Debian archive that this machine already uses, and with
# links to the header libraries, since a cross compiler must not see the rest of /usr/include.
fetch_sources() {
  install_missing "${build_packages[@]}" "${window_packages[@]}" dpkg-dev
  [ ! -d "$sources/include" ] || [ ! -d "$sources/qr-code-generator" ] || return 0
  rm -rf "$sources"
  mkdir -p "$sources"/apt/{parts,lists/partial,cache}
  local list name version
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [ ! -f "$list" ] || sed -E '/^deb-src /d; s/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" \
      >"$sources/apt/parts/$(basename "$list")"
  done
  local private=(-qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$sources/apt/parts"
    -o "Dir::State::Lists=$sources/apt/lists" -o "Dir::Cache=$sources/apt/cache")
  apt-get "${private[@]}" update || echo "Some archives have no sources; going on with the others." >&2
  for name in imgui glfw3 zlib; do
    # An archive may list a version whose files it no longer has.
    for version in $(apt-cache "${private[@]}" showsrc --only-source "$name" | sed -n 's/^Version: //p' | sort -rV); do
      ! (cd "$sources/apt" && apt-get "${private[@]}" source "$name=$version" >/dev/null) || break
    done
    mv "$sources/apt/$name"-*/ "$sources/$name"
  done
  # This one needs none of Debian's patches.
  (cd "$sources/apt" && apt-get "${private[@]}" source --tar-only qr-code-generator >/dev/null)
  mkdir "$sources/qr-code-generator"
  tar -xf "$sources"/apt/qr-code-generator_*.orig.tar.* -C "$sources/qr-code-generator" --strip-components 1
  rm -r "$sources/apt"
  mkdir "$sources/include"
  ln -s /usr/include/{boost,fmt,nlohmann,CLI,stb} "$sources/include"
}
