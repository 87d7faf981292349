### Armbands, boards and outputs, and what can be wrong with them.
### Written by a language model, and not reviewed by a speaker.

## Sources, whose names and kinds logs hold in English

stored-source-simulated-arm = brazo simulado
stored-source-serial-board = Placa serie
device-name-at = { $device } ({ $place })
device-name-replay = reproducción de { $file }
device-name-recorded-arm = brazo grabado ({ $file })
stored-device-simulated-arm = un brazo simulado
stored-device-recorded-arm = un brazo simulado a partir de una grabación
stored-device-replay = una grabación reproducida
stored-device-myo = un brazalete Myo (Thalmic Labs)
stored-device-gforce = un brazalete gForcePro+ (OYMotion)
stored-device-mindrove = un brazalete MindRove
stored-device-cyton = una placa OpenBCI Cyton
stored-device-chords = sensores en una placa con el firmware Chords (Upside Down Labs)
stored-device-serial = sensores en una placa que enviaba sus muestras por un puerto serie
stored-device-trigno = sensores Delsys Trigno
stored-device-lsl = un flujo de Lab Streaming Layer

## Any source

device-not-a-source = { $text } no es una fuente
    .remedy = use { $syntax }
device-source-syntax = { $live }, replay:FILE o sim
device-cannot-start = no se puede empezar a leer el dispositivo: { $error }
device-close-programs = cierre otros programas y vuelva a intentarlo
device-driver-stopped = el controlador del dispositivo se ha detenido
    .remedy = vuelva a elegir el dispositivo y, por favor, informe de este fallo
device-came-back-changed = { $name } ha vuelto con { $channels } { $channels ->
    [one] canal
   *[other] canales
} a { $rate } Hz
    .remedy = vuelva a ajustar el dispositivo a { $first_channels } { $first_channels ->
        [one] canal
       *[other] canales
    } y { $first_rate } Hz, o conéctelo de nuevo
device-recording-silence = espere a que termine el hueco de la grabación
device-recording-slow = la grabación tiene huecos
device-rate-too-low = solo llegan { $measured } de { $nominal } muestras por segundo
    .remedy = { $remedy }
device-rate-too-high = llegan { $measured } muestras por segundo, pero la fuente declara { $nominal }
    .remedy = corrija la frecuencia en el programa o firmware que las envía, porque los filtros y los tiempos dependen de ella

## Armbands on Bluetooth

device-band-silence = mantenga el brazalete puesto y cerca del ordenador; la señal vuelve sola
device-band-link-lost = mantenga el brazalete cargado y cerca del ordenador; se reconecta solo
device-band-link-dropped = se ha cortado la conexión con el brazalete
device-band-no-emg = el brazalete está conectado, pero no envía EMG
device-band-several = hay { $count } brazaletes al alcance
    .remedy = elija el suyo en la lista de dispositivos
device-band-out-of-reach = el brazalete { $id } no está al alcance
device-band-none = no hay ningún brazalete al alcance
device-band-lacks-characteristic = al brazalete le falta la característica { $uuid }
device-bluetooth-failed = ha fallado la conexión Bluetooth con el brazalete: { $error }
device-bluetooth-off = el Bluetooth está desactivado
    .remedy = actívelo en los ajustes del sistema
device-bluetooth-no-adapter = este ordenador no tiene adaptador Bluetooth
device-bluetooth-plug-in-adapter = conecte un adaptador Bluetooth 4.0
device-bluetooth-or-dongle = { $remedy }, o use el receptor USB del propio Myo (--source dongle)
device-bluetooth-denied = esta cuenta no tiene permiso para usar el Bluetooth
device-bluetooth-allow-linux = únase al grupo bluetooth (`sudo usermod -aG bluetooth $USER`) y vuelva a iniciar sesión
device-bluetooth-allow-macos = autorice este programa o su terminal en Ajustes del Sistema, Privacidad y seguridad, Bluetooth
device-bluetooth-allow-windows = permita que las aplicaciones de escritorio usen el Bluetooth en Configuración, Privacidad y seguridad
device-bluetooth-unavailable = el Bluetooth no está disponible: { $error }
device-bluetooth-start-bluez = instale BlueZ e inícielo (`sudo systemctl start bluetooth`)
device-bluetooth-restart = desactive el Bluetooth y vuelva a activarlo

## Myo

device-myo-preparation = Póngase el brazalete en la parte más gruesa del antebrazo y muévalo para activarlo.
device-myo-choosing = Al elegir un brazalete, este vibra: así sabrá cuál es el suyo.
device-myo-absent = mueva el brazalete para activarlo, cárguelo si su luz sigue apagada y cierre cualquier programa que lo use, como Myo Connect
device-myo-lacking = el EMG en bruto requiere el firmware 1.1 o posterior; si ya lo tiene, quite el brazalete de la lista Bluetooth del sistema
device-myo-slow = acérquese, desconecte otros dispositivos inalámbricos y vuelva a conectar, o use el receptor del propio Myo
device-myo-no-characteristic = un Myo no tiene la característica { $uuid }
device-myo-not-an-address = { $text } no es la dirección de un brazalete
    .remedy = escríbala como lo hace `myoarcade devices`, por ejemplo dongle:COM3@C4:2F:90:11:22:33
device-dongle-label = Receptor Myo
device-dongle-on-port = receptor
device-dongle-rival = Myo Connect u otro programa para Myo
device-dongle-none = no hay ningún receptor Myo conectado
    .remedy = conecte el receptor azul de la caja del Myo, o indique su puerto, como en dongle:/dev/ttyACM0
device-dongle-replug = compruebe que este puerto es el del receptor del Myo; desconéctelo y vuelva a conectarlo
device-dongle-unplugged = se ha desconectado el receptor
device-dongle-mute = el receptor no responde
device-dongle-cannot-search = el receptor no puede buscar (código { $code })
device-dongle-band-refused = el brazalete ha rechazado una petición (código { $code })
device-dongle-band-mute = el brazalete no responde
device-dongle-band-unwilling = el brazalete no acepta la conexión

## gForce

device-gforce-preparation = Póngase el brazalete en la parte más gruesa del antebrazo y pulse su botón hasta que la luz parpadee.
device-gforce-choosing = Lo más probable es que el brazalete más cercano sea el suyo. Cierre el puño y verá iluminarse sus sensores.
device-gforce-absent = pulse el botón del brazalete hasta que su luz parpadee, cárguelo y cierre cualquier programa que lo use
device-gforce-lacking = el EMG en bruto requiere un gForcePro o Pro+; si lo es, quítelo de la lista Bluetooth del sistema
device-gforce-slow = acérquese, desconecte otros dispositivos Bluetooth o use un adaptador de Bluetooth 4.2 o posterior
device-gforce-mute = el brazalete no responde a la orden «{ $order }»
device-gforce-refuses = el brazalete rechaza la orden «{ $order }»: { $reason }
    .remedy = el EMG en bruto requiere un gForcePro o Pro+; apáguelo, enciéndalo y actualice su firmware
device-gforce-order-mode = enviar ocho canales a 500 Hz
device-gforce-order-stream = transmitir
device-gforce-unsupported = no se admite
device-gforce-wrong-parameter = un parámetro es incorrecto
device-gforce-failed = ha fallado
device-gforce-timed-out = se ha agotado el tiempo
device-gforce-no-reason = el motivo es desconocido
device-gforce-other-mode = el brazalete ha vuelto en otro modo
    .remedy = vuelva a elegirlo

## MindRove

device-mindrove-preparation = Encienda el brazalete y conecte este ordenador a la red wifi del brazalete.
device-mindrove-join = encienda el brazalete, conéctese a su red wifi y permita UDP en el cortafuegos
device-mindrove-silence = mantenga el brazalete encendido y este ordenador en su red wifi; la señal vuelve sola
device-mindrove-slow = acérquese y desactive el ahorro de energía del wifi del ordenador
device-mindrove-not-a-port = { $text } no es un puerto UDP
    .remedy = indique un número de 1 a 65535, o solo mindrove
device-mindrove-cannot-listen = no se puede escuchar en el puerto UDP { $port }: { $error }
    .remedy = cierre los programas de MindRove y cualquier otro myoarcade
device-mindrove-other-band = el brazalete de { $first } no envía nada, y los datagramas de { $other } no se aceptan
    .remedy = vuelva a encender el primer brazalete, o conecte de nuevo para usar el otro
device-mindrove-unknown-layout = llegan datagramas de { $length } bytes con un formato desconocido
    .remedy = solo se conocen los datagramas de { $known } bytes del brazalete de 8 canales; actualice su firmware o use su programa LSL
device-mindrove-nothing = no llega nada de un MindRove al puerto UDP { $port }

## Serial ports. $device is what is plugged in, and $programs the programs that may hold its port.

device-port-usb = Puerto serie USB
device-port-none-chosen = no se ha elegido ningún puerto ({ $device })
device-port-plug-in = conecte el dispositivo y elija su puerto, como en { $scheme }:COM3 o { $scheme }:/dev/ttyUSB0
device-port-choose-from = elíjalo entre estos: { $ports }
device-port-unplugged = se ha desconectado el dispositivo de { $port } ({ $device })
    .remedy = vuelva a enchufarlo; se reconecta solo
device-port-cannot-open = no se puede abrir el puerto { $port } ({ $device }): { $error }
device-port-join-group = únase al grupo del puerto (`sudo usermod -aG dialout $USER`) y vuelva a iniciar sesión
device-port-missing-or-busy = conecte el dispositivo ({ $device }) y cierre lo que pueda estar usándolo: { $programs }
device-port-busy = otro programa ocupa el puerto: ciérrelo ({ $programs })
device-port-missing = conecte el dispositivo ({ $device }) y compruebe el nombre del puerto

## Cyton

device-cyton-on-port = receptor de la Cyton
device-cyton-rival = OpenBCI GUI
device-cyton-example = COM3 o /dev/ttyUSB0
device-cyton-preparation = Conecte el receptor y ponga el interruptor de la placa en PC.
device-cyton-choosing = Elija el puerto del receptor.
device-cyton-silence = mantenga la placa encendida y cerca de su receptor; la señal vuelve sola
device-cyton-slow = acerque el receptor con un alargador USB y ajuste el temporizador de latencia de su puerto a 1 ms
device-cyton-switch-on = ponga el interruptor de la placa en PC y el del receptor en GPIO 6, y compruebe la batería de la placa
device-cyton-out-of-reach = el receptor no logra comunicarse con la Cyton
device-cyton-mute = ninguna Cyton responde en { $port }
    .remedy = compruebe que este es el puerto de su receptor; { $switch_on }
device-cyton-daisy = la Cyton lleva un módulo Daisy, que reduce su frecuencia a la mitad, 125 Hz
    .remedy = retire el módulo Daisy
device-cyton-no-samples = la Cyton no envía muestras

## Chords, and other boards

device-board-choosing = Elija el puerto de la placa. Use el portátil solo con batería mientras haya un sensor sobre la piel.
device-board-silence = compruebe el cable USB de la placa; se reconecta sola
device-chords-on-port = placa Chords
device-chords-rival = Chords, o el monitor serie del IDE de Arduino
device-chords-example = COM3 o /dev/ttyACM0
device-chords-preparation = Desenchufe el cargador del portátil y, después, conecte una placa con el firmware Chords.
device-chords-slow = cargue el firmware Chords propio de esta placa y conéctela sin concentrador USB
device-chords-mute = el puerto { $port } no responde
device-chords-stranger = el puerto { $port } responde { $answer }, que no es una placa conocida
device-chords-upload = compruebe el puerto y cargue el firmware Chords; para un sketch que imprime números, use la fuente serial («Otra placa»)
device-chords-no-frames = la placa Chords no envía tramas completas
    .remedy = compruebe su cable USB y que su firmware envía los canales habituales; se reconecta sola
device-serial-label = Otra placa
device-serial-on-port = placa
device-serial-rival = el monitor serie del IDE de Arduino
device-serial-example = COM3 o /dev/ttyACM0@9600
device-serial-preparation = Desenchufe el cargador del portátil y, después, conecte una placa que imprima una línea de números por muestra.
device-serial-slow = sin un ritmo constante los tiempos son erróneos, así que aumente la velocidad en Serial.begin y tome las muestras según el reloj
device-serial-not-a-speed = { $text } no es una velocidad de puerto
    .remedy = indique el número del Serial.begin del sketch, como en serial:COM3@9600
device-serial-words = la placa imprime { $text }, que no es una línea de números
    .remedy = haga que el sketch imprima solo números, separados por comas
device-serial-noise = lo que llega de { $port } no son líneas de números
    .remedy = indique la velocidad del Serial.begin del sketch, como en serial:{ $port }@9600; para el firmware Chords, use la fuente chords
device-serial-no-samples = la placa de { $port } no imprime muestras
    .remedy = compruebe el puerto, el cable y el sketch; para el firmware Chords, use la fuente chords
device-serial-uneven-lines = las líneas de la placa no contienen todas los mismos canales
    .remedy = haga que el sketch imprima todos sus canales, hasta { $most }, en una línea por muestra
device-serial-wrong-rate = la placa imprime { $rate } líneas por segundo
    .remedy = cambie la espera o la velocidad del sketch para que imprima de { $slowest } a { $fastest }; el EMG en bruto necesita 200 o más

## Trigno

device-trigno-example = su ordenador, si no es este
device-trigno-preparation = Inicie Trigno Control Utility y empareje allí los sensores.
device-trigno-start-it = inicie Trigno Control Utility con su estación base conectada y permita los puertos TCP 50040 a 50043 en el cortafuegos
device-trigno-silence = compruebe la estación base y Trigno Control Utility; la conexión vuelve sola
device-trigno-slow = ponga todos los sensores en el mismo modo en Trigno Control Utility y use un cable en lugar de wifi
device-trigno-closed = Trigno Control Utility ha cerrado la conexión
device-trigno-unreachable = no se puede contactar con Trigno en { $host }, puerto { $port }: { $error }
device-trigno-mute = Trigno en { $host } no responde a { $command }
    .remedy = cierre otros programas que lo usen y reinicie la utilidad
device-trigno-wrong-rate = la utilidad envía { $samples } muestras de EMG cada { $interval } s
    .remedy = empareje un sensor en Trigno Control Utility y póngalo en un modo con EMG
device-trigno-refuses-start = Trigno Control Utility responde { $answer } a START
    .remedy = empareje allí un sensor, desactive su disparador de inicio y cierre otros programas que la usen
device-trigno-no-emg = Trigno Control Utility no envía EMG por el puerto { $port }
    .remedy = encienda los sensores y emparéjelos; los anteriores a Avanti necesitan trigno:HOST{ $legacy }

## Lab Streaming Layer

device-lsl-preparation = Inicie el programa de Lab Streaming Layer del amplificador y su flujo aparecerá aquí.
device-lsl-silence = compruebe el amplificador y su programa LSL; se reconecta solo
device-lsl-slow = compruebe la frecuencia y el tamaño de bloque en el programa LSL del amplificador, y use un cable en lugar de wifi
device-lsl-failed = Lab Streaming Layer ha fallado: { $error }
    .remedy = compruebe la red, el cortafuegos y lsl_api.cfg
device-lsl-listed = { $name } ({ $channels } { $channels ->
    [one] canal
   *[other] canales
}, { $rate } Hz)
device-lsl-unusable = el flujo { $name } no sirve (canales: { $channels }, formato { $format }, { $rate } Hz)
    .remedy = elija un flujo de 1 a { $most } canales numéricos, de { $slowest } a { $fastest } Hz
device-lsl-several-of-type = hay varios flujos LSL de tipo EMG o EXG
device-lsl-several-of-name = hay varios flujos LSL llamados { $name }
device-lsl-name-each = dé a cada uno su propio nombre y elija uno, como en lsl:NAME
device-lsl-none-of-type = no hay ningún flujo LSL de tipo EMG o EXG
device-lsl-none-of-name = no hay ningún flujo LSL llamado { $name }
device-lsl-start-it = inicie el programa LSL del amplificador, en una red sin cortafuegos de por medio; `myoarcade devices --lsl` muestra los flujos
device-lsl-start-or-choose = inicie el programa LSL del amplificador, o elija uno de los flujos que hay: { $streams }
device-lsl-came-back-changed = el flujo { $name } ha vuelto con otros canales u otra frecuencia
    .remedy = vuelva a ajustar el amplificador a { $channels } { $channels ->
        [one] canal
       *[other] canales
    } y { $rate } Hz, o conecte de nuevo
device-lsl-stopped = el flujo { $name } se ha detenido

## Outputs

device-output-cursor = Cursor
device-output-keyboard = Teclas
device-output-nxt = Robot LEGO NXT
device-output-udp = Órdenes por UDP
device-output-tcp = Órdenes por TCP
device-output-libemg = Juego de LibEMG
device-output-lsl = Flujos LSL
device-output-sent-stop = parada
device-output-sent-cursor = { $speed } px/s, { $clicks } { $clicks ->
    [one] clic
   *[other] clics
}
device-output-sent-keys = { $keys }, { $taps } { $taps ->
    [one] toque
   *[other] toques
}
device-output-sent-no-key = ninguna tecla
device-output-sent-lsl = { $count } { $count ->
    [one] conexión
   *[other] conexiones
}
device-output-sent-wheels = izq. { $left } %, der. { $right } %
device-output-awaiting-link = esperando la conexión
device-output-awaiting-reply = esperando respuesta
device-output-clipping = la señal está saturada y no mueve nada
device-output-cannot-start = no se puede iniciar la salida: { $error }
device-output-crashed = se ha detenido tras un error interno
    .remedy = vuelva a empezar e informe del fallo
device-output-stop-unsent = la última orden de parada no se ha podido enviar a tiempo
    .remedy = detenga el aparato a mano
device-output-unknown-gesture = el modelo no conoce el gesto { $gesture }
    .remedy = use uno de estos ({ $known }) o entrene el modelo con él
device-output-out-of-range = { $key } vale { $value }
    .remedy = indique un número de { $least } a { $most }

## The desktop's cursor and keys

device-desktop-no-cursor = no se puede controlar el cursor: { $why }
device-desktop-no-keyboard = no se puede controlar el teclado: { $why }
device-desktop-wayland = Wayland no se lo permite a los programas
device-desktop-allow-macos = autorice este programa o su terminal en Ajustes del Sistema, Privacidad y seguridad, Accesibilidad
device-desktop-allow-windows = salga de las ventanas que se ejecutan como administrador y de la pantalla de bloqueo
device-desktop-allow-linux = use una sesión X11: elija «Xorg» en la pantalla de inicio de sesión
device-cursor-cannot-click = el gesto { $gesture } no puede hacer clic, porque es el reposo o mueve el cursor
    .remedy = elija otro gesto, o "" para no hacer clic
device-keys-not-a-key = { $name } no es una tecla
    .remedy = indique una letra de la a a la z, un dígito o una de estas: { $known }
device-keys-cannot-press = el gesto { $gesture } no puede pulsar { $key }, porque es el reposo o ya tiene otra tecla
    .remedy = asigne a cada movimiento una sola tecla, para mantener (hold) o para tocar (tap)
device-keys-none = ningún gesto del modelo pulsa una tecla
    .remedy = asigne una tecla a alguno, como en hold = {"{"} fist = "space" {"}"}

## Robots and other programs

device-nxt-on-port = robot
device-nxt-rival = cualquier otro programa para NXT
device-nxt-no-port = el robot no tiene puerto
    .remedy = indique su puerto serie, como /dev/rfcomm0 o COM5
device-nxt-same-motor = las dos ruedas tienen el mismo motor
    .remedy = elija dos entre A, B y C
device-nxt-unreachable = no se puede contactar con el robot en { $port }: { $error }
    .remedy = encienda el robot y acérquelo; si sigue moviéndose, apáguelo a mano
device-socket-unread = { $peer } no lee lo que se le envía
    .remedy = reinicie el programa receptor
device-socket-cannot-send = no se puede enviar a { $peer }: { $error }
    .remedy = inicie el programa receptor y compruebe el equipo y el puerto
device-commands-no-stop = no hay orden de parada
    .remedy = indique en `stop` el texto que detiene el robot
device-commands-none = no hay órdenes
    .remedy = asigne una a un gesto, como fist = "grip {"{"}speed{"}"}"
device-commands-no-replies = en UDP no hay respuestas que esperar
    .remedy = use kind = "tcp" o quite wait_for_reply
device-commands-unknown-gap = { $gap } no se puede rellenar
    .remedy = use {"{"}speed{"}"} o {"{"}time{"}"}
device-libemg-no-rest = entre las clases falta «rest»
    .remedy = póngala donde el juego espera que no haya movimiento: se envía para parar
device-lsl-bad-prefix = el prefijo de los flujos está vacío o no es texto simple
    .remedy = indique uno, como «myoarcade»

## Channels and filters

signal-channels-named = { $is_one ->
    [yes] canal
   *[no] canales
} { $numbers }
signal-channels-counted = { $count } { $count ->
    [one] canal
   *[other] canales
}
signal-no-such-channel = no existe el canal { $item }
signal-choose-by-number = elija de 1 a { $count }
signal-choose-by-number-or-name = elija de 1 a { $count }, o por nombre: { $names }
signal-channel-twice = el canal { $number } se ha elegido dos veces
    .remedy = indique cada uno una sola vez
signal-not-a-channel-list = { $text } no es una lista de canales
    .remedy = indique números a partir de 1 o nombres, como en 1,2 o 2-9 o EMG1,EMG3
signal-cause-and-remedy = { $cause }; { $remedy }
signal-content-signal = señal
signal-content-counter = contador o reloj
signal-content-trigger = disparador
signal-content-constant = constante
signal-waveform-raw = EMG en bruto
signal-waveform-envelope = envolvente
signal-filter-both = paso banda { $low }-{ $high } Hz, rechazo { $notch } Hz
signal-filter-band-pass = paso banda { $low }-{ $high } Hz
signal-filter-notch = rechazo { $notch } Hz
signal-filter-none = sin filtro
signal-filter-unusable = no se puede filtrar así una señal de { $rate } Hz: { $filter }
    .remedy = indique frecuencias mayores que 0, con el límite inferior primero y por debajo de { $nyquist } Hz

## Decoders. $names are those of --decoder.

stored-decoder-default = Estándar
stored-decoder-direct = Directo
decode-named = el decodificador «{ $names ->
    [default] Estándar
    [direct] Directo
   *[other] { $names }
}»
decode-either-name = { $first } o { $second }
decode-took-envelope = El decodificador «Estándar» ha tomado la señal por una envolvente; --waveform raw lo impide.
decode-svm-thinned = Los datos de la SVM se han reducido de manera uniforme a { $used } de { $offered } ventanas, para limitar su tiempo de entrenamiento.
decode-other-channels = hay { $channels } { $channels ->
    [one] canal
   *[other] canales
} de EMG, pero el modelo se entrenó con { $trained }
decode-other-rate = la frecuencia es de { $rate } Hz, pero el modelo se entrenó a { $trained } Hz
decode-check-model = compruebe que el modelo corresponde a esta grabación o dispositivo, o vuelva a entrenarlo con esta señal

## Training

decode-cancelled = se ha cancelado el entrenamiento
    .remedy = vuelva a iniciarlo cuando quiera
decode-nothing-to-train-on = no hay datos con los que entrenar
    .remedy = calibre primero
decode-unusable-model = el entrenamiento no ha dado un modelo utilizable
    .remedy = busque artefactos en la señal y vuelva a calibrar
decode-unlike-recordings = { $name } tiene { $channels } { $channels ->
    [one] canal
   *[other] canales
} a { $rate } Hz, pero { $first_name } tiene { $first_channels } a { $first_rate } Hz
    .remedy = entrene con grabaciones de un mismo dispositivo
decode-no-labels = { $name } no tiene etiquetas de gestos
    .remedy = indique el gesto de cada fila en una columna `gesture`, o diga dónde están las clases con --label o --names
decode-impossible-step = no puede haber { $step } ms entre decisiones
    .remedy = elija un paso de 1 a { $longest } ms
decode-cannot-leave-out = no se puede excluir el canal { $number } de { $channels }
    .remedy = elija un canal que exista y conserve al menos uno
decode-gesture-count = el entrenamiento necesita de 2 a { $most } gestos, pero hay { $count }
    .remedy = revise la columna `gesture`: debe nombrar el reposo (rest) y cada movimiento
decode-held-too-briefly = el gesto «{ $gesture }» nunca se mantiene una ventana entera de { $window } ms
    .remedy = mantenga cada gesto un segundo o más, y compruebe la frecuencia
decode-flat-signal = la señal es plana en todos los canales
    .remedy = compruebe que los electrodos tocan la piel
decode-cannot-synthesise = no se puede formar «{ $pair }» a partir de gestos simples
    .remedy = indique dos gestos calibrados, unidos por un signo más
decode-lda-no-variance = las características de los gestos no varían
    .remedy = compruebe los electrodos y vuelva a calibrar
decode-cnn-too-large = las ventanas de { $channels } canales por { $samples } muestras son demasiado grandes para la CNN
    .remedy = reduzca la frecuencia o el número de canales, o elija otro decodificador
decode-cnn-diverged = el entrenamiento de la CNN ha divergido
    .remedy = busque artefactos en la señal o pruebe otra semilla

## Threshold control

decode-direct-no-such-channel = el gesto «{ $gesture }» tiene asignado el canal { $number }, pero solo hay { $channels }
    .remedy = elija un canal que exista o deje la elección automática
decode-direct-ignored-and-chosen = no se puede ignorar y elegir canales a la vez
    .remedy = elija el canal de cada músculo y no ignore ninguno
decode-direct-no-rest = el decodificador «Directo» mide cada músculo respecto al reposo, pero ningún gesto se llama rest
    .remedy = grabe también algo de reposo y etiquételo como `rest`
decode-direct-not-recorded = «{ $gesture }» no está entre los movimientos grabados
    .remedy = elija entre estos: { $recorded }
decode-direct-movement-count = el decodificador «Directo» sigue uno o dos movimientos, pero se han grabado { $count }
    .remedy = grabe uno o dos además del reposo, o indique cada uno con --muscle
