#!/bin/sh
# build.sh contract|trace OUTPUT COMPILER...: compiles one of the two programs in this folder.
set -eu
program=$1
output=$2
shift 2
folder=$(dirname "$0")
set -- "$@" -O1 -g -D_GNU_SOURCE -Wall -Wextra -Werror -o "$output"
set -- "$@" "$folder/$program.c" "$folder/description.c" "$folder/fmu.c" "$folder/run.c"
if [ "$program" = contract ]; then
    set -- "$@" -pthread "$folder"/check_*.c
fi
case $output in
*.exe) exec "$@" ;;
*) exec "$@" -ldl -lm ;;
esac
