#!/bin/sh
# One trial: back up a folder, restore it elsewhere, and compare. Exit status 0 is a pass.
set -eu
source=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tar -cf "$scratch/backup.tar" -C "$source" .
mkdir "$scratch/restored"
tar -xf "$scratch/backup.tar" -C "$scratch/restored"
diff -r "$source" "$scratch/restored"
