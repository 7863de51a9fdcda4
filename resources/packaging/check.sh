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

# opens_window PROGRAM FILE TITLE: the program shows a window whose title matches the pattern TITLE.
opens_window() {
    # shellcheck disable=SC2016 # the inner shell expands them
    HOME=$folder xvfb-run --auto-servernum bash -c \
        '"$0" "$1" & trap "kill $!" EXIT; timeout 60 xdotool search --sync --onlyvisible --name "$2"' "$@"
}

# Reads the JSON of the repair shop, and looks for its teams as the file has them, each with a simulated queue.
has_teams_of_repair_shop() {
    python3 -c '
import json, sys
teams = json.load(sys.stdin)["teams"]
staffing = {team["name"]: team["allocation"] for team in teams}
print(staffing)
assert staffing == {"Inspectors": 2, "Mechanics": 7, "Painters": 2}
assert all(0 < team["utilization"] < 1 and team["wait"] > 0 for team in teams)'
}

for prefix in deb/usr installed; do
    program=$prefix/bin/dynpert
    examples=$prefix/share/dynpert/examples
    "$program" optimize "$examples/engine-overhaul.dynpert" --json | grep '"status": "optimal"'
    "$program" evaluate "$examples/repair-shop.dynpert" --json | has_teams_of_repair_shop
    LANGUAGE=de LC_ALL=de_DE.UTF-8 "$program" --help 2>/dev/null | grep Fenster
    opens_window "$program" "$examples/engine-overhaul.dynpert" "ngine.*DynPERT"
    opens_window "$program" "$examples/repair-shop.dynpert" "epair.*DynPERT"
    "$root/tools/check_docs.py" "$prefix/share/doc/dynpert"
done

cmake -S "$root/core/api/example" -B example -G Ninja -DCMAKE_PREFIX_PATH="$folder/installed" >/dev/null
cmake --build example
example/staffing | grep '^optimal'
