#!/usr/bin/env bash
# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Usage: sbatch girth.sbatch [options] FILE
#
# NOT RUN HERE: it has never been tried on a cluster. Your site may need a
# partition, an account, modules, or another value for --mpi.

# One rank on each node, since every rank holds the whole graph.
#SBATCH --job-name=girth
#SBATCH --nodes=16
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=64
#SBATCH --time=12:00:00
# Five minutes before the end, stop and print what has been proven.
#SBATCH --signal=USR1@300

srun --mpi=pmix --cpus-per-task="$SLURM_CPUS_PER_TASK" --kill-on-bad-exit \
    girth-mpi --threads "$SLURM_CPUS_PER_TASK" "$@"
