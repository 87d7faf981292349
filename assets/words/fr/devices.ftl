### Armbands, boards and outputs, and what can be wrong with them.
### Written by a language model, and not reviewed by a speaker.

## Sources, whose names and kinds logs hold in English

stored-source-simulated-arm = bras simulé
stored-source-serial-board = Carte série
device-name-at = { $device } ({ $place })
device-name-replay = relecture de { $file }
device-name-recorded-arm = bras enregistré ({ $file })
stored-device-simulated-arm = un bras simulé
stored-device-recorded-arm = un bras simulé à partir d’un enregistrement
stored-device-replay = un enregistrement relu
stored-device-myo = un brassard Myo (Thalmic Labs)
stored-device-gforce = un brassard gForcePro+ (OYMotion)
stored-device-mindrove = un brassard MindRove
stored-device-cyton = une carte OpenBCI Cyton
stored-device-chords = des capteurs sur une carte avec le micrologiciel Chords (Upside Down Labs)
stored-device-serial = des capteurs sur une carte qui envoyait ses échantillons sur un port série
stored-device-trigno = des capteurs Delsys Trigno
stored-device-lsl = un flux Lab Streaming Layer

## Any source

device-not-a-source = { $text } n’est pas une source
    .remedy = utilisez { $syntax }
device-source-syntax = { $live }, replay:FILE ou sim
device-cannot-start = impossible de commencer à lire l’appareil : { $error }
device-close-programs = fermez d’autres programmes et réessayez
device-driver-stopped = le pilote de l’appareil s’est arrêté
    .remedy = choisissez de nouveau l’appareil, et merci de signaler ce bogue
device-came-back-changed = { $name } envoie maintenant { $channels } { $channels ->
    [one] canal
   *[other] canaux
} à { $rate } Hz
    .remedy = remettez l’appareil sur { $first_channels } { $first_channels ->
        [one] canal
       *[other] canaux
    } à { $first_rate } Hz, ou refaites la connexion
device-recording-silence = attendez la fin de la coupure dans l’enregistrement
device-recording-slow = l’enregistrement a des coupures
device-rate-too-low = il n’arrive que { $measured } échantillons par seconde sur { $nominal }
    .remedy = { $remedy }
device-rate-too-high = il arrive { $measured } échantillons par seconde, mais la source en annonce { $nominal }
    .remedy = corrigez la fréquence dans le programme ou le micrologiciel qui les envoie, car les filtres et les durées en dépendent

## Armbands on Bluetooth

device-band-silence = gardez le brassard en place et près de l’ordinateur ; le signal revient tout seul
device-band-link-lost = gardez le brassard chargé et près de l’ordinateur ; il se reconnecte tout seul
device-band-link-dropped = la liaison avec le brassard a été coupée
device-band-no-emg = le brassard est connecté mais n’envoie pas d’EMG
device-band-several = { $count } brassards sont à portée
    .remedy = choisissez le vôtre dans la liste des appareils
device-band-out-of-reach = le brassard { $id } n’est pas à portée
device-band-none = aucun brassard n’est à portée
device-band-lacks-characteristic = il manque au brassard la caractéristique { $uuid }
device-bluetooth-failed = la liaison Bluetooth avec le brassard a échoué : { $error }
device-bluetooth-off = le Bluetooth est désactivé
    .remedy = activez-le dans les réglages du système
device-bluetooth-no-adapter = cet ordinateur n’a pas d’adaptateur Bluetooth
device-bluetooth-plug-in-adapter = branchez un adaptateur Bluetooth 4.0
device-bluetooth-or-dongle = { $remedy }, ou utilisez le dongle USB du Myo (--source dongle)
device-bluetooth-denied = ce compte n’a pas le droit d’utiliser le Bluetooth
device-bluetooth-allow-linux = rejoignez le groupe bluetooth (`sudo usermod -aG bluetooth $USER`), puis rouvrez votre session
device-bluetooth-allow-macos = autorisez ce programme ou son terminal dans Réglages Système, Confidentialité et sécurité, Bluetooth
device-bluetooth-allow-windows = autorisez les applications de bureau à utiliser le Bluetooth dans Paramètres, Confidentialité et sécurité
device-bluetooth-unavailable = le Bluetooth n’est pas disponible : { $error }
device-bluetooth-start-bluez = installez BlueZ et démarrez-le (`sudo systemctl start bluetooth`)
device-bluetooth-restart = désactivez puis réactivez le Bluetooth

## Myo

device-myo-preparation = Placez le brassard sur la partie la plus large de l’avant-bras, et bougez-le pour le réveiller.
device-myo-choosing = Le brassard que vous choisissez vibre : vous saurez ainsi lequel est le vôtre.
device-myo-absent = bougez le brassard pour le réveiller, chargez-le si son voyant reste éteint, et quittez tout programme qui l’utilise, comme Myo Connect
device-myo-lacking = l’EMG brut exige le micrologiciel 1.1 ou plus récent ; si le brassard l’a déjà, retirez-le de la liste Bluetooth du système
device-myo-slow = rapprochez-vous, déconnectez les autres appareils sans fil et refaites la connexion, ou utilisez le dongle du Myo
device-myo-no-characteristic = un Myo n’a pas de caractéristique { $uuid }
device-myo-not-an-address = { $text } n’est pas l’adresse d’un brassard
    .remedy = écrivez-la comme le fait `myoarcade devices`, par exemple dongle:COM3@C4:2F:90:11:22:33
device-dongle-label = Dongle Myo
device-dongle-on-port = dongle
device-dongle-rival = Myo Connect ou un autre programme pour Myo
device-dongle-none = aucun dongle Myo n’est branché
    .remedy = branchez le dongle bleu fourni avec le Myo, ou indiquez son port, comme dans dongle:/dev/ttyACM0
device-dongle-replug = vérifiez que ce port est celui du dongle du Myo ; débranchez-le et rebranchez-le
device-dongle-unplugged = le dongle a été débranché
device-dongle-mute = le dongle ne répond pas
device-dongle-cannot-search = le dongle ne peut pas lancer la recherche (code { $code })
device-dongle-band-refused = le brassard a refusé une demande (code { $code })
device-dongle-band-mute = le brassard ne répond pas
device-dongle-band-unwilling = le brassard n’accepte pas la connexion

## gForce

device-gforce-preparation = Placez le brassard sur la partie la plus large de l’avant-bras, et appuyez sur son bouton jusqu’à ce que le voyant clignote.
device-gforce-choosing = Le brassard le plus proche est sans doute le vôtre. Fermez le poing pour voir ses capteurs s’allumer.
device-gforce-absent = appuyez sur le bouton du brassard jusqu’à ce que son voyant clignote, chargez-le, et quittez tout programme qui l’utilise
device-gforce-lacking = l’EMG brut exige un gForcePro ou Pro+ ; si c’en est un, retirez-le de la liste Bluetooth du système
device-gforce-slow = rapprochez-vous, déconnectez les autres appareils Bluetooth, ou utilisez un adaptateur Bluetooth 4.2 ou plus récent
device-gforce-mute = le brassard ne répond pas à l’ordre « { $order } »
device-gforce-refuses = le brassard refuse l’ordre « { $order } » : { $reason }
    .remedy = l’EMG brut exige un gForcePro ou Pro+ ; éteignez-le, rallumez-le, et mettez son micrologiciel à jour
device-gforce-order-mode = envoyer huit canaux à 500 Hz
device-gforce-order-stream = émettre
device-gforce-unsupported = il n’est pas pris en charge
device-gforce-wrong-parameter = un paramètre est incorrect
device-gforce-failed = il a échoué
device-gforce-timed-out = le délai est dépassé
device-gforce-no-reason = la raison est inconnue
device-gforce-other-mode = le brassard est revenu dans un autre mode
    .remedy = choisissez-le de nouveau

## MindRove

device-mindrove-preparation = Allumez le brassard, et connectez cet ordinateur à son réseau Wi-Fi.
device-mindrove-join = allumez le brassard, rejoignez son réseau Wi-Fi, et autorisez UDP dans le pare-feu
device-mindrove-silence = laissez le brassard allumé, et cet ordinateur sur son réseau Wi-Fi ; le signal revient tout seul
device-mindrove-slow = rapprochez-vous, et désactivez l’économie d’énergie du Wi-Fi de l’ordinateur
device-mindrove-not-a-port = { $text } n’est pas un port UDP
    .remedy = indiquez un nombre de 1 à 65535, ou seulement mindrove
device-mindrove-cannot-listen = impossible d’écouter sur le port UDP { $port } : { $error }
    .remedy = quittez les programmes de MindRove, et tout autre myoarcade
device-mindrove-other-band = le brassard à l’adresse { $first } n’émet plus, et les datagrammes de { $other } sont refusés
    .remedy = rallumez le premier brassard, ou refaites la connexion pour utiliser l’autre
device-mindrove-unknown-layout = des datagrammes de { $length } octets arrivent, dans un format inconnu
    .remedy = seuls les datagrammes de { $known } octets du brassard à 8 canaux sont connus ; mettez son micrologiciel à jour, ou utilisez son programme LSL
device-mindrove-nothing = rien n’arrive d’un MindRove sur le port UDP { $port }

## Serial ports. $device is what is plugged in, and $programs the programs that may hold its port.

device-port-usb = Port série USB
device-port-none-chosen = aucun port n’est choisi ({ $device })
device-port-plug-in = branchez l’appareil et choisissez son port, comme dans { $scheme }:COM3 ou { $scheme }:/dev/ttyUSB0
device-port-choose-from = choisissez-le parmi ceux-ci : { $ports }
device-port-unplugged = l’appareil sur { $port } ({ $device }) a été débranché
    .remedy = rebranchez-le ; il se reconnecte tout seul
device-port-cannot-open = impossible d’ouvrir le port { $port } ({ $device }) : { $error }
device-port-join-group = rejoignez le groupe du port (`sudo usermod -aG dialout $USER`), puis rouvrez votre session
device-port-missing-or-busy = branchez l’appareil ({ $device }), et quittez ce qui pourrait l’occuper : { $programs }
device-port-busy = un autre programme occupe le port : quittez-le ({ $programs })
device-port-missing = branchez l’appareil ({ $device }), et vérifiez le nom du port

## Cyton

device-cyton-on-port = dongle de la Cyton
device-cyton-rival = OpenBCI GUI
device-cyton-example = COM3 ou /dev/ttyUSB0
device-cyton-preparation = Branchez le dongle, puis mettez l’interrupteur de la carte sur PC.
device-cyton-choosing = Choisissez le port du dongle.
device-cyton-silence = laissez la carte allumée et près de son dongle ; le signal revient tout seul
device-cyton-slow = rapprochez le dongle avec une rallonge USB, et réglez la latence de son port sur 1 ms
device-cyton-switch-on = mettez l’interrupteur de la carte sur PC et celui du dongle sur GPIO 6, et vérifiez la batterie de la carte
device-cyton-out-of-reach = le dongle n’arrive pas à joindre la Cyton
device-cyton-mute = aucune Cyton ne répond sur { $port }
    .remedy = vérifiez que c’est le port de son dongle ; { $switch_on }
device-cyton-daisy = la Cyton porte un module Daisy, qui réduit sa fréquence de moitié, à 125 Hz
    .remedy = retirez le module Daisy
device-cyton-no-samples = la Cyton n’envoie pas d’échantillons

## Chords, and other boards

device-board-choosing = Choisissez le port de la carte. Laissez le portable sur batterie tant qu’un capteur est sur la peau.
device-board-silence = vérifiez le câble USB de la carte ; elle se reconnecte toute seule
device-chords-on-port = carte Chords
device-chords-rival = Chords, ou le moniteur série de l’IDE Arduino
device-chords-example = COM3 ou /dev/ttyACM0
device-chords-preparation = Débranchez le chargeur du portable, puis branchez une carte qui a le micrologiciel Chords.
device-chords-slow = téléversez le micrologiciel Chords propre à cette carte, et branchez-la sans concentrateur USB
device-chords-mute = le port { $port } ne répond pas
device-chords-stranger = le port { $port } répond { $answer }, ce qui n’est pas une carte connue
device-chords-upload = vérifiez le port, et téléversez le micrologiciel Chords ; pour un croquis qui écrit des nombres, utilisez la source serial (« Autre carte »)
device-chords-no-frames = la carte Chords n’envoie aucune trame entière
    .remedy = vérifiez son câble USB, et que son micrologiciel envoie les canaux habituels ; elle se reconnecte toute seule
device-serial-label = Autre carte
device-serial-on-port = carte
device-serial-rival = le moniteur série de l’IDE Arduino
device-serial-example = COM3 ou /dev/ttyACM0@9600
device-serial-preparation = Débranchez le chargeur du portable, puis branchez une carte qui écrit une ligne de nombres par échantillon.
device-serial-slow = sans cadence régulière les durées sont fausses : augmentez la vitesse dans Serial.begin et échantillonnez selon l’horloge
device-serial-not-a-speed = { $text } n’est pas une vitesse de port
    .remedy = indiquez le nombre du Serial.begin du croquis, comme dans serial:COM3@9600
device-serial-words = la carte écrit { $text }, ce qui n’est pas une ligne de nombres
    .remedy = faites écrire au croquis seulement des nombres, séparés par des virgules
device-serial-noise = ce qui arrive de { $port } n’est pas fait de lignes de nombres
    .remedy = indiquez la vitesse du Serial.begin du croquis, comme dans serial:{ $port }@9600 ; pour le micrologiciel Chords, utilisez la source chords
device-serial-no-samples = la carte sur { $port } n’écrit aucun échantillon
    .remedy = vérifiez le port, le câble et le croquis ; pour le micrologiciel Chords, utilisez la source chords
device-serial-uneven-lines = les lignes de la carte ne contiennent pas toutes les mêmes canaux
    .remedy = faites écrire au croquis tous ses canaux, jusqu’à { $most }, sur une ligne par échantillon
device-serial-wrong-rate = la carte écrit { $rate } lignes par seconde
    .remedy = changez le délai ou la vitesse du croquis pour qu’il en écrive de { $slowest } à { $fastest } ; l’EMG brut en exige 200 ou plus

## Trigno

device-trigno-example = son ordinateur, si autre
device-trigno-preparation = Lancez Trigno Control Utility, et associez-y les capteurs.
device-trigno-start-it = lancez Trigno Control Utility avec sa station de base branchée, et autorisez les ports TCP 50040 à 50043 dans le pare-feu
device-trigno-silence = vérifiez la station de base et Trigno Control Utility ; la connexion revient toute seule
device-trigno-slow = donnez le même mode à tous les capteurs dans Trigno Control Utility, et utilisez un câble plutôt que le Wi-Fi
device-trigno-closed = Trigno Control Utility a fermé la connexion
device-trigno-unreachable = impossible de joindre Trigno sur { $host }, port { $port } : { $error }
device-trigno-mute = Trigno sur { $host } ne répond pas à { $command }
    .remedy = quittez les autres programmes qui l’utilisent, et relancez l’utilitaire
device-trigno-wrong-rate = l’utilitaire envoie { $samples } échantillons d’EMG toutes les { $interval } s
    .remedy = associez un capteur dans Trigno Control Utility, et donnez-lui un mode avec EMG
device-trigno-refuses-start = Trigno Control Utility répond { $answer } à START
    .remedy = associez-y un capteur, désactivez son déclencheur de départ, et quittez les autres programmes qui l’utilisent
device-trigno-no-emg = Trigno Control Utility n’envoie pas d’EMG sur le port { $port }
    .remedy = allumez les capteurs et associez-les ; ceux d’avant l’Avanti exigent trigno:HOST{ $legacy }

## Lab Streaming Layer

device-lsl-preparation = Lancez le programme Lab Streaming Layer de l’amplificateur, et son flux apparaîtra ici.
device-lsl-silence = vérifiez l’amplificateur et son programme LSL ; la connexion revient toute seule
device-lsl-slow = vérifiez la fréquence et la taille des blocs dans le programme LSL de l’amplificateur, et utilisez un câble plutôt que le Wi-Fi
device-lsl-failed = échec de Lab Streaming Layer : { $error }
    .remedy = vérifiez le réseau, le pare-feu et lsl_api.cfg
device-lsl-listed = { $name } ({ $channels } { $channels ->
    [one] canal
   *[other] canaux
}, { $rate } Hz)
device-lsl-unusable = le flux { $name } ne convient pas (canaux : { $channels }, format { $format }, { $rate } Hz)
    .remedy = choisissez un flux de 1 à { $most } canaux numériques, de { $slowest } à { $fastest } Hz
device-lsl-several-of-type = il y a plusieurs flux LSL de type EMG ou EXG
device-lsl-several-of-name = il y a plusieurs flux LSL nommés { $name }
device-lsl-name-each = donnez à chacun son propre nom et choisissez-en un, comme dans lsl:NAME
device-lsl-none-of-type = il n’y a aucun flux LSL de type EMG ou EXG
device-lsl-none-of-name = il n’y a aucun flux LSL nommé { $name }
device-lsl-start-it = lancez le programme LSL de l’amplificateur, sur un réseau sans pare-feu entre les deux ; `myoarcade devices --lsl` liste les flux
device-lsl-start-or-choose = lancez le programme LSL de l’amplificateur, ou choisissez un flux présent : { $streams }
device-lsl-came-back-changed = le flux { $name } est revenu avec d’autres canaux ou une autre fréquence
    .remedy = remettez l’amplificateur sur { $channels } { $channels ->
        [one] canal
       *[other] canaux
    } à { $rate } Hz, ou refaites la connexion
device-lsl-stopped = le flux { $name } s’est arrêté

## Outputs

device-output-cursor = Curseur du bureau
device-output-keyboard = Touches du clavier
device-output-nxt = Robot LEGO NXT
device-output-udp = Ordres par UDP
device-output-tcp = Ordres par TCP
device-output-libemg = Jeu LibEMG
device-output-lsl = Flux LSL
device-output-sent-stop = arrêt
device-output-sent-cursor = { $speed } px/s, { $clicks } { $clicks ->
    [one] clic
   *[other] clics
}
device-output-sent-keys = { $keys }, { $taps } { $taps ->
    [one] appui
   *[other] appuis
}
device-output-sent-no-key = aucune touche
device-output-sent-lsl = { $count } { $count ->
    [one] connexion
   *[other] connexions
}
device-output-sent-wheels = gauche { $left } %, droite { $right } %
device-output-awaiting-link = attente de la liaison
device-output-awaiting-reply = attente d’une réponse
device-output-clipping = le signal sature, et ne fait rien bouger
device-output-cannot-start = impossible de démarrer la sortie : { $error }
device-output-crashed = arrêt après une erreur interne
    .remedy = recommencez, et signalez le bogue
device-output-stop-unsent = le dernier ordre d’arrêt n’a pas pu être envoyé à temps
    .remedy = arrêtez l’appareil à la main
device-output-unknown-gesture = le modèle ne connaît pas le geste { $gesture }
    .remedy = utilisez l’un de ceux-ci ({ $known }), ou entraînez le modèle sur ce geste
device-output-out-of-range = { $key } vaut { $value }
    .remedy = indiquez un nombre de { $least } à { $most }

## The desktop's cursor and keys

device-desktop-no-cursor = impossible de commander le curseur : { $why }
device-desktop-no-keyboard = impossible de commander le clavier : { $why }
device-desktop-wayland = Wayland ne le permet pas aux programmes
device-desktop-allow-macos = autorisez ce programme ou son terminal dans Réglages Système, Confidentialité et sécurité, Accessibilité
device-desktop-allow-windows = quittez les fenêtres exécutées en tant qu’administrateur, et l’écran de verrouillage
device-desktop-allow-linux = utilisez une session X11 : choisissez « Xorg » sur l’écran de connexion
device-cursor-cannot-click = le geste { $gesture } ne peut pas cliquer, car c’est le repos ou il déplace le curseur
    .remedy = choisissez un autre geste, ou "" pour ne pas cliquer
device-keys-not-a-key = { $name } n’est pas une touche
    .remedy = indiquez une lettre de a à z, un chiffre, ou l’une de celles-ci : { $known }
device-keys-cannot-press = le geste { $gesture } ne peut pas appuyer sur { $key }, car c’est le repos ou il a déjà une autre touche
    .remedy = donnez à chaque mouvement une seule touche, à maintenir (hold) ou à taper (tap)
device-keys-none = aucun geste du modèle n’appuie sur une touche
    .remedy = donnez une touche à l’un d’eux, comme dans hold = {"{"} fist = "space" {"}"}

## Robots and other programs

device-nxt-on-port = robot
device-nxt-rival = tout autre programme pour NXT
device-nxt-no-port = le robot n’a pas de port
    .remedy = indiquez son port série, comme /dev/rfcomm0 ou COM5
device-nxt-same-motor = les deux roues ont le même moteur
    .remedy = choisissez-en deux parmi A, B et C
device-nxt-unreachable = impossible de joindre le robot sur { $port } : { $error }
    .remedy = allumez le robot et rapprochez-le ; s’il bouge encore, éteignez-le à la main
device-socket-unread = { $peer } ne lit pas ce qui lui est envoyé
    .remedy = relancez le programme destinataire
device-socket-cannot-send = impossible d’envoyer à { $peer } : { $error }
    .remedy = lancez le programme destinataire, et vérifiez l’hôte et le port
device-commands-no-stop = il n’y a pas d’ordre d’arrêt
    .remedy = indiquez dans `stop` le texte qui arrête le robot
device-commands-none = il n’y a aucun ordre
    .remedy = donnez-en un à un geste, comme fist = "grip {"{"}speed{"}"}"
device-commands-no-replies = en UDP, il n’y a pas de réponse à attendre
    .remedy = utilisez kind = "tcp", ou retirez wait_for_reply
device-commands-unknown-gap = { $gap } ne peut pas être rempli
    .remedy = utilisez {"{"}speed{"}"} ou {"{"}time{"}"}
device-libemg-no-rest = il manque « rest » parmi les classes
    .remedy = placez-la là où le jeu attend l’absence de mouvement : elle est envoyée pour arrêter
device-lsl-bad-prefix = le préfixe des flux est vide ou n’est pas du texte simple
    .remedy = indiquez-en un, comme « myoarcade »

## Channels and filters

signal-channels-named = { $is_one ->
    [yes] canal
   *[no] canaux
} { $numbers }
signal-channels-counted = { $count } { $count ->
    [one] canal
   *[other] canaux
}
signal-no-such-channel = il n’y a pas de canal { $item }
signal-choose-by-number = choisissez de 1 à { $count }
signal-choose-by-number-or-name = choisissez de 1 à { $count }, ou par nom : { $names }
signal-channel-twice = le canal { $number } est choisi deux fois
    .remedy = indiquez chacun une seule fois
signal-not-a-channel-list = { $text } n’est pas une liste de canaux
    .remedy = indiquez des numéros à partir de 1 ou des noms, comme 1,2 ou 2-9 ou EMG1,EMG3
signal-cause-and-remedy = { $cause } ; { $remedy }
signal-content-signal = signal
signal-content-counter = compteur ou horloge
signal-content-trigger = déclencheur
signal-content-constant = constante
signal-waveform-raw = EMG brut
signal-waveform-envelope = enveloppe
signal-filter-both = passe-bande { $low }-{ $high } Hz, coupe-bande { $notch } Hz
signal-filter-band-pass = passe-bande { $low }-{ $high } Hz
signal-filter-notch = coupe-bande { $notch } Hz
signal-filter-none = aucun filtre
signal-filter-unusable = impossible de filtrer ainsi un signal à { $rate } Hz : { $filter }
    .remedy = indiquez des fréquences supérieures à 0, la borne basse en premier et sous { $nyquist } Hz

## Decoders. $names are those of --decoder.

stored-decoder-default = Standard
stored-decoder-direct = Direct
decode-named = le décodeur « { $names ->
    [default] Standard
    [direct] Direct
   *[other] { $names }
} »
decode-either-name = { $first } ou { $second }
decode-took-envelope = Le décodeur « Standard » a pris le signal pour une enveloppe ; --waveform raw l’en empêche.
decode-svm-thinned = Les données de la SVM ont été réduites uniformément à { $used } fenêtres sur { $offered }, pour limiter la durée de son entraînement.
decode-other-channels = il y a { $channels } { $channels ->
    [one] canal
   *[other] canaux
} d’EMG, mais le modèle a été entraîné sur { $trained }
decode-other-rate = la fréquence est de { $rate } Hz, mais le modèle a été entraîné à { $trained } Hz
decode-check-model = vérifiez que le modèle correspond à cet enregistrement ou à cet appareil, ou entraînez-le de nouveau dessus

## Training

decode-cancelled = l’entraînement a été annulé
    .remedy = relancez-le quand vous le souhaitez
decode-nothing-to-train-on = il n’y a aucune donnée pour l’entraînement
    .remedy = faites d’abord une calibration
decode-unusable-model = l’entraînement n’a pas donné de modèle utilisable
    .remedy = cherchez des artéfacts dans le signal, puis refaites la calibration
decode-unlike-recordings = { $name } a { $channels } { $channels ->
    [one] canal
   *[other] canaux
} à { $rate } Hz, mais { $first_name } en a { $first_channels } à { $first_rate } Hz
    .remedy = entraînez sur des enregistrements d’un même appareil
decode-no-labels = { $name } n’a pas d’étiquettes de gestes
    .remedy = nommez le geste de chaque ligne dans une colonne `gesture`, ou indiquez où sont les classes avec --label ou --names
decode-impossible-step = les décisions ne peuvent pas être espacées de { $step } ms
    .remedy = choisissez un pas de 1 à { $longest } ms
decode-cannot-leave-out = le canal { $number } sur { $channels } ne peut pas être écarté
    .remedy = choisissez un canal qui existe, et gardez-en au moins un
decode-gesture-count = l’entraînement exige de 2 à { $most } gestes, mais il y en a { $count }
    .remedy = vérifiez la colonne `gesture` : elle doit nommer le repos (rest) et chaque mouvement
decode-held-too-briefly = le geste « { $gesture } » n’est jamais tenu pendant une fenêtre entière de { $window } ms
    .remedy = tenez chaque geste au moins une seconde, et vérifiez la fréquence
decode-flat-signal = le signal est plat sur tous les canaux
    .remedy = vérifiez que les électrodes touchent la peau
decode-cannot-synthesise = impossible de former « { $pair } » à partir de gestes simples
    .remedy = indiquez deux gestes calibrés, reliés par un signe plus
decode-lda-no-variance = les caractéristiques des gestes ne varient pas
    .remedy = vérifiez les électrodes, puis refaites la calibration
decode-cnn-too-large = des fenêtres de { $channels } canaux sur { $samples } échantillons sont trop grandes pour le CNN
    .remedy = réduisez la fréquence ou le nombre de canaux, ou choisissez un autre décodeur
decode-cnn-diverged = l’entraînement du CNN a divergé
    .remedy = cherchez des artéfacts dans le signal, ou essayez une autre graine

## Threshold control

decode-direct-no-such-channel = le geste « { $gesture } » est réglé sur le canal { $number }, mais il n’y en a que { $channels }
    .remedy = choisissez un canal qui existe, ou laissez le choix automatique
decode-direct-ignored-and-chosen = on ne peut pas à la fois ignorer et choisir des canaux
    .remedy = choisissez le canal de chaque muscle, et n’en ignorez aucun
decode-direct-no-rest = le décodeur « Direct » mesure chaque muscle par rapport au repos, mais aucun geste ne s’appelle rest
    .remedy = enregistrez aussi du repos, et étiquetez-le `rest`
decode-direct-not-recorded = « { $gesture } » ne fait pas partie des mouvements enregistrés
    .remedy = choisissez parmi ceux-ci : { $recorded }
decode-direct-movement-count = le décodeur « Direct » suit un ou deux mouvements, mais l’enregistrement en compte { $count }
    .remedy = enregistrez-en un ou deux en plus du repos, ou nommez chacun avec --muscle
