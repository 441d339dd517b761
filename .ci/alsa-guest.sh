# shellcheck shell=sh disable=SC2317,SC2059
# Runs inside the machine that alsa-vm boots. The keyboard is a USB MIDI gadget on a dummy bus, so Colla meets the
# kernel's own USB driver. Nothing here is timed: each check waits for what it expects.
passed=0
failed=0
patience=60
cd /tmp || exit

say() { sed 's/^/guest: /'; }

# check WHAT COMMAND...: tries the command until it succeeds, for $patience seconds at most, and ends the test if it never does.
check() {
  what=$1
  shift
  deadline=$(($(date +%s) + patience))
  until "$@" >/dev/null 2>&1; do
    if [ "$(date +%s)" -gt $deadline ]; then
      failed=1
      { echo "FAILED: $what"; tail -n 30 ./*.log; cat /proc/asound/cards; aconnect -l; } 2>&1 | say
      finish
    fi
    sleep 0.3
  done
  passed=$((passed + 1))
  echo "ok: $what" | say
}

finish() {
  echo "alsa: $passed passed, $failed failed" | say
  exit
}

java='/jdk/bin/java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Duser.home=/tmp'
has() { [ "$(grep -c -- "$2" "$1")" -ge "${3:-1}" ]; }
count() { [ "$(grep -c -- "$2" "$1")" = "$3" ]; }

play() {
  $java -jar /colla.jar play score.mid --solo 1 --echo on "$@" </dev/null >colla.log 2>&1 &
  colla=$!
  patience=400
  check "play $* is ready" has colla.log ready
  patience=60
}

stop() {
  kill $colla
  wait $colla
}

writes_without_blocking() {
  for file in /proc/"$colla"/fd/*; do
    [ "$(readlink "$file")" = /dev/snd/seq ] && grep '^flags:.*4001$' "/proc/$colla/fdinfo/${file##*/}" && return
  done
  return 1
}

# Reads what amidi or aseqdump printed, and succeeds if something was played and no key or pedal is left down.
silent() {
  sed 's/,//g; /^[0-9A-F]*$/s/../& /g' "$1" | awk '
    $1 ~ /^[89]/ && length($1) == 2 { down[substr($1, 2) $2] = $1 ~ /^9/ && $3 != "00" }
    $1 ~ /^B/ && $2 == "40" { down[$1] = $3 != "00" }
    $2 == "Note" { down[$4 " " $6] = $3 == "on" }
    $2 == "Control" && $6 == 64 { down[$4] = $8 > 0 }
    END { for (each in down) { any = 1; if (down[each]) exit 1 } exit !any }'
}

# A scale in slow crotchets, and beneath it a G that is struck with each.
track() {
  printf 'MTrk\0\0\0\104'
  for key in $2; do printf "\\0\\22$1\\$key\\120\\177\\20$1\\$key\\100"; done
  printf '\0\377\57\0'
}
{
  printf 'MThd\0\0\0\6\0\1\0\2\0\177'
  track 0 '110 112 114 115 117 121 123 124'
  track 1 '053 053 053 053 053 053 053 053'
} >score.mid

gadget=/sys/kernel/config/usb_gadget/piano
mount -t configfs none /sys/kernel/config
mkdir -p $gadget/strings/0x409 $gadget/configs/c.1 $gadget/functions/midi.0
echo 0x1d6b >$gadget/idVendor
echo 0x0104 >$gadget/idProduct
echo 'Stage Piano' >$gadget/strings/0x409/product
echo 7 >$gadget/functions/midi.0/index
echo 2 >$gadget/functions/midi.0/in_ports
echo 2 >$gadget/functions/midi.0/out_ports
ln -s $gadget/functions/midi.0 $gadget/configs/c.1/
echo dummy_udc.0 >$gadget/UDC
# To its driver, a USB device that loses its authorisation has been unplugged.
cable() { echo "$1" >/sys/bus/usb/devices/1-1/authorized; }
keys() { amidi -p hw:7,0,0 -S "$1"; }
check 'the keyboard is card 0' test -e /dev/snd/midiC0D0
# This is the inside of the keyboard. Holding it also makes it a busy port, which Colla must pass over.
amidi -p hw:7,0,0 -d >piano.log &
aseqdump >synth.log &
synth=$!

$java -jar /colla.jar devices >list.log 2>&1 &
listing=$!
$java -Dcolla.alsa=raw -jar /colla.jar devices >raw.log 2>&1
wait $listing
check 'the ports are listed' has list.log 'Sound banks'
check 'the keyboard is one input and one output' count list.log '^  Piano \[hw:0,0,0\].*port [0-9:]*$' 2
check 'its raw ports have the same names' count raw.log '^  Piano \[hw:0,0,[01]\]' 4
check "it is not listed again as the default" count list.log '\[default\]' 0
check 'nor among the raw ports' count raw.log '\[default\]' 0
check 'its second port is used only when named' count list.log 'hw:0,0,1.*only when named' 2
check "a program's port is an output" count list.log '^  aseqdump.*only when named' 1
check 'a synth that cannot be listed is explained' has list.log 'PipeWire or JACK.*--out Colla'
check 'the virtual ports are offered' count list.log '^  Colla ' 2

play
keys '90 48 50'
check 'a key is heard, and accompanied on the keyboard' has piano.log '^9. *2B *[1-7]'
cable 0
check 'unplugging is noticed' has colla.log 'hw:0,0,0.* was disconnected'
insmod /modules/snd-virmidi.ko index=0
cable 1
check 'the keyboard is taken up as another card' has colla.log 'listening to Piano \[hw:1,0,0\]'
check 'and played to' has colla.log 'Piano .*is connected'
keys 'B0 40 7F 90 4A 51'
check 'it is heard again' has piano.log '^90 *4A *51'
stop
check 'nothing is left sounding on the keyboard' silent piano.log

play --in Colla --out aseqdump
check 'a program can connect to the virtual input' aconnect 'Virtual Raw MIDI 0-0' Colla:1
amidi -p hw:0,0 -S '90 48 50'
check 'its key is accompanied on a software synth' has synth.log 'Note on.*note 43'
check 'the sound has a client of its own' has /proc/asound/seq/clients '"Sound from Colla"'
check 'which is opened only to write, and without blocking' writes_without_blocking
kill $synth
check 'a synth that quits is noticed' has colla.log 'aseqdump.*waiting for it to come back'
aseqdump >synth.log &
synth=$!
check 'it is taken up when it is started again' has colla.log 'aseqdump is connected'
amidi -p hw:0,0 -S 'B0 40 7F 90 4A 51'
check 'and is played to' has synth.log 'Note on.*note 74, velocity 81'
stop
check 'nothing is left sounding on the synth' silent synth.log

aconnect 'Virtual Raw MIDI 0-0' 'Virtual Raw MIDI 0-1'
play --in hw:0,1 --out Colla --spin
aseqdump -p Colla:1 >daw.log &
check 'a program can connect to the virtual output' sh -c 'aconnect -l | grep -A1 "Colla Out" | grep Connecting'
amidi -p hw:0,0 -S 'B0 40 7F 90 48 50'
check 'a key on a raw port is accompanied there' has daw.log 'Note on.*note 43'
stop
check 'nothing is left sounding in that program' silent daw.log
finish
