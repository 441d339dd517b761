# shellcheck shell=bash
# The checks of .ci/installer, which gives it a bare root and a .deb.
set -euo pipefail
root=$1
home=$root/home/pianist
data=$home/.local/share/colla
passed=0

as_root() { chroot "$root" env -i PATH=/usr/sbin:/usr/bin "$@"; }
pianist=(chroot --userspec=pianist "$root" env -i -C /home/pianist PATH=/usr/bin HOME=/home/pianist LANG=C.UTF-8)
as_pianist() { "${pianist[@]}" "$@"; }
fetch() { curl -fsS --noproxy '*' --max-time 60 "$(cat "$data/running.txt")$1"; }
holds() { grep -q "$1" <<<"$2"; }
within_a_minute() { for _ in $(seq 300); do "$@" && return || sleep 0.2; done && false; }

check() {
  if "${@:2}"; then passed=$((passed + 1)) && echo "ok: $1"; else
    echo "installer: not true: $1" >&2
    cat "$data/colla.log" >&2 || true
    exit 1
  fi
}

install() { as_root apt-get install -qy --reinstall /tmp/colla.deb >"$root/tmp/log" 2>&1 || { cat "$root/tmp/log" && false; }; }

cp "$2" "$root/tmp/colla.deb"
mount -t proc proc "$root/proc"
as_root useradd -m pianist
# A browser that only notes what it was asked to show.
printf '#!/bin/sh\necho "$1" >>"$HOME/shown"\n' >"$root/usr/local/bin/browser"
chmod +x "$root/usr/local/bin/browser"
app=("${pianist[@]}" DISPLAY=none BROWSER=/usr/local/bin/browser /opt/colla/bin/Colla)

check "the package is within 60 MB" [ "$(stat -c %s "$2")" -le 60000000 ]
check "it installs" install
check "there is no other Java" [ -z "$(find "$root" -xdev -name libjvm.so -not -path "$root/opt/colla/*")" ]
check "its menu entry is valid" as_root desktop-file-validate /usr/share/applications/colla.desktop
check "it has its icon" [ -s "$root$(sed -n 's/^Icon=//p' "$root/opt/colla/lib/colla.desktop")" ]
for extension in musicxml mxl mid; do
  type=$(sed -n "s/:\*\.$extension$//p" "$root/usr/share/mime/globs" | head -n 1)
  check "it is offered for .$extension" grep -qxF "$type=colla.desktop;" "$root/usr/share/applications/mimeinfo.cache"
done

check "the demo runs" holds 'sound is in colla-demo.wav' "$(as_pianist colla demo 2>&1)"
check "the demo is not silent" [ "$(tr -d '\0' <"$home/colla-demo.wav" | wc -c)" -gt 1000000 ]
check "it has its instruments" holds 'FluidR3Mono, which comes with Colla' "$(as_pianist colla devices)"

"${app[@]}" &
first=$!
check "the app opens its page" within_a_minute [ -s "$home/shown" ]
check "the page is served" holds '<title>Colla</title>' "$(fetch '')"
check "it has its engraver" holds '"missing":""' "$(fetch api/notation)"
as_pianist cp /opt/colla/lib/app/share/greensleeves.musicxml 'Für Anna.musicxml'
check "a second start, with a score, ends" "${app[@]}" 'Für Anna.musicxml'
check "it showed the running page" [ "$(uniq -c "$home/shown" | awk '{ print $1 }')" = 2 ]
check "which has the score" holds 'added/Fur-Anna.musicxml' "$(fetch api/scores)"
check "its launcher can use the synth" [ "$(fetch sound/0.sf2 | wc -c)" -gt 100000 ]
kill "$first"
wait "$first" || true
check "it ends in order, and has a log" within_a_minute grep -q ' ended$' "$data/colla.log"

"${pianist[@]}" colla open --https --no-browser --port 0 --data secure >"$home/said" 2>&1 &
check "the command line encrypts the page" within_a_minute grep -q https: "$home/said"
check "which is served" holds '<title>' "$(curl -fsSk --noproxy '*' --max-time 60 "$(grep -o 'https:.*' "$home/said")")"
kill $!
wait $! || true

as_pianist mkdir -p .local/share/colla/takes/piece
echo take >"$data/takes/piece/monday.mid"
kept() { find "$data" -type f -exec cksum {} + | sort; }
before=$(kept)
check "it installs over itself" install
check "and still runs" holds '^colla ' "$(as_pianist colla --version)"
check "it is removed" as_root sh -c 'apt-get purge -qy colla >/dev/null 2>&1'
check "nothing of it is left" [ -z "$(find "$root" -xdev \( -path "$root/opt/*" -o -path "$root/usr/*" \) -iname 'colla*')" ]
check "it is no longer offered" [ -z "$(grep colla "$root/usr/share/applications/mimeinfo.cache")" ]
check "the takes and choices are as they were" [ "$(kept)" = "$before" ]
echo "installer: $passed passed, 0 failed"
