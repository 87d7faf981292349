### Opening a recording, and what can be wrong with one.
### Written by a language model, and not reviewed by a speaker.

## The screen "Open a recording"

opening-title = Abrir una grabación
opening-title-read = Grabación de { $channels } a { $rate } Hz
opening-title-refused = Grabación sin leer
opening-test-decoders = Probar decodificadores
opening-choose-file = Elegir archivo…
opening-choose-folder = Carpeta…
opening-path-example = o escriba una ruta y pulse Intro
opening-reading = Leyendo…
opening-choose = Elija una grabación o arrástrela a esta ventana
opening-formats = Puede ser una tabla de números, una exportación de Delsys, Noraxon, Vicon, OpenBCI u OpenSignals, un archivo EDF, BDF, XDF, MAT o NumPy, o una carpeta con ellos. El archivo nunca se modifica.
opening-headline = { $channels }, { $rate } Hz, { $duration }
opening-raw = { $format }, EMG sin procesar.
opening-envelope = { $format }, envolvente.
opening-no-gestures = No hay gestos etiquetados.
opening-gestures = Gestos: { $gestures }.
opening-many-gestures = { $count } gestos.
opening-column = Columna { $number }
opening-role-emg = EMG
opening-role-time = Tiempo
opening-role-label = Etiqueta
opening-role-unused = Sin uso
opening-names = La clase en el nombre de cada archivo
opening-names-example = p. ej., S1_{ "{class}" }_{ "{repetition}" }.csv
opening-samples-in-a-row = { $count ->
    [one] muestra
   *[other] muestras
} por fila
opening-in-a-command = En un comando: { $arguments }
opening-undo = Deshacer las correcciones
opening-variable = La variable o el flujo
opening-find-emg = Buscar el EMG
opening-time-unit = Unidad de tiempo
opening-find-unit = Detectar
opening-microseconds = µs
opening-nanoseconds = ns
opening-rate = Muestras por segundo
opening-rate-example = en Hz, si el archivo no lo indica
opening-classes = Qué significa cada número de clase
opening-class-is = { $number } es
opening-not-named = Sin nombre
opening-unlabelled = Sin etiqueta
opening-offer-channels = Tomar { $columns } como EMG
opening-offer-no-time = Ignorar los tiempos
opening-offer-time = Tiempo de { $column }
opening-offer-time-in-unit = Tiempo de { $column }, en { $unit }
opening-offer-no-labels = Sin etiquetas
opening-offer-labels = Etiquetas de { $column }
opening-offer-samples = { $count } muestras por fila
opening-offer-names = Clases según los nombres

## Formats

stored-format-table = tabla
stored-format-session-log = registro de sesión
stored-format-biopac = texto de BIOPAC AcqKnowledge
stored-format-trigno = texto de Delsys Trigno Discover
stored-format-emgworks = texto de Delsys EMGworks
stored-format-openbci = texto de OpenBCI GUI
stored-format-opensignals = texto de OpenSignals
stored-format-vicon = texto de Vicon Nexus

## The readers. An option with a value after one plain space becomes a button, so both stay as they are.

## Places and lists

reader-column = la columna { $number }
reader-named-column = la columna { $number } ({ $name })
reader-clauses = { $first }; { $second }
reader-list-of-decimals = { $others }; { $last }
reader-and-more = y más
reader-and-count-more = y { $count } más
reader-numbers-and-more = { $numbers } y { $count } más
reader-so-too = { $warning } (igual en { $count } más)

## What a column does, which fills $does. The subject is always one column

reader-column-does = { $column } { $does }
reader-each-column-does = cada una de las columnas { $columns } { $does }
reader-it-is-empty = está vacía, o casi
reader-it-holds-events = contiene eventos
reader-it-holds-text = contiene texto
reader-it-holds-names = contiene nombres que duran
reader-it-never-changes = nunca cambia
reader-it-rises = crece como un tiempo o un número de fila
reader-it-counts = cuenta y vuelve a empezar
reader-it-switches = alterna entre dos valores
reader-it-keeps-values = mantiene cada valor mucho tiempo
reader-it-varies = varía como una señal
reader-it-has-other-rate = tiene otra frecuencia que los demás canales
reader-it-is-named-as = figura como { $what }
reader-it-is-named-counter = figura como contador
reader-it-is-spare-clock = es un reloj que no hace falta
reader-it-is-not-chosen = no está en --channels
reader-it-is-not-numbered = no está numerada como los demás canales
reader-it-is-not-named-emg = no figura como EMG
reader-it-is-not-used = no se usa

## What a column is named as, which fills $what

reader-thing-accelerometer = acelerómetro
reader-thing-gyroscope = giroscopio
reader-thing-magnetometer = magnetómetro
reader-thing-orientation = orientación
reader-thing-biosignal = otra bioseñal
reader-thing-motion = movimiento
reader-thing-position = posición
reader-thing-force = fuerza
reader-thing-device-state = estado del dispositivo
reader-thing-bookkeeping = dato administrativo
reader-thing-digital-pin = entrada o salida digital
reader-thing-sensor = sensor del tipo { $kind }
reader-thing-auxiliary = valor auxiliar
reader-thing-auxiliary-or-arrival = valor auxiliar u hora de llegada
reader-thing-other-channel = otro tipo de canal
reader-thing-quantity = magnitud en { $unit }
reader-thing-listed = { $kind } en la lista de canales de la serie

## Why a column has its role

reader-why-it = { $does }
reader-why-option = elegida con { $option }
reader-why-option-though = elegida con { $option }, aunque { $does }
reader-why-clicked = elegida por usted
reader-why-clicked-though = elegida por usted, aunque { $does }
reader-why-named-time = figura como tiempo
reader-why-times-of-day = contiene horas del día
reader-why-unix-times = contiene tiempos Unix
reader-why-events = contiene los eventos del archivo
reader-why-named-labels = figura como etiquetas
reader-why-comes-last = es la última y mantiene cada valor mucho tiempo
reader-why-named-emg = figura como EMG
reader-why-named-emg-though = figura como EMG, aunque { $does }
reader-why-dead-channel = nunca cambia, como un canal sin señal

## Doubts about the roles

reader-all-channels-odd = se lee como EMG, aunque { $found }; compruebe que --channels indica el EMG
reader-odd-channels = se lee como EMG, aunque { $found }; si eso no es EMG, indique { $others }
reader-part-of-a-row = --channels cuenta las columnas de las { $samples } muestras de una fila y deja fuera { $signals } señales
reader-next-channel-unused = la columna { $name } no se usa; si es un canal, llámela ch{ $next } o indique { $all }
reader-unused-signals = { $found }; indique { $all } si también es EMG, o { $taken } si no
reader-finding-no-names = ningún nombre dice qué columnas son EMG
reader-finding-not-used = sin usar: { $found }
reader-finding-kept = se conserva, aunque { $found }
reader-guessed-channels = { $count ->
    [one] se tomó la columna
   *[other] se tomaron las columnas
} { $columns } como EMG ({ $findings }); confírmelo con { $channels } o indique otras
reader-last-may-be-class = si la columna { $number } es la clase, indique { $label }
reader-other-rates = { $count ->
    [one] se omitió la columna
   *[other] se omitieron las columnas
} { $columns } por tener otra frecuencia; para leer en su lugar lo que va a { $rate } Hz, indique { $same }
reader-unused-labels = { $found }; si son las clases, indique { $label }
reader-lost-rows = { $column } se salta { $lost } { $lost ->
    [one] número
   *[other] números
}; se perdieron muestras, así que los tiempos posteriores van adelantados
reader-rows-in-turn = { $column } cambia de una fila a otra; si las filas alternan varios dispositivos o canales, dé a cada uno sus propias columnas o su archivo
reader-unlike-signals = las columnas { $kinds } parecen señales de distinto tipo
    .remedy = indique el EMG, como en { $likeliest }
reader-unlike-signals-read = las columnas { $kinds } parecen señales de distinto tipo, y todas se leen como EMG; indique el EMG, como en { $likeliest }

## Roles that cannot be given

reader-role-named-twice = la columna { $name } aparece dos veces
    .remedy = elija una por su número, como en { $option } { $number }
reader-time-and-labels = { $column } no puede ser a la vez el tiempo y las etiquetas
    .remedy = indique para --time una columna distinta de la de --label, o bien { $no_time }
reader-role-holds-no-emg = la columna { $number } contiene { $role ->
    [time] el tiempo
    [label] las etiquetas
   *[other] eventos
}, no EMG
reader-column-holds-no-emg = la columna { $number } es { $name }, que no contiene EMG
reader-no-emg-remedy = --channels cuenta todas las columnas, tal como las enumera `myoarcade inspect`; o indique los nombres de los canales
reader-different-rates = { $first } y { $second } tienen frecuencias distintas
    .remedy = elija columnas de la misma frecuencia con --channels
reader-channel-twice = la columna { $name } aparece dos veces
    .remedy = si todas son EMG, indique { $all }
reader-channel-missing = hay una columna { $name }, pero falta ch{ $expected }
    .remedy = si todas son EMG, indique { $all }
reader-no-channel-named = el encabezado no nombra ningún canal de EMG; { $column } { $does }
    .remedy = si aun así una columna contiene EMG, indíquela, como en { $channels }
reader-no-signal = ninguna columna varía como una señal
    .remedy = compruebe que es el archivo correcto o indique las columnas de EMG con --channels
reader-no-such-column = no hay ninguna columna { $name }
reader-several-such-columns = hay más de una columna llamada { $name }
reader-give-column-number = indique en { $option } un número del 1 al { $count }; `myoarcade inspect` enumera las columnas
reader-expected-column = se esperaba el nombre de una columna, su número desde 1, o none
reader-expected-unit = se esperaba s, ms, us o ns tras los dos puntos, como en 1:us

## Rows that hold several samples

reader-samples-do-not-divide = { $count } { $count ->
    [one] columna de EMG ({ $all }) no puede
   *[other] columnas de EMG ({ $all }) no pueden
} ser { $samples } muestras de cada canal
    .remedy = indique las columnas de todas las muestras con --channels, y la clase, si la hay, con --label
reader-too-many-channels = hay { $channels } canales; el límite es { $limit }
    .remedy = elija algunos con --channels; si cada fila es un tramo de un solo canal, indique { $one_channel }; si cada fila es un canal, guarde la tabla con filas y columnas intercambiadas
reader-hardly-channels = { $count } columnas en solo { $rows } { $rows ->
    [one] fila
   *[other] filas
} difícilmente son { $count } canales
    .remedy = si cada fila es un tramo de un solo canal, indique { $one_channel }; si cada fila es un canal, guarde la tabla con filas y columnas intercambiadas; si de verdad son canales, indique { $all }
reader-maybe-samples = se lee como { $count } canales; si una fila contiene varias muestras de { $channels } { $channels ->
    [one] canal
   *[other] canales
}, indique { $per_row }; si no, confírmelo con { $all }
reader-maybe-samples-or-trials = se lee como { $count } canales; si una fila contiene varias muestras de { $channels } canales, indique { $per_row }; si cada fila es un tramo de un solo canal, indique { $one_channel }; si no, confírmelo con { $all }

## Rates and times

reader-several-rates = el archivo declara varias frecuencias ({ $rates } Hz), así que no se usa ninguna; indique la del EMG con --rate
reader-rate-against-header = se lee a { $given } Hz, como indica --rate, aunque el encabezado dice { $stated } Hz
reader-rate-against-clock = se lee a { $given } Hz, como indica --rate, aunque { $column } muestra unos { $shown } Hz; para guiarse por ella, indique { $time }
reader-give-right-rate = indique la correcta con --rate
reader-give-rate = indíquela con --rate (la de un Myo es 200)
reader-unusable-times = { $column } no da tiempos utilizables, así que se desconoce la frecuencia de muestreo
reader-no-time-column = no hay columna de tiempo, así que se desconoce la frecuencia de muestreo
reader-clock-without-unit = { $column } crece como un tiempo o un número de fila, en una unidad desconocida, así que se desconoce la frecuencia de muestreo
reader-give-time-or-rate = si es el tiempo, indique { $time }, que da unos { $rate } Hz; si no, indique --rate
reader-rate-out-of-range = una frecuencia de { $rate } Hz queda fuera del intervalo de { $lowest } a { $highest } Hz
reader-time-goes-back = el tiempo retrocede de { $from } a { $to }
reader-sort-rows = ordene las filas por tiempo; o ignore los tiempos, con { $no_time } y --rate
reader-cut-file = si aquí empieza una segunda grabación, corte ahí el archivo en dos, cada parte con el encabezado; o ignore los tiempos, con { $no_time } y --rate
reader-time-stands-still = la columna de tiempo nunca avanza
    .remedy = corríjala o indique { $no_time } y --rate
reader-unknown-unit = se desconoce la unidad de la columna de tiempo
reader-give-unit-or-rate = indíquela, como en { $time }, o indique --rate
reader-give-unit-or-no-time = indíquela, como en { $time }, o indique { $no_time } y --rate
reader-give-no-time-or-unit = indique { $no_time } y --rate; o, si la unidad de tiempo es otra, indíquela, como en { $time }
reader-unit-guessed = la columna de tiempo no tiene unidad; se lee como { $unit }, lo que da { $rate } Hz; confírmelo con { $time }
reader-bursts = los tiempos vienen a ráfagas, como las horas de llegada, a { $rate } Hz en conjunto; para espaciar las muestras por igual, indique { $no_time } { $even_rate }, o la frecuencia propia del dispositivo
reader-given-rate-ignored = se ignora --rate, ya que la columna de tiempo muestra { $shown } Hz; { $no_time } ignora en cambio la columna
reader-stated-rate-ignored = se ignoran los { $stated } Hz del encabezado, ya que la columna de tiempo muestra { $shown } Hz; { $no_time } ignora en cambio la columna

## Labels

reader-unknown-class = se desconoce el significado del número de clase { $number }
    .remedy = nombre cada clase, como en --classes 0=rest,1=flexion,9= (sin nombre: sin etiqueta), o indique el conjunto de datos: --classes uci, readings o longterm
reader-control-character = el gesto { $gesture } contiene un carácter de control
    .remedy = vuelva a escribir el nombre
reader-too-many-gestures = las etiquetas nombran más de { $limit } gestos distintos
reader-too-many-label-changes = la etiqueta cambia más de { $limit } veces
reader-name-the-labels = indique la columna de las clases con --label, o bien { $no_label }
reader-stray-gesture = el gesto { $gesture } dura solo un instante; ¿está mal escrito?
reader-events-overlap = { $count } { $count ->
    [one] evento se solapa con el siguiente y termina
   *[other] eventos se solapan con el siguiente y terminan
} donde este empieza
reader-events-without-durations = los eventos no tienen duración, así que cada uno etiqueta todo hasta el siguiente; confírmelo con { $label } o indique { $no_label }

## Folders and files

reader-no-file-has-labels = ningún archivo tiene etiquetas; si el nombre de cada uno da su clase, indique dónde, como en { $names }
reader-continuous-labels = estas etiquetas son continuas, para regresión, y no nombran gestos, así que el EMG se lee sin etiquetas; se puede inspeccionar, reproducir y usar para predecir; para entrenar con él, indique un gesto mantenido para cada clase con --classes
reader-other-order = los canales están en otro orden que en { $file }
    .remedy = indique sus nombres con --channels
reader-other-columns = el EMG está en otras columnas que en { $file }; --channels fija las mismas en todos
reader-name-does-not-fit = el nombre no se ajusta al patrón { $pattern }
    .remedy = indique en --names el nombre del archivo, con { "{class}" } en lugar de su clase
reader-pattern-unclosed = hay una { "{" } sin su { "}" }
reader-expected-pattern = se esperaba un nombre de archivo que contenga { "{class}" } una vez, como S1_C{ "{class}" }_R{ "{repetition}" }.csv
reader-unlike-files = { $file } tiene { $channels } { $channels ->
    [one] canal
   *[other] canales
} a { $rate } Hz, pero { $first } tiene { $first_channels } a { $first_rate } Hz
    .remedy = guarde en cada carpeta solo grabaciones de un dispositivo, o indique las mismas columnas en todas con --channels
reader-left-out-by-name = { $count ->
    [one] se omitió el archivo { $first }, cuyo nombre no se ajusta
   *[other] se omitieron { $count } archivos, como { $first }, cuyos nombres no se ajustan
} a --names
reader-left-out-beside-tables = { $count ->
    [one] se omitió el archivo { $first }
   *[other] se omitieron { $count } archivos, como { $first }
}, ya que la carpeta también tiene tablas; abra un archivo así por separado
reader-empty-folder = la carpeta no contiene archivos .csv, .tsv o .txt, ni tampoco EDF, XDF, MAT o NumPy
    .remedy = indique la carpeta de una sola colocación, la que contiene los propios archivos
reader-libemg-details-remedy = corrija el archivo o nombre las clases con --classes
reader-log-without-emg = el registro no contiene EMG
    .remedy = elija el registro de una tarea controlada por EMG
reader-too-many-samples = hay { $samples } muestras; con { $channels }, el límite es { $limit }
    .remedy = divida la grabación o tome menos canales con --channels

## Tables

reader-empty-file = el archivo está vacío
reader-no-rows = la tabla no tiene filas
    .remedy = revise el archivo
reader-no-known-header = no hay ningún encabezado conocido; el archivo empieza por { $start }
reader-no-rows-of-numbers = no hay filas de números; el archivo empieza por { $start }
reader-what-a-table-is = una grabación es una tabla de números, con una fila por muestra y una columna por canal
reader-short-header = el encabezado tiene { $names } nombres para { $columns } columnas, así que no se usa; --channels indica el EMG por número
reader-repeated-column = la columna { $name } aparece dos veces
    .remedy = elimine una de ellas o cámbiele el nombre
reader-long-line = la línea supera el límite de { $limit } kB
reader-long-line-remedy = ponga cada muestra en su propia fila
reader-cell-too-large = { $cell }, en la columna { $column }, es demasiado grande
reader-cell-ambiguous = { $cell }, en la columna { $column }, podría llevar un separador decimal o de miles
reader-cell-no-number = { $cell }, en la columna { $column }, no es un número
reader-value-unusable = { $value }, en la columna { $column }, no es un número utilizable
reader-wrong-width = hay { $values } { $values ->
    [one] valor
   *[other] valores
}, pero la tabla tiene { $columns } { $columns ->
    [one] columna
   *[other] columnas
}
reader-unfinished-line = el archivo termina a mitad de esta línea
reader-mostly-unreadable = { $cause }; filas ilegibles: { $bad } de { $all } leídas
    .remedy = compruebe que todas las filas tienen las mismas columnas, solo con números
reader-skipped-lines = { $count ->
    [one] se omitió la línea ilegible
   *[other] se omitieron las líneas ilegibles
} { $numbers } (línea { $first }: { $cause })
reader-skipped-samples = { $count ->
    [one] se omitió la muestra ilegible
   *[other] se omitieron las muestras ilegibles
} { $numbers } (muestra { $first }: { $cause })

## Formats that are not read

reader-unsupported = no se puede leer, porque es { $what }
reader-unsupported-mat-7-3 = un archivo MAT de la versión 7.3
reader-unsupported-hdf5 = un archivo HDF5
reader-unsupported-wav = un archivo WAV
reader-unsupported-parquet = un archivo Parquet
reader-unsupported-tdms = un archivo TDMS de LabVIEW
reader-unsupported-sqlite = una base de datos SQLite
reader-unsupported-gdf = un archivo GDF
reader-unsupported-gzip = un archivo comprimido con gzip
reader-unsupported-workbook = un libro de hojas de cálculo o un archivo comprimido
reader-unsupported-7-zip = un archivo comprimido con 7-Zip
reader-unsupported-c3d = un archivo C3D
reader-unsupported-pickle = un pickle de Python
reader-unsupported-biopac = un archivo de BIOPAC AcqKnowledge
reader-unsupported-hpf = un archivo HPF de Delsys
reader-unsupported-labchart = un archivo de LabChart
reader-unsupported-spike2 = un archivo de Spike2
reader-unsupported-otb = un archivo de OT Bioelettronica
reader-unsupported-poly5 = un archivo Poly5 de TMSi
reader-unsupported-fif = un archivo FIF o de BrainVision
reader-unsupported-misnamed = un formato distinto del que indica su nombre
reader-convert-by-maker = expórtelo como CSV, EDF o MAT desde el programa que lo grabó
reader-convert-in-python = en Python: { $code }
reader-convert-mat-7-3 = en MATLAB: { $matlab }; o en Python: { $python }
reader-convert-hdf5 = en Python: { $code }; con otro conjunto de datos, use su nombre
reader-convert-sqlite = exporte la tabla de muestras como CSV
reader-convert-archive = descomprímalo
reader-convert-workbook = guarde la hoja como CSV o descomprima el archivo
reader-convert-c3d = exporte los dispositivos como CSV desde Nexus o Mokka; o en Python: { $code }
reader-convert-pickle = cárguelo en Python y guarde el EMG con { $code }
reader-convert-hpf = expórtelo como CSV con Delsys File Utility o Trigno Discover
reader-convert-fif = en Python: { $code }, o a partir del .vhdr
reader-convert-misnamed = compruebe que se copió entero o vuelva a guardarlo
reader-zero-byte = la línea { $line } tiene un byte cero, que no aparece en ningún texto
    .remedy = elimínelo con un editor de texto
reader-bare-numbers = no es un archivo de texto; quizá sean números binarios sin más, que no indican su tipo ni sus canales
    .remedy = si contiene enteros de 16 bits de 8 canales, en Python: { $code }; si hay un archivo .hea al lado, use { $wfdb }
reader-hexadecimal = es un archivo de tarjeta SD de OpenBCI, en hexadecimal, que no se puede leer

## Binary files

reader-damaged = el archivo { $format } está dañado o incompleto: { $why }
    .remedy = vuelva a copiarlo o a guardarlo desde su origen
reader-part-claims-too-much = una parte de { $packed } bytes dice contener { $claimed }
reader-unpacked-too-large = descomprimido, el archivo supera el límite de { $limit } MB
    .remedy = guarde solo el EMG y sus etiquetas, o guárdelos por partes
reader-no-variable = el archivo no tiene { $is_stream ->
    [yes] ningún flujo
   *[no] ninguna variable
} de números que pueda ser una grabación
    .remedy = guarde el EMG como una matriz simple de números reales, con una fila por muestra
reader-no-such-variable = no hay { $is_stream ->
    [yes] ningún flujo
   *[no] ninguna variable
} { $name } que pueda ser una grabación
reader-several-variables = { $count } { $is_stream ->
    [yes] flujos
   *[no] variables
} podrían ser el EMG
reader-choose-variable = elija { $is_stream ->
    [yes] uno
   *[no] una
} con --variable: { $names }
reader-too-many-axes = la matriz es de { $shape }, pero una grabación solo tiene muestras y canales
    .remedy = si los canales van al final, en Python: { $code }; si es un archivo MAT, cárguelo con scipy.io.loadmat
reader-vectors-as-channels = { $count } vectores se leen como canales de una sola grabación; si son grabaciones distintas, elija una con --variable
reader-too-many-columns = la matriz tiene { $columns } columnas; el límite es { $limit }
    .remedy = guárdela con una fila por muestra y una columna por canal
reader-rows-as-channels = sus { $count } filas se leen como canales; si cada una es un intento de un solo canal, indique { $per_row }; si no, confírmelo con { $all }
reader-npy-header-intricate = su encabezado está incompleto o es demasiado complejo
reader-npy-header-unreadable = no se puede leer su encabezado
reader-npy-claims-too-much = su encabezado declara más valores de los que contiene
reader-npy-pickled = la matriz contiene objetos de Python guardados con pickle, que no se pueden leer
reader-npy-not-real = la matriz contiene valores que no son números reales y no se pueden leer
reader-npy-save-emg-alone = cárguela en Python y guarde solo el EMG: { $code }
reader-mat-claims-too-much = una variable declara más de lo que contiene el archivo
reader-mat-unknown-type = los números de una variable son de un tipo desconocido
reader-mat-too-many-fields = una estructura tiene demasiados campos
reader-edf-header-short = su encabezado está incompleto
reader-edf-no-signal-count = no dice cuántas señales tiene
reader-edf-no-sample-count = la señal { $number } no indica su número de muestras
reader-edf-no-duration = sus bloques no tienen duración
reader-edf-no-record = no tiene ni un bloque completo
reader-edf-type = su tipo
reader-edf-breaks = tiene interrupciones y no dice en orden cuándo empieza cada bloque
reader-edf-other-count = bloques según el encabezado: { $claimed }; en el archivo: { $present }; leídos: { $read }
reader-edf-no-range = la señal { $name } no tiene un rango utilizable, así que sus valores se dejan tal como están guardados
reader-bids-add-column = añádale la columna { $column }
reader-bids-channels-unread = { $cause }; los canales se evalúan sin ese archivo
reader-bids-events-unread = { $cause }; se usan las anotaciones de la propia grabación
reader-bids-bad-channels = canales marcados como defectuosos: { $channels }; --channels permite omitirlos
reader-xdf-cut-short = el archivo está cortado o dañado en el byte { $byte } de { $all }; se lee lo anterior
reader-xdf-text-stream = el flujo contiene texto
    .remedy = elija otro con --variable
reader-xdf-too-many-markers = el archivo tiene más de { $limit } marcadores
    .remedy = guarde solo el flujo del EMG
reader-xdf-header-long = el encabezado de un flujo es demasiado largo
reader-xdf-header-not-xml = el encabezado de un flujo no es XML ({ $error })
reader-xdf-header-no-type = el encabezado de un flujo no indica el tipo de sus valores
reader-xdf-header-channels = el encabezado de un flujo declara { $channels } canales; el límite es { $limit }
reader-xdf-bad-chunk = las muestras a partir del byte { $byte } no caben en su bloque
