#!/usr/bin/env bash
# Runs a command with DATABASE_URL set to a new PostgreSQL on loopback, and then removes it.
# With --check, only says whether PostgreSQL is installed. PG_BIN names the folder of its programs.
set -euo pipefail

initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
bin=${PG_BIN:-$(dirname "$initdb")}
if [ ! -x "$bin/initdb" ]; then
  echo "PostgreSQL's initdb was not found. Install PostgreSQL, or set PG_BIN." >&2
  exit 1
fi
[ "${1:-}" = --check ] && exit 0

folder=$(mktemp -d)
owner=(env)
if [ "$(id -u)" = 0 ]; then
  # PostgreSQL refuses to run as root.
  chown nobody "$folder"
  owner=(runuser -u nobody --)
fi
pg() { (cd "$folder" && "${owner[@]}" "$bin/$1" -D "$folder/data" "${@:2}" >/dev/null </dev/null); }
trap 'pg pg_ctl -m immediate stop 2>/dev/null || true; rm -rf "$folder"' EXIT

pg initdb --auth=trust --username=postgres --encoding=UTF8 --locale=C --no-sync
for _ in 1 2 3 4 5; do
  port=$((20000 + RANDOM % 10000))
  if pg pg_ctl -w -l "$folder/log" -o "-h 127.0.0.1 -p $port -k ''" start 2>/dev/null; then
    DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres" "$@"
    exit
  fi
done
cat "$folder/log" >&2
exit 1
