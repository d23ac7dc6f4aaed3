#!/bin/sh
# With a command this is Dishwright's command line. With nothing, or with files, it opens the window.
# Packaging fills in these three values.
commands='@COMMANDS@'
window='@WINDOW@'
app='@APP@'

self=$(readlink -f -- "$0")
here=${self%/*}

# Terminals inside Electron-based editors set this.
unset ELECTRON_RUN_AS_NODE

# The first argument that is not one of Chromium's switches decides.
wants_window() {
  for argument; do
    case " $commands --help --version " in *" $argument "*) return 1 ;; esac
    case $argument in
      --) return 0 ;;
      --*) ;;
      */* | *.*) return 0 ;;
      # Any other bare word is a mistyped command, unless a file has that name.
      *)
        [ -f "$argument" ]
        return
        ;;
    esac
  done
}

check_libc() { :; }
check_window() { :; }
# shellcheck source=linux-checks.sh
[ ! -f "$here/resources/linux-checks.sh" ] || . "$here/resources/linux-checks.sh"

check_libc
if wants_window "$@"; then
  check_window "$@"
  exec "$here/$window" "$@"
fi
# With room for 16 MB of new objects, a short command ends before its first garbage collection.
exec "$here/$app/node_modules/node/bin/node" --min-semi-space-size=16 "$here/$app/out/main/cli.cjs" "$@"
