#!/bin/sh
# build.sh contract|lifecycle|trace OUTPUT COMPILER...: compiles one of the programs in this folder.
set -eu
program=$1
output=$2
shift 2
folder=$(dirname "$0")
set -- "$@" -D_GNU_SOURCE -Wall -Wextra -Werror -o "$output"
set -- "$@" "$folder/$program.c" "$folder/description.c" "$folder/fmu.c" "$folder/run.c"
if [ "$program" = contract ]; then
    set -- "$@" -pthread "$folder"/check_*.c
fi
case $output in
# With the options that the FMUs are linked with, zig reuses its C runtime, which takes minutes to build.
*.exe) exec "$@" -s ;;
*) exec "$@" -O1 -g -ldl -lm ;;
esac
