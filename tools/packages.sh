# shellcheck shell=bash
# The Debian 12 packages that each job needs, and a function that installs those which are missing.
# shellcheck disable=SC2034 # the lists are for the scripts that source this one

build_packages=(
    g++ cmake ninja-build ccache pkgconf qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-qpa-plugins
    qt6-translations-l10n libgl-dev libqcustomplot-dev libeigen3-dev libnlopt-dev libmuparser-dev
    libquazip1-qt6-dev zlib1g-dev libbz2-dev libuchardet-dev libbenchmark-dev graphviz fonts-dejavu-core
    poppler-utils librandom123-dev libboost-math-dev python3-openpyxl
)
bench_packages=(python3-scipy python3-simpy3)
package_packages=(dpkg-dev file)
ci_packages=(
    clang-format clang-tidy clazy shellcheck flake8 mypy lintian desktop-file-utils appstream xvfb xauth xdotool
    procps clang-14 libclang-rt-14-dev
)

install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so these packages or their like must be there already: $*"
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "sudo is missing. As root, run: apt-get install ${missing[*]}"
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null
}
