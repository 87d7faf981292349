### Armbands, boards and outputs, and what can be wrong with them.

## Sources, whose names and kinds logs hold in English

stored-source-simulated-arm = simulated arm
stored-source-serial-board = Serial board
device-name-at = { $device } at { $place }
device-name-replay = replay of { $file }
device-name-recorded-arm = recorded arm ({ $file })
stored-device-simulated-arm = a simulated arm
stored-device-recorded-arm = an arm simulated from a recording
stored-device-replay = a replayed recording
stored-device-myo = a Myo armband (Thalmic Labs)
stored-device-gforce = a gForcePro+ armband (OYMotion)
stored-device-mindrove = a MindRove armband
stored-device-cyton = an OpenBCI Cyton board
stored-device-chords = sensors on a board with the Chords firmware (Upside Down Labs)
stored-device-serial = sensors on a board that printed its samples to a serial port
stored-device-trigno = Delsys Trigno sensors
stored-device-lsl = a Lab Streaming Layer stream

## Any source

device-not-a-source = { $text } is not a source
    .remedy = use { $syntax }
device-source-syntax = { $live }, replay:FILE or sim
device-cannot-start = cannot start reading the device: { $error }
device-close-programs = close other programs and try again
device-driver-stopped = the device's driver stopped
    .remedy = choose the device again, and please report this as a bug
device-came-back-changed = { $name } came back with { $channels } channels at { $rate } Hz
    .remedy = set it to { $first_channels } channels at { $first_rate } Hz again, or start a new connection
device-recording-silence = wait for the gap in the recording to end
device-recording-slow = the recording has gaps
device-rate-too-low = only { $measured } of { $nominal } samples a second arrive
    .remedy = { $remedy }
device-rate-too-high = { $measured } samples a second arrive, but the source declares { $nominal }
    .remedy = correct the rate in the program or firmware that sends them, since filters and times depend on it

## Armbands on Bluetooth

device-band-silence = keep the band on and near the computer; it comes back by itself
device-band-link-lost = keep the armband charged and near the computer; it reconnects by itself
device-band-link-dropped = the link to the armband dropped
device-band-no-emg = the armband is connected but sends no EMG
device-band-several = { $count } armbands are in reach
    .remedy = choose yours from the list of devices
device-band-out-of-reach = the armband { $id } is not in reach
device-band-none = no armband is in reach
device-band-lacks-characteristic = the armband lacks the characteristic { $uuid }
device-bluetooth-failed = the Bluetooth link to the armband failed: { $error }
device-bluetooth-off = Bluetooth is switched off
    .remedy = switch it on in the system's settings
device-bluetooth-no-adapter = this computer has no Bluetooth adapter
device-bluetooth-plug-in-adapter = plug in a Bluetooth 4.0 adapter
device-bluetooth-or-dongle = { $remedy }, or use the Myo's own USB dongle (--source dongle)
device-bluetooth-denied = this user has no permission to use Bluetooth
device-bluetooth-allow-linux = join the bluetooth group (`sudo usermod -aG bluetooth $USER`), then log in again
device-bluetooth-allow-macos = allow this program or its terminal in System Settings, Privacy & Security, Bluetooth
device-bluetooth-allow-windows = let desktop apps use Bluetooth in Settings, Privacy & security
device-bluetooth-unavailable = Bluetooth is not available: { $error }
device-bluetooth-start-bluez = install BlueZ and start it (`sudo systemctl start bluetooth`)
device-bluetooth-restart = switch Bluetooth off and on again

## Myo

device-myo-preparation = Put the band on the thickest part of your forearm, and move it to wake it.
device-myo-choosing = Choose a band and it buzzes, so you can tell which is yours.
device-myo-absent = move the band to wake it, charge it if its light stays dark, and quit any program that uses it, such as Myo Connect
device-myo-lacking = raw EMG needs firmware 1.1 or later; if it has that, remove it from the system's Bluetooth list
device-myo-slow = move closer, disconnect other wireless devices and connect again, or use the Myo's own dongle
device-myo-no-characteristic = a Myo has no characteristic { $uuid }
device-myo-not-an-address = { $text } is not the address of an armband
    .remedy = write it as `myoarcade devices` does, such as dongle:COM3@C4:2F:90:11:22:33
device-dongle-label = Myo dongle
device-dongle-on-port = the dongle
device-dongle-rival = Myo Connect or any other Myo program
device-dongle-none = no Myo dongle is plugged in
    .remedy = plug in the blue dongle from the Myo's box, or name its port, as in dongle:/dev/ttyACM0
device-dongle-replug = check that this port is the Myo's dongle; unplug it and plug it in again
device-dongle-unplugged = the dongle was unplugged
device-dongle-mute = the dongle does not answer
device-dongle-cannot-search = the dongle cannot search (code { $code })
device-dongle-band-refused = the armband refused a request (code { $code })
device-dongle-band-mute = the armband does not answer
device-dongle-band-unwilling = the armband does not accept the connection

## gForce

device-gforce-preparation = Put the band on the thickest part of your forearm, and press its button until the light flashes.
device-gforce-choosing = The nearest band is most likely yours. Make a fist to see its pods light up.
device-gforce-absent = press the band's button until its light flashes, charge it, and quit any program that uses it
device-gforce-lacking = raw EMG needs a gForcePro or Pro+; if it is one, remove it from the system's Bluetooth list
device-gforce-slow = move closer, disconnect other Bluetooth devices, or use an adapter for Bluetooth 4.2 or later
device-gforce-mute = the armband does not answer when told to { $order }
device-gforce-refuses = the armband refuses to { $order }: { $reason }
    .remedy = raw EMG needs a gForcePro or Pro+; switch it off and on, and update its firmware
device-gforce-order-mode = send eight channels at 500 Hz
device-gforce-order-stream = stream
device-gforce-unsupported = it is not supported
device-gforce-wrong-parameter = a parameter is wrong
device-gforce-failed = it failed
device-gforce-timed-out = it timed out
device-gforce-no-reason = it gives no known reason
device-gforce-other-mode = the armband came back in another mode
    .remedy = choose it again

## MindRove

device-mindrove-preparation = Switch the band on, and join its own Wi-Fi network with this computer.
device-mindrove-join = switch the band on, join its Wi-Fi network, and let UDP through the firewall
device-mindrove-silence = keep the band on, and this computer on the band's Wi-Fi network; it comes back by itself
device-mindrove-slow = move closer, and switch off the computer's Wi-Fi power saving
device-mindrove-not-a-port = { $text } is not a UDP port
    .remedy = give a number from 1 to 65535, or only mindrove
device-mindrove-cannot-listen = cannot listen on UDP port { $port }: { $error }
    .remedy = quit MindRove's own programs, and any other myoarcade
device-mindrove-other-band = the band at { $first } is silent, and datagrams from { $other } are not taken
    .remedy = switch the first band on again, or start a new connection to use the other
device-mindrove-unknown-layout = datagrams of { $length } bytes arrive, in an unknown layout
    .remedy = only the 8-channel band's datagrams of { $known } bytes are known; update its firmware, or use its LSL program
device-mindrove-nothing = nothing arrives from a MindRove on UDP port { $port }

## Serial ports. $device is what is plugged in, and $programs names those that may hold its port.

device-port-usb = USB serial port
device-port-none-chosen = no port is chosen for { $device }
device-port-plug-in = plug it in and choose its port, as in { $scheme }:COM3 or { $scheme }:/dev/ttyUSB0
device-port-choose-from = choose it from { $ports }
device-port-unplugged = { $device } at { $port } was unplugged
    .remedy = plug it in again; it reconnects by itself
device-port-cannot-open = cannot open { $device } at { $port }: { $error }
device-port-join-group = join the port's group (`sudo usermod -aG dialout $USER`), then log in again
device-port-missing-or-busy = connect { $device }, and quit { $programs }
device-port-busy = another program holds the port: quit { $programs }
device-port-missing = connect { $device }, and check the port's name

## Cyton

device-cyton-on-port = the Cyton's dongle
device-cyton-rival = the OpenBCI GUI
device-cyton-example = COM3 or /dev/ttyUSB0
device-cyton-preparation = Plug in the dongle, then set the board's switch to PC.
device-cyton-choosing = Choose the dongle's port.
device-cyton-silence = keep the board switched on and near its dongle; it comes back by itself
device-cyton-slow = bring the dongle nearer on a USB extension lead, and set its port's latency timer to 1 ms
device-cyton-switch-on = set the board's switch to PC and the dongle's to GPIO 6, and check the board's battery
device-cyton-out-of-reach = the dongle cannot reach the Cyton
device-cyton-mute = no Cyton answers at { $port }
    .remedy = check that this is its dongle's port; { $switch_on }
device-cyton-daisy = the Cyton carries a Daisy, which halves its rate to 125 Hz
    .remedy = take the Daisy off
device-cyton-no-samples = the Cyton sends no samples

## Chords, and other boards

device-board-choosing = Choose the board's port. Keep the laptop on its battery while a sensor is on the skin.
device-board-silence = check the board's USB cable; it reconnects by itself
device-chords-on-port = the Chords board
device-chords-rival = Chords, or the Arduino IDE's serial monitor
device-chords-example = COM3 or /dev/ttyACM0
device-chords-preparation = Unplug the laptop's charger, then plug in a board that has the Chords firmware.
device-chords-slow = upload the Chords firmware for this exact board, and plug it in without a hub
device-chords-mute = the port { $port } does not answer
device-chords-stranger = the port { $port } answers { $answer }, which is not a known board
device-chords-upload = check the port, and upload the Chords firmware; for a sketch that prints numbers, use the source serial
device-chords-no-frames = the Chords board sends no complete frames
    .remedy = check its USB cable, and that its firmware sends the usual channels; it reconnects by itself
device-serial-label = Other board
device-serial-on-port = the board
device-serial-rival = the Arduino IDE's serial monitor
device-serial-example = COM3 or /dev/ttyACM0@9600
device-serial-preparation = Unplug the laptop's charger, then plug in a board that prints a line of numbers for each sample.
device-serial-slow = times go wrong unless the rate is steady, so raise the speed in Serial.begin and sample by the clock
device-serial-not-a-speed = { $text } is not a port's speed
    .remedy = give the number in the sketch's Serial.begin, as in serial:COM3@9600
device-serial-words = the board prints { $text }, which is not a line of numbers
    .remedy = have the sketch print only numbers, with commas between
device-serial-noise = { $port } does not send lines of numbers
    .remedy = give the speed in the sketch's Serial.begin, as in serial:{ $port }@9600; for the Chords firmware, use the source chords
device-serial-no-samples = the board at { $port } prints no samples
    .remedy = check the port, the cable and the sketch; for the Chords firmware, use the source chords
device-serial-uneven-lines = the board's lines do not all hold the same channels
    .remedy = have the sketch print all its channels, up to { $most }, on one line for each sample
device-serial-wrong-rate = the board prints { $rate } lines a second
    .remedy = change the sketch's delay or speed so that it prints { $slowest } to { $fastest }; raw EMG needs 200 or more

## Trigno

device-trigno-example = its computer, if not this one
device-trigno-preparation = Start the Trigno Control Utility, and pair the sensors in it.
device-trigno-start-it = start the Trigno Control Utility with its base station plugged in, and let TCP 50040 to 50043 through the firewall
device-trigno-silence = check the base station and the Trigno Control Utility; it reconnects by itself
device-trigno-slow = give all sensors the same mode in the Trigno Control Utility, and use a cable instead of Wi-Fi
device-trigno-closed = the Trigno Control Utility closed the connection
device-trigno-unreachable = cannot reach Trigno at { $host }, port { $port }: { $error }
device-trigno-mute = Trigno at { $host } does not answer { $command }
    .remedy = quit other programs that use it, and restart the utility
device-trigno-wrong-rate = the utility sends { $samples } EMG samples every { $interval } s
    .remedy = pair a sensor in the Trigno Control Utility, and give it a mode with EMG
device-trigno-refuses-start = the Trigno Control Utility answers { $answer } to START
    .remedy = pair a sensor in it, switch its start trigger off, and quit other programs that use it
device-trigno-no-emg = the Trigno Control Utility sends no EMG on port { $port }
    .remedy = switch the sensors on and pair them; sensors from before the Avanti need trigno:HOST{ $legacy }

## Lab Streaming Layer

device-lsl-preparation = Start the amplifier's Lab Streaming Layer program, and its stream appears here.
device-lsl-silence = check the amplifier and its LSL program; it reconnects by itself
device-lsl-slow = check the rate and the chunk size in the amplifier's LSL program, and use a cable instead of Wi-Fi
device-lsl-failed = Lab Streaming Layer failed: { $error }
    .remedy = check the network, the firewall and lsl_api.cfg
device-lsl-listed = { $name } ({ $channels } channels, { $rate } Hz)
device-lsl-unusable = the stream { $name } has { $channels } channels of { $format } at { $rate } Hz
    .remedy = choose a stream of 1 to { $most } channels of numbers at { $slowest } to { $fastest } Hz
device-lsl-several-of-type = there are several LSL streams of type EMG or EXG
device-lsl-several-of-name = there are several LSL streams called { $name }
device-lsl-name-each = give each its own name and choose one, as in lsl:NAME
device-lsl-none-of-type = there is no LSL stream of type EMG or EXG
device-lsl-none-of-name = there is no LSL stream called { $name }
device-lsl-start-it = start the amplifier's LSL program, on a network with no firewall in the way; `myoarcade devices --lsl` lists the streams
device-lsl-start-or-choose = start the amplifier's LSL program, or choose a stream that is there: { $streams }
device-lsl-came-back-changed = the stream { $name } came back with other channels or another rate
    .remedy = set the amplifier to { $channels } channels at { $rate } Hz again, or start a new connection
device-lsl-stopped = the stream { $name } stopped

## Outputs

device-output-cursor = Desktop cursor
device-output-keyboard = Desktop keys
device-output-nxt = LEGO NXT robot
device-output-udp = Commands over UDP
device-output-tcp = Commands over TCP
device-output-libemg = LibEMG game
device-output-lsl = LSL streams
device-output-sent-stop = stop
device-output-sent-cursor = { $speed } px/s, { $clicks } clicks
device-output-sent-keys = { $keys }, { $taps } taps
device-output-sent-no-key = no key
device-output-sent-lsl = { $count } connections
device-output-sent-wheels = left { $left }%, right { $right }%
device-output-awaiting-link = waiting for the link
device-output-awaiting-reply = waiting for a reply
device-output-clipping = the signal is clipping, and moves nothing
device-output-cannot-start = cannot start the output: { $error }
device-output-crashed = stopped after an internal error
    .remedy = start again, and report the bug
device-output-stop-unsent = the last stop could not be sent in time
    .remedy = stop the device by hand
device-output-unknown-gesture = the model does not know the gesture { $gesture }
    .remedy = use one of { $known }, or train the model on it
device-output-out-of-range = { $key } is { $value }
    .remedy = give a number from { $least } to { $most }

## The desktop's cursor and keys

device-desktop-no-cursor = cannot control the cursor: { $why }
device-desktop-no-keyboard = cannot control the keyboard: { $why }
device-desktop-wayland = Wayland does not let programs do that
device-desktop-allow-macos = allow this program or its terminal in System Settings, Privacy & Security, Accessibility
device-desktop-allow-windows = leave windows that run as administrator, and the lock screen
device-desktop-allow-linux = run this in an X11 session: choose "Xorg" on the login screen
device-cursor-cannot-click = { $gesture } cannot click, since it rests or moves the cursor
    .remedy = choose another gesture, or "" for no click
device-keys-not-a-key = { $name } is not a key
    .remedy = give a letter from a to z, a digit, or one of { $known }
device-keys-cannot-press = { $gesture } cannot press { $key }, since it rests or has another key
    .remedy = give each movement one key, under either hold or tap
device-keys-none = no gesture of the model presses a key
    .remedy = give a gesture a key, as in hold = {"{"} fist = "space" {"}"}

## Robots and other programs

device-nxt-on-port = the robot
device-nxt-rival = any other NXT program
device-nxt-no-port = the robot has no port
    .remedy = give its serial port, such as /dev/rfcomm0 or COM5
device-nxt-same-motor = both wheels have the same motor
    .remedy = choose two of A, B and C
device-nxt-unreachable = cannot reach the robot at { $port }: { $error }
    .remedy = switch the robot on and bring it closer; if it is still moving, switch it off by hand
device-socket-unread = { $peer } does not read what it is sent
    .remedy = restart the receiving program
device-socket-cannot-send = cannot send to { $peer }: { $error }
    .remedy = start the receiving program, and check the host and the port
device-commands-no-stop = there is no stop command
    .remedy = give the text that halts the robot as `stop`
device-commands-none = there are no commands
    .remedy = give a gesture a command, such as fist = "grip {"{"}speed{"}"}"
device-commands-no-replies = UDP has no replies to wait for
    .remedy = use kind = "tcp", or drop wait_for_reply
device-commands-unknown-gap = { $gap } cannot be filled in
    .remedy = use {"{"}speed{"}"} or {"{"}time{"}"}
device-libemg-no-rest = the classes lack "rest"
    .remedy = put it where the game expects no motion: it is sent to stop
device-lsl-bad-prefix = the streams' prefix is empty or not plain text
    .remedy = give one such as "myoarcade"

## Channels and filters

signal-channels-named = { $is_one ->
    [yes] channel
   *[no] channels
} { $numbers }
signal-channels-counted = { $count } { $count ->
    [one] channel
   *[other] channels
}
signal-no-such-channel = there is no channel { $item }
signal-choose-by-number = choose from 1 to { $count }
signal-choose-by-number-or-name = choose from 1 to { $count }, or by name: { $names }
signal-channel-twice = channel { $number } is chosen twice
    .remedy = name each once
signal-not-a-channel-list = { $text } is not a list of channels
    .remedy = give numbers from 1 or names, as in 1,2 or 2-9 or EMG1,EMG3
signal-cause-and-remedy = { $cause }; { $remedy }
signal-content-signal = signal
signal-content-counter = counter or clock
signal-content-trigger = trigger
signal-content-constant = constant
signal-waveform-raw = raw EMG
signal-waveform-envelope = envelope
signal-filter-both = band-pass { $low }-{ $high } Hz, notch { $notch } Hz
signal-filter-band-pass = band-pass { $low }-{ $high } Hz
signal-filter-notch = notch { $notch } Hz
signal-filter-none = no filter
signal-filter-unusable = cannot filter a signal of { $rate } Hz with { $filter }
    .remedy = give frequencies above 0, the lower edge first and below { $nyquist } Hz

## Decoders. $names are those of --decoder.

stored-decoder-default = Default
stored-decoder-direct = Direct
decode-named = the { $names } decoder
decode-either-name = { $first } or { $second }
decode-took-envelope = The default decoder took the signal for an envelope; --waveform raw overrules that.
decode-svm-thinned = The SVM's data was thinned evenly to { $used } of { $offered } windows, to bound its training time.
decode-other-channels = found { $channels } EMG channels, but the model was trained on { $trained }
decode-other-rate = the rate is { $rate } Hz, but the model was trained at { $trained } Hz
decode-check-model = check that the model belongs to this recording or device, or train again on it

## Training

decode-cancelled = training was cancelled
    .remedy = start it again when you are ready
decode-nothing-to-train-on = there is nothing to train on
    .remedy = calibrate first
decode-unusable-model = training did not reach a usable model
    .remedy = look for artefacts in the signal, then calibrate again
decode-unlike-recordings = { $name } has { $channels } channels at { $rate } Hz, but { $first_name } has { $first_channels } channels at { $first_rate } Hz
    .remedy = train on recordings from one device
decode-no-labels = { $name } has no gesture labels
    .remedy = name the gesture of each row in a `gesture` column, or say where the classes are with --label or --names
decode-impossible-step = decisions cannot be { $step } ms apart
    .remedy = choose a step from 1 to { $longest } ms
decode-cannot-leave-out = channel { $number } of { $channels } cannot be left out
    .remedy = choose a channel that exists, and leave at least one in
decode-gesture-count = training needs 2 to { $most } gestures, but found { $count }
    .remedy = check the `gesture` column: it should name rest and each movement
decode-held-too-briefly = { $gesture } is never held for a whole window of { $window } ms
    .remedy = hold each gesture for a second or more, and check the rate
decode-flat-signal = the signal is flat on every channel
    .remedy = check that the electrodes touch the skin
decode-cannot-synthesise = cannot make { $pair } from single gestures
    .remedy = name two gestures that were calibrated, joined by a plus
decode-lda-no-variance = the gestures' features do not vary
    .remedy = check the electrodes, then calibrate again
decode-cnn-too-large = windows of { $channels } channels by { $samples } samples are too large for the CNN
    .remedy = lower the rate or the number of channels, or choose another decoder
decode-cnn-diverged = the CNN's training diverged
    .remedy = look for artefacts in the signal, or try another seed

## Threshold control

decode-direct-no-such-channel = { $gesture } is set to channel { $number }, but there are { $channels }
    .remedy = choose a channel that exists, or leave the choice automatic
decode-direct-ignored-and-chosen = channels cannot be both ignored and chosen
    .remedy = choose each muscle's channel, and ignore none
decode-direct-no-rest = the direct decoder measures each muscle from rest, but no gesture is called rest
    .remedy = record some rest too, and label it `rest`
decode-direct-not-recorded = { $gesture } is not among the movements that were recorded
    .remedy = choose from { $recorded }
decode-direct-movement-count = the direct decoder follows one or two movements, but { $count } were recorded
    .remedy = record one or two besides rest, or name each with --muscle
