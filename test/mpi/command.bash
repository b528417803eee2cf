# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash
# What the tests of girth-mpi share. Their arguments are RANKS GIRTH GIRTH_MPI.
# shellcheck disable=SC2034  # For the scripts that source this one.

ranks=${1:?name the number of ranks}
girth=$(readlink -f "${2:?name girth}")
girth_mpi=$(readlink -f "${3:?name girth-mpi}")
launch=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/launch")

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

fail() {
    echo "On $ranks ranks: $*" >&2
    exit 1
}

# mpirun's own, at times, when it ends a job that has failed.
drop_warnings() {
    sed -i '/^\[warn\] Epoll /d' err
}

# Arguments: the expected status, then those of mpirun. Writes out and err.
run_ranks() {
    local status=0
    "$launch" "${@:2}" <"${input:-/dev/null}" >out 2>err || status=$?
    drop_warnings
    ((status == $1)) || fail "${*:2}: status $status, not $1: $(cat out err)"
}

says_only() {
    [[ ! -s out && $(wc -l <err) == 1 && $(<err) == *"$1"* ]] ||
        fail "expected only '$1', not: $(cat out err)"
}
