#!/bin/bash
# Checks the built package and `cmake --install`, each unpacked into a folder of its own.
set -euo pipefail
root=$(readlink -f "$(dirname "$0")/../..")
packages=("$root"/build/dynpert_*.deb)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

lintian --allow-root --fail-on error "${packages[-1]}"
apt-get install --simulate -qq "${packages[-1]}" >/dev/null
dpkg-deb --extract "${packages[-1]}" deb
desktop-file-validate deb/usr/share/applications/dynpert.desktop
appstreamcli validate --no-net deb/usr/share/metainfo/*.xml
cmake --install "$root/build" --prefix "$folder/installed" >/dev/null

for prefix in deb/usr installed; do
    example=$prefix/share/dynpert/examples/engine-overhaul.dynpert
    "$prefix/bin/dynpert" optimize "$example" --json | grep '"status": "optimal"'
    LANGUAGE=de LC_ALL=de_DE.UTF-8 "$prefix/bin/dynpert" --help 2>/dev/null | grep Fenster
    # shellcheck disable=SC2016 # the inner shell expands them
    HOME=$folder xvfb-run --auto-servernum bash -c \
        '"$0" "$1" & trap "kill $!" EXIT; timeout 60 xdotool search --sync --onlyvisible --name "ngine.*DynPERT"' \
        "$prefix/bin/dynpert" "$example"
done

cmake -S "$root/core/api/example" -B example -G Ninja -DCMAKE_PREFIX_PATH="$folder/installed" >/dev/null
cmake --build example
example/staffing | grep '^optimal'
