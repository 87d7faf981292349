### Armbands, boards and outputs, and what can be wrong with them.
### Written by a language model, and not reviewed by a speaker.

## Sources, whose names and kinds logs hold in English

stored-source-simulated-arm = simulierter Arm
stored-source-serial-board = Serielle Platine
device-name-at = { $device } ({ $place })
device-name-replay = Wiedergabe von { $file }
device-name-recorded-arm = aufgezeichneter Arm ({ $file })
stored-device-simulated-arm = ein simulierter Arm
stored-device-recorded-arm = ein aus einer Aufnahme simulierter Arm
stored-device-replay = eine wiedergegebene Aufnahme
stored-device-myo = ein Myo-Armband (Thalmic Labs)
stored-device-gforce = ein gForcePro+-Armband (OYMotion)
stored-device-mindrove = ein MindRove-Armband
stored-device-cyton = eine Platine OpenBCI Cyton
stored-device-chords = Sensoren an einer Platine mit der Chords-Firmware (Upside Down Labs)
stored-device-serial = Sensoren an einer Platine, die ihre Messwerte über einen seriellen Port ausgab
stored-device-trigno = Delsys-Trigno-Sensoren
stored-device-lsl = ein Lab-Streaming-Layer-Stream

## Any source

device-not-a-source = { $text } ist keine Quelle
    .remedy = verwenden Sie { $syntax }
device-source-syntax = { $live }, replay:FILE oder sim
device-cannot-start = das Auslesen des Geräts lässt sich nicht starten: { $error }
device-close-programs = schließen Sie andere Programme und versuchen Sie es noch einmal
device-driver-stopped = der Treiber des Geräts läuft nicht mehr
    .remedy = wählen Sie das Gerät noch einmal und melden Sie bitte diesen Fehler
device-came-back-changed = { $name } meldet sich mit { $channels } { $channels ->
    [one] Kanal
   *[other] Kanälen
} und { $rate } Hz zurück
    .remedy = stellen Sie wieder { $first_channels } { $first_channels ->
        [one] Kanal
       *[other] Kanäle
    } und { $first_rate } Hz ein oder verbinden Sie neu
device-recording-silence = warten Sie, bis die Lücke in der Aufnahme vorbei ist
device-recording-slow = die Aufnahme hat Lücken
device-rate-too-low = es kommen nur { $measured } von { $nominal } Messwerten pro Sekunde an
    .remedy = { $remedy }
device-rate-too-high = es kommen { $measured } Messwerte pro Sekunde an, aber die Quelle gibt { $nominal } an
    .remedy = korrigieren Sie die Abtastrate im sendenden Programm oder in der Firmware, denn Filter und Zeiten richten sich danach

## Armbands on Bluetooth

device-band-silence = lassen Sie das Armband angelegt und in der Nähe des Computers; es meldet sich von selbst wieder
device-band-link-lost = halten Sie das Armband geladen und in der Nähe des Computers; es verbindet sich von selbst wieder
device-band-link-dropped = die Verbindung zum Armband ist abgebrochen
device-band-no-emg = das Armband ist verbunden, sendet aber kein EMG
device-band-several = { $count } Armbänder sind in Reichweite
    .remedy = wählen Sie Ihres aus der Liste der Geräte
device-band-out-of-reach = das Armband { $id } ist nicht in Reichweite
device-band-none = kein Armband ist in Reichweite
device-band-lacks-characteristic = dem Armband fehlt die Charakteristik { $uuid }
device-bluetooth-failed = die Bluetooth-Verbindung zum Armband ist fehlgeschlagen: { $error }
device-bluetooth-off = Bluetooth ist ausgeschaltet
    .remedy = schalten Sie es in den Systemeinstellungen ein
device-bluetooth-no-adapter = dieser Computer hat keinen Bluetooth-Adapter
device-bluetooth-plug-in-adapter = stecken Sie einen Adapter für Bluetooth 4.0 ein
device-bluetooth-or-dongle = { $remedy }, oder verwenden Sie den USB-Dongle des Myo (--source dongle)
device-bluetooth-denied = dieses Benutzerkonto darf Bluetooth nicht verwenden
device-bluetooth-allow-linux = treten Sie der Gruppe bluetooth bei (`sudo usermod -aG bluetooth $USER`) und melden Sie sich neu an
device-bluetooth-allow-macos = erlauben Sie dieses Programm oder sein Terminal unter Systemeinstellungen, Datenschutz & Sicherheit, Bluetooth
device-bluetooth-allow-windows = erlauben Sie Desktop-Apps Bluetooth unter Einstellungen, Datenschutz und Sicherheit
device-bluetooth-unavailable = Bluetooth ist nicht verfügbar: { $error }
device-bluetooth-start-bluez = installieren und starten Sie BlueZ (`sudo systemctl start bluetooth`)
device-bluetooth-restart = schalten Sie Bluetooth aus und wieder ein

## Myo

device-myo-preparation = Legen Sie das Armband an der dicksten Stelle des Unterarms an und bewegen Sie es, um es zu wecken.
device-myo-choosing = Das gewählte Armband vibriert. So erkennen Sie Ihres.
device-myo-absent = bewegen Sie das Armband, um es zu wecken, laden Sie es, wenn sein Licht aus bleibt, und beenden Sie Programme, die es verwenden, etwa Myo Connect
device-myo-lacking = Roh-EMG braucht Firmware 1.1 oder neuer; hat das Armband sie, entfernen Sie es aus der Bluetooth-Liste des Systems
device-myo-slow = kommen Sie näher, trennen Sie andere Funkgeräte und verbinden Sie neu, oder verwenden Sie den Dongle des Myo
device-myo-no-characteristic = ein Myo hat keine Charakteristik { $uuid }
device-myo-not-an-address = { $text } ist nicht die Adresse eines Armbands
    .remedy = schreiben Sie sie wie `myoarcade devices`, etwa dongle:COM3@C4:2F:90:11:22:33
device-dongle-label = Myo-Dongle
device-dongle-on-port = Dongle
device-dongle-rival = Myo Connect oder ein anderes Myo-Programm
device-dongle-none = es ist kein Myo-Dongle eingesteckt
    .remedy = stecken Sie den blauen Dongle aus der Packung des Myo ein oder geben Sie seinen Port an, wie in dongle:/dev/ttyACM0
device-dongle-replug = prüfen Sie, ob dies der Port des Myo-Dongles ist; ziehen Sie ihn ab und stecken Sie ihn wieder ein
device-dongle-unplugged = der Dongle wurde abgezogen
device-dongle-mute = der Dongle antwortet nicht
device-dongle-cannot-search = der Dongle kann nicht suchen (Code { $code })
device-dongle-band-refused = das Armband hat eine Anfrage abgelehnt (Code { $code })
device-dongle-band-mute = das Armband antwortet nicht
device-dongle-band-unwilling = das Armband nimmt die Verbindung nicht an

## gForce

device-gforce-preparation = Legen Sie das Armband an der dicksten Stelle des Unterarms an und drücken Sie seine Taste, bis das Licht blinkt.
device-gforce-choosing = Das nächstgelegene Armband ist wahrscheinlich Ihres. Machen Sie eine Faust, dann leuchten seine Sensoren auf.
device-gforce-absent = drücken Sie die Taste des Armbands, bis sein Licht blinkt, laden Sie es und beenden Sie Programme, die es verwenden
device-gforce-lacking = Roh-EMG braucht ein gForcePro oder Pro+; ist es eines, entfernen Sie es aus der Bluetooth-Liste des Systems
device-gforce-slow = kommen Sie näher, trennen Sie andere Bluetooth-Geräte oder verwenden Sie einen Adapter für Bluetooth 4.2 oder neuer
device-gforce-mute = das Armband antwortet nicht auf den Befehl „{ $order }“
device-gforce-refuses = das Armband verweigert den Befehl „{ $order }“: { $reason }
    .remedy = Roh-EMG braucht ein gForcePro oder Pro+; schalten Sie es aus und wieder ein und aktualisieren Sie seine Firmware
device-gforce-order-mode = acht Kanäle mit 500 Hz senden
device-gforce-order-stream = Übertragung starten
device-gforce-unsupported = Er wird nicht unterstützt
device-gforce-wrong-parameter = Ein Parameter ist falsch
device-gforce-failed = Er ist fehlgeschlagen
device-gforce-timed-out = Die Zeit ist abgelaufen
device-gforce-no-reason = Der Grund ist unbekannt
device-gforce-other-mode = das Armband meldet sich in einem anderen Modus zurück
    .remedy = wählen Sie es noch einmal

## MindRove

device-mindrove-preparation = Schalten Sie das Armband ein und verbinden Sie diesen Computer mit dessen WLAN.
device-mindrove-join = schalten Sie das Armband ein, verbinden Sie sich mit seinem WLAN und lassen Sie UDP durch die Firewall
device-mindrove-silence = lassen Sie das Armband eingeschaltet und diesen Computer in dessen WLAN; es meldet sich von selbst wieder
device-mindrove-slow = kommen Sie näher und schalten Sie den WLAN-Energiesparmodus des Computers aus
device-mindrove-not-a-port = { $text } ist kein UDP-Port
    .remedy = geben Sie eine Zahl von 1 bis 65535 an oder nur mindrove
device-mindrove-cannot-listen = auf UDP-Port { $port } ist kein Empfang möglich: { $error }
    .remedy = beenden Sie die Programme von MindRove und jedes andere myoarcade
device-mindrove-other-band = das Armband unter { $first } sendet nichts, und Datagramme von { $other } werden nicht angenommen
    .remedy = schalten Sie das erste Armband wieder ein oder verbinden Sie neu, um das andere zu verwenden
device-mindrove-unknown-layout = es kommen Datagramme von { $length } Bytes in unbekanntem Format an
    .remedy = bekannt sind nur die Datagramme von { $known } Bytes des 8-Kanal-Armbands; aktualisieren Sie seine Firmware oder verwenden Sie sein LSL-Programm
device-mindrove-nothing = auf UDP-Port { $port } kommt nichts von einem MindRove an

## Serial ports. $device is what is plugged in, and $programs the programs that may hold its port.

device-port-usb = Serieller USB-Port
device-port-none-chosen = es ist kein Port gewählt ({ $device })
device-port-plug-in = stecken Sie das Gerät ein und wählen Sie seinen Port, wie in { $scheme }:COM3 oder { $scheme }:/dev/ttyUSB0
device-port-choose-from = wählen Sie einen von diesen: { $ports }
device-port-unplugged = das Gerät an { $port } ({ $device }) wurde abgezogen
    .remedy = stecken Sie es wieder ein; es verbindet sich von selbst
device-port-cannot-open = der Port { $port } ({ $device }) lässt sich nicht öffnen: { $error }
device-port-join-group = treten Sie der Gruppe des Ports bei (`sudo usermod -aG dialout $USER`) und melden Sie sich neu an
device-port-missing-or-busy = schließen Sie das Gerät an ({ $device }) und beenden Sie, was es belegen könnte: { $programs }
device-port-busy = ein anderes Programm belegt den Port: Beenden Sie es ({ $programs })
device-port-missing = schließen Sie das Gerät an ({ $device }) und prüfen Sie den Namen des Ports

## Cyton

device-cyton-on-port = Cyton-Dongle
device-cyton-rival = OpenBCI GUI
device-cyton-example = COM3 oder /dev/ttyUSB0
device-cyton-preparation = Stecken Sie den Dongle ein und stellen Sie dann den Schalter der Platine auf PC.
device-cyton-choosing = Wählen Sie den Port des Dongles.
device-cyton-silence = lassen Sie die Platine eingeschaltet und nahe beim Dongle; sie meldet sich von selbst wieder
device-cyton-slow = holen Sie den Dongle mit einer USB-Verlängerung näher heran und stellen Sie den Latenz-Timer seines Ports auf 1 ms
device-cyton-switch-on = stellen Sie den Schalter der Platine auf PC und den des Dongles auf GPIO 6 und prüfen Sie den Akku der Platine
device-cyton-out-of-reach = der Dongle erreicht das Cyton nicht
device-cyton-mute = an { $port } antwortet kein Cyton
    .remedy = prüfen Sie, ob dies der Port seines Dongles ist; { $switch_on }
device-cyton-daisy = auf dem Cyton steckt ein Daisy-Modul, das seine Abtastrate auf 125 Hz halbiert
    .remedy = nehmen Sie das Daisy-Modul ab
device-cyton-no-samples = das Cyton sendet keine Messwerte

## Chords, and other boards

device-board-choosing = Wählen Sie den Port der Platine. Betreiben Sie den Laptop nur mit Akku, solange ein Sensor auf der Haut ist.
device-board-silence = prüfen Sie das USB-Kabel der Platine; sie verbindet sich von selbst wieder
device-chords-on-port = Chords-Platine
device-chords-rival = Chords oder der serielle Monitor der Arduino-IDE
device-chords-example = COM3 oder /dev/ttyACM0
device-chords-preparation = Ziehen Sie das Ladegerät vom Laptop ab und stecken Sie erst dann eine Platine mit der Chords-Firmware ein.
device-chords-slow = spielen Sie die Chords-Firmware für genau diese Platine auf und stecken Sie sie ohne Hub ein
device-chords-mute = der Port { $port } antwortet nicht
device-chords-stranger = der Port { $port } antwortet { $answer }, und das ist keine bekannte Platine
device-chords-upload = prüfen Sie den Port und spielen Sie die Chords-Firmware auf; für einen Sketch, der Zahlen ausgibt, verwenden Sie die Quelle serial („Andere Platine“)
device-chords-no-frames = die Chords-Platine sendet keine vollständigen Datenpakete
    .remedy = prüfen Sie ihr USB-Kabel und ob ihre Firmware die üblichen Kanäle sendet; sie verbindet sich von selbst wieder
device-serial-label = Andere Platine
device-serial-on-port = Platine
device-serial-rival = der serielle Monitor der Arduino-IDE
device-serial-example = COM3 oder /dev/ttyACM0@9600
device-serial-preparation = Ziehen Sie das Ladegerät vom Laptop ab und stecken Sie erst dann eine Platine ein, die je Messung eine Zeile mit Zahlen ausgibt.
device-serial-slow = ohne gleichmäßigen Takt stimmen die Zeiten nicht, erhöhen Sie also die Geschwindigkeit in Serial.begin und messen Sie nach der Uhr
device-serial-not-a-speed = { $text } ist keine Geschwindigkeit eines Ports
    .remedy = geben Sie die Zahl aus Serial.begin im Sketch an, wie in serial:COM3@9600
device-serial-words = die Platine gibt { $text } aus, und das ist keine Zeile mit Zahlen
    .remedy = lassen Sie den Sketch nur Zahlen ausgeben, durch Kommas getrennt
device-serial-noise = was von { $port } kommt, sind keine Zeilen mit Zahlen
    .remedy = geben Sie die Geschwindigkeit aus Serial.begin im Sketch an, wie in serial:{ $port }@9600; für die Chords-Firmware verwenden Sie die Quelle chords
device-serial-no-samples = die Platine an { $port } gibt keine Messwerte aus
    .remedy = prüfen Sie Port, Kabel und Sketch; für die Chords-Firmware verwenden Sie die Quelle chords
device-serial-uneven-lines = die Zeilen der Platine enthalten nicht alle dieselben Kanäle
    .remedy = lassen Sie den Sketch alle seine Kanäle, bis zu { $most }, in einer Zeile je Messung ausgeben
device-serial-wrong-rate = die Platine gibt { $rate } Zeilen pro Sekunde aus
    .remedy = ändern Sie Wartezeit oder Geschwindigkeit des Sketches so, dass er { $slowest } bis { $fastest } ausgibt; Roh-EMG braucht 200 oder mehr

## Trigno

device-trigno-example = Computer, falls nicht dieser
device-trigno-preparation = Starten Sie das Trigno Control Utility und koppeln Sie darin die Sensoren.
device-trigno-start-it = starten Sie das Trigno Control Utility mit angeschlossener Basisstation und lassen Sie TCP 50040 bis 50043 durch die Firewall
device-trigno-silence = prüfen Sie die Basisstation und das Trigno Control Utility; die Verbindung kommt von selbst wieder
device-trigno-slow = geben Sie im Trigno Control Utility allen Sensoren denselben Modus und verwenden Sie ein Kabel statt WLAN
device-trigno-closed = das Trigno Control Utility hat die Verbindung beendet
device-trigno-unreachable = Trigno ist unter { $host }, Port { $port }, nicht erreichbar: { $error }
device-trigno-mute = Trigno unter { $host } antwortet nicht auf { $command }
    .remedy = beenden Sie andere Programme, die es verwenden, und starten Sie das Utility neu
device-trigno-wrong-rate = das Utility sendet alle { $interval } s { $samples } EMG-Messwerte
    .remedy = koppeln Sie im Trigno Control Utility einen Sensor und geben Sie ihm einen Modus mit EMG
device-trigno-refuses-start = das Trigno Control Utility antwortet auf START mit { $answer }
    .remedy = koppeln Sie darin einen Sensor, schalten Sie den Start-Trigger aus und beenden Sie andere Programme, die es verwenden
device-trigno-no-emg = das Trigno Control Utility sendet auf Port { $port } kein EMG
    .remedy = schalten Sie die Sensoren ein und koppeln Sie sie; Sensoren, die älter als Avanti sind, brauchen trigno:HOST{ $legacy }

## Lab Streaming Layer

device-lsl-preparation = Starten Sie das Lab-Streaming-Layer-Programm des Verstärkers, dann erscheint sein Stream hier.
device-lsl-silence = prüfen Sie den Verstärker und sein LSL-Programm; die Verbindung kommt von selbst wieder
device-lsl-slow = prüfen Sie Abtastrate und Blockgröße im LSL-Programm des Verstärkers und verwenden Sie ein Kabel statt WLAN
device-lsl-failed = Fehler in Lab Streaming Layer: { $error }
    .remedy = prüfen Sie Netzwerk, Firewall und lsl_api.cfg
device-lsl-listed = { $name } ({ $channels } { $channels ->
    [one] Kanal
   *[other] Kanäle
}, { $rate } Hz)
device-lsl-unusable = der Stream { $name } ist ungeeignet (Kanäle: { $channels }, Format { $format }, { $rate } Hz)
    .remedy = wählen Sie einen Stream mit 1 bis { $most } Zahlenkanälen und { $slowest } bis { $fastest } Hz
device-lsl-several-of-type = es gibt mehrere LSL-Streams vom Typ EMG oder EXG
device-lsl-several-of-name = es gibt mehrere LSL-Streams namens { $name }
device-lsl-name-each = geben Sie jedem einen eigenen Namen und wählen Sie einen, wie in lsl:NAME
device-lsl-none-of-type = es gibt keinen LSL-Stream vom Typ EMG oder EXG
device-lsl-none-of-name = es gibt keinen LSL-Stream namens { $name }
device-lsl-start-it = starten Sie das LSL-Programm des Verstärkers, in einem Netzwerk ohne Firewall dazwischen; `myoarcade devices --lsl` listet die Streams auf
device-lsl-start-or-choose = starten Sie das LSL-Programm des Verstärkers oder wählen Sie einen vorhandenen Stream: { $streams }
device-lsl-came-back-changed = der Stream { $name } ist mit anderen Kanälen oder einer anderen Abtastrate zurückgekommen
    .remedy = stellen Sie den Verstärker wieder auf { $channels } { $channels ->
        [one] Kanal
       *[other] Kanäle
    } und { $rate } Hz oder verbinden Sie neu
device-lsl-stopped = der Stream { $name } ist abgebrochen

## Outputs

device-output-cursor = Mauszeiger
device-output-keyboard = Tasten
device-output-nxt = LEGO-NXT-Roboter
device-output-udp = Befehle über UDP
device-output-tcp = Befehle über TCP
device-output-libemg = LibEMG-Spiel
device-output-lsl = LSL-Streams
device-output-sent-stop = Stopp
device-output-sent-cursor = { $speed } px/s, { $clicks } { $clicks ->
    [one] Klick
   *[other] Klicks
}
device-output-sent-keys = { $keys }, { $taps } { $taps ->
    [one] Anschlag
   *[other] Anschläge
}
device-output-sent-no-key = keine Taste
device-output-sent-lsl = { $count } { $count ->
    [one] Verbindung
   *[other] Verbindungen
}
device-output-sent-wheels = links { $left } %, rechts { $right } %
device-output-awaiting-link = wartet auf Verbindung
device-output-awaiting-reply = wartet auf Antwort
device-output-clipping = das Signal ist übersteuert und bewegt nichts
device-output-cannot-start = der Ausgang lässt sich nicht starten: { $error }
device-output-crashed = nach einem internen Fehler angehalten
    .remedy = starten Sie neu und melden Sie den Fehler
device-output-stop-unsent = der letzte Stopp konnte nicht rechtzeitig gesendet werden
    .remedy = halten Sie das Gerät von Hand an
device-output-unknown-gesture = das Modell kennt die Geste { $gesture } nicht
    .remedy = verwenden Sie eine von diesen ({ $known }) oder trainieren Sie das Modell mit ihr
device-output-out-of-range = { $key } ist { $value }
    .remedy = geben Sie eine Zahl von { $least } bis { $most } an

## The desktop's cursor and keys

device-desktop-no-cursor = der Mauszeiger lässt sich nicht steuern: { $why }
device-desktop-no-keyboard = die Tastatur lässt sich nicht steuern: { $why }
device-desktop-wayland = Wayland erlaubt das Programmen nicht
device-desktop-allow-macos = erlauben Sie dieses Programm oder sein Terminal unter Systemeinstellungen, Datenschutz & Sicherheit, Bedienungshilfen
device-desktop-allow-windows = verlassen Sie Fenster, die als Administrator laufen, und den Sperrbildschirm
device-desktop-allow-linux = verwenden Sie eine X11-Sitzung: Wählen Sie bei der Anmeldung „Xorg“
device-cursor-cannot-click = die Geste { $gesture } kann nicht klicken, weil sie die Ruhe ist oder den Mauszeiger bewegt
    .remedy = wählen Sie eine andere Geste, oder "" für keinen Klick
device-keys-not-a-key = { $name } ist keine Taste
    .remedy = geben Sie einen Buchstaben von a bis z, eine Ziffer oder eine von diesen an: { $known }
device-keys-cannot-press = die Geste { $gesture } kann { $key } nicht drücken, weil sie die Ruhe ist oder schon eine andere Taste hat
    .remedy = geben Sie jeder Bewegung eine Taste, entweder zum Halten (hold) oder zum Tippen (tap)
device-keys-none = keine Geste des Modells drückt eine Taste
    .remedy = geben Sie einer Geste eine Taste, wie in hold = {"{"} fist = "space" {"}"}

## Robots and other programs

device-nxt-on-port = Roboter
device-nxt-rival = jedes andere NXT-Programm
device-nxt-no-port = der Roboter hat keinen Port
    .remedy = geben Sie seinen seriellen Port an, etwa /dev/rfcomm0 oder COM5
device-nxt-same-motor = beide Räder haben denselben Motor
    .remedy = wählen Sie zwei von A, B und C
device-nxt-unreachable = der Roboter an { $port } ist nicht erreichbar: { $error }
    .remedy = schalten Sie den Roboter ein und holen Sie ihn näher; fährt er noch, schalten Sie ihn von Hand aus
device-socket-unread = { $peer } liest nicht, was gesendet wird
    .remedy = starten Sie das empfangende Programm neu
device-socket-cannot-send = an { $peer } kann nicht gesendet werden: { $error }
    .remedy = starten Sie das empfangende Programm und prüfen Sie Host und Port
device-commands-no-stop = es gibt keinen Stoppbefehl
    .remedy = geben Sie als `stop` den Text an, der den Roboter anhält
device-commands-none = es gibt keine Befehle
    .remedy = geben Sie einer Geste einen, etwa fist = "grip {"{"}speed{"}"}"
device-commands-no-replies = bei UDP gibt es keine Antworten, auf die man warten könnte
    .remedy = verwenden Sie kind = "tcp" oder lassen Sie wait_for_reply weg
device-commands-unknown-gap = { $gap } lässt sich nicht ausfüllen
    .remedy = verwenden Sie {"{"}speed{"}"} oder {"{"}time{"}"}
device-libemg-no-rest = unter den Klassen fehlt „rest“
    .remedy = setzen Sie es dorthin, wo das Spiel keine Bewegung erwartet: Es wird zum Anhalten gesendet
device-lsl-bad-prefix = das Präfix der Streams ist leer oder kein einfacher Text
    .remedy = geben Sie eines an, etwa „myoarcade“

## Channels and filters

signal-channels-named = { $is_one ->
    [yes] Kanal
   *[no] Kanäle
} { $numbers }
signal-channels-counted = { $count } { $count ->
    [one] Kanal
   *[other] Kanäle
}
signal-no-such-channel = es gibt keinen Kanal { $item }
signal-choose-by-number = wählen Sie von 1 bis { $count }
signal-choose-by-number-or-name = wählen Sie von 1 bis { $count } oder nach Namen: { $names }
signal-channel-twice = Kanal { $number } ist zweimal gewählt
    .remedy = nennen Sie jeden nur einmal
signal-not-a-channel-list = { $text } ist keine Liste von Kanälen
    .remedy = geben Sie Zahlen ab 1 oder Namen an, wie in 1,2 oder 2-9 oder EMG1,EMG3
signal-cause-and-remedy = { $cause }; { $remedy }
signal-content-signal = Signal
signal-content-counter = Zähler oder Uhr
signal-content-trigger = Trigger
signal-content-constant = konstant
signal-waveform-raw = Roh-EMG
signal-waveform-envelope = Hüllkurve
signal-filter-both = Bandpass { $low }-{ $high } Hz, Kerbfilter { $notch } Hz
signal-filter-band-pass = Bandpass { $low }-{ $high } Hz
signal-filter-notch = Kerbfilter { $notch } Hz
signal-filter-none = kein Filter
signal-filter-unusable = ein Signal mit { $rate } Hz lässt sich so nicht filtern: { $filter }
    .remedy = geben Sie Frequenzen über 0 an, die untere Grenze zuerst und unter { $nyquist } Hz

## Decoders. $names are those of --decoder.

stored-decoder-default = Standard
stored-decoder-direct = Direkt
decode-named = der Decoder „{ $names ->
    [default] Standard
    [direct] Direkt
   *[other] { $names }
}“
decode-either-name = { $first } oder { $second }
decode-took-envelope = Der Decoder „Standard“ hat das Signal als Hüllkurve aufgefasst; --waveform raw verhindert das.
decode-svm-thinned = Die Daten der SVM wurden gleichmäßig auf { $used } von { $offered } Fenstern ausgedünnt, um ihre Trainingszeit zu begrenzen.
decode-other-channels = { $channels } { $channels ->
    [one] EMG-Kanal
   *[other] EMG-Kanäle
} gefunden, aber das Modell wurde mit { $trained } trainiert
decode-other-rate = die Abtastrate ist { $rate } Hz, aber das Modell wurde mit { $trained } Hz trainiert
decode-check-model = prüfen Sie, ob das Modell zu dieser Aufnahme oder diesem Gerät gehört, oder trainieren Sie damit neu

## Training

decode-cancelled = das Training wurde abgebrochen
    .remedy = starten Sie es neu, wenn Sie so weit sind
decode-nothing-to-train-on = es gibt keine Daten zum Trainieren
    .remedy = kalibrieren Sie zuerst
decode-unusable-model = das Training hat kein brauchbares Modell ergeben
    .remedy = suchen Sie nach Artefakten im Signal und kalibrieren Sie dann neu
decode-unlike-recordings = { $name } hat { $channels } { $channels ->
    [one] Kanal
   *[other] Kanäle
} mit { $rate } Hz, aber { $first_name } hat { $first_channels } mit { $first_rate } Hz
    .remedy = trainieren Sie mit Aufnahmen desselben Geräts
decode-no-labels = { $name } hat keine Gestenmarkierungen
    .remedy = nennen Sie die Geste jeder Zeile in einer Spalte `gesture` oder geben Sie mit --label oder --names an, wo die Klassen stehen
decode-impossible-step = Entscheidungen können nicht { $step } ms auseinanderliegen
    .remedy = wählen Sie einen Schritt von 1 bis { $longest } ms
decode-cannot-leave-out = Kanal { $number } von { $channels } kann nicht weggelassen werden
    .remedy = wählen Sie einen vorhandenen Kanal und behalten Sie mindestens einen
decode-gesture-count = das Training braucht 2 bis { $most } Gesten, hat aber { $count } gefunden
    .remedy = prüfen Sie die Spalte `gesture`: Sie soll die Ruhe (rest) und jede Bewegung nennen
decode-held-too-briefly = die Geste „{ $gesture }“ wird nie ein ganzes Fenster von { $window } ms lang gehalten
    .remedy = halten Sie jede Geste mindestens eine Sekunde und prüfen Sie die Abtastrate
decode-flat-signal = das Signal ist auf allen Kanälen flach
    .remedy = prüfen Sie, ob die Elektroden die Haut berühren
decode-cannot-synthesise = „{ $pair }“ lässt sich nicht aus einzelnen Gesten bilden
    .remedy = nennen Sie zwei kalibrierte Gesten, verbunden durch ein Plus
decode-lda-no-variance = die Merkmale der Gesten ändern sich nicht
    .remedy = prüfen Sie die Elektroden und kalibrieren Sie dann neu
decode-cnn-too-large = Fenster aus { $channels } Kanälen mal { $samples } Messwerten sind zu groß für das CNN
    .remedy = senken Sie die Abtastrate oder die Zahl der Kanäle oder wählen Sie einen anderen Decoder
decode-cnn-diverged = das Training des CNN ist divergiert
    .remedy = suchen Sie nach Artefakten im Signal oder versuchen Sie einen anderen Startwert

## Threshold control

decode-direct-no-such-channel = die Geste „{ $gesture }“ ist auf Kanal { $number } gestellt, aber es gibt nur { $channels }
    .remedy = wählen Sie einen vorhandenen Kanal oder lassen Sie ihn automatisch wählen
decode-direct-ignored-and-chosen = Kanäle können nicht zugleich ignoriert und gewählt werden
    .remedy = wählen Sie den Kanal jedes Muskels und ignorieren Sie keinen
decode-direct-no-rest = der Decoder „Direkt“ misst jeden Muskel ausgehend von der Ruhe, aber keine Geste heißt rest
    .remedy = nehmen Sie auch etwas Ruhe auf und markieren Sie sie als `rest`
decode-direct-not-recorded = „{ $gesture }“ ist nicht unter den aufgenommenen Bewegungen
    .remedy = wählen Sie aus diesen: { $recorded }
decode-direct-movement-count = der Decoder „Direkt“ folgt einer oder zwei Bewegungen, aufgenommen wurden aber { $count }
    .remedy = nehmen Sie außer der Ruhe eine oder zwei auf oder nennen Sie jede mit --muscle
