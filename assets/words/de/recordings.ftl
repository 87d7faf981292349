### Opening a recording, and what can be wrong with one.
### Written by a language model, and not reviewed by a speaker.

## The screen "Open a recording"

opening-title = Aufnahme öffnen
opening-title-read = Aufnahme: { $channels } bei { $rate } Hz
opening-title-refused = Aufnahme, nicht gelesen
opening-test-decoders = Decoder testen
opening-choose-file = Datei wählen…
opening-choose-folder = Ordner…
opening-path-example = oder Pfad eingeben und Enter drücken
opening-reading = Wird gelesen…
opening-choose = Wählen Sie eine Aufnahme oder ziehen Sie eine in dieses Fenster
opening-formats = Das kann eine Zahlentabelle sein, ein Export von Delsys, Noraxon, Vicon, OpenBCI oder OpenSignals, eine EDF-, BDF-, XDF-, MAT- oder NumPy-Datei oder ein Ordner mit solchen Dateien. Die Datei wird nie verändert.
opening-headline = { $channels }, { $rate } Hz, { $duration }
opening-raw = { $format }, Roh-EMG.
opening-envelope = { $format }, Hüllkurve.
opening-no-gestures = Keine Geste hat ein Label.
opening-gestures = Gesten: { $gestures }.
opening-many-gestures = { $count } Gesten.
opening-column = Spalte { $number }
opening-role-emg = EMG
opening-role-time = Zeit
opening-role-label = Label
opening-role-unused = Ungenutzt
opening-names = Die Klasse in jedem Dateinamen
opening-names-example = z. B. S1_{ "{class}" }_{ "{repetition}" }.csv
opening-samples-in-a-row = { $count ->
    [one] Abtastwert
   *[other] Abtastwerte
} je Zeile
opening-in-a-command = In einem Befehl: { $arguments }
opening-undo = Korrekturen verwerfen
opening-variable = Variable oder Stream
opening-find-emg = EMG suchen
opening-time-unit = Einheit der Zeit
opening-find-unit = Erkennen
opening-microseconds = µs
opening-nanoseconds = ns
opening-rate = Abtastwerte je Sekunde
opening-rate-example = Rate in Hz, falls sie fehlt
opening-classes = Bedeutung der Klassennummern
opening-class-is = { $number } ist
opening-not-named = Unbenannt
opening-unlabelled = Ohne Label
opening-offer-channels = { $columns } als EMG nehmen
opening-offer-no-time = Zeiten ignorieren
opening-offer-time = Zeit aus { $column }
opening-offer-time-in-unit = Zeit aus { $column }, in { $unit }
opening-offer-no-labels = Keine Labels
opening-offer-labels = Labels aus { $column }
opening-offer-samples = { $count } Abtastwerte je Zeile
opening-offer-names = Klassen aus den Namen

## Formats

stored-format-table = Tabelle
stored-format-session-log = Sitzungsprotokoll
stored-format-biopac = Text von BIOPAC AcqKnowledge
stored-format-trigno = Text von Delsys Trigno Discover
stored-format-emgworks = Text von Delsys EMGworks
stored-format-openbci = Text von OpenBCI GUI
stored-format-opensignals = Text von OpenSignals
stored-format-vicon = Text von Vicon Nexus

## The readers. An option with a value after one plain space becomes a button, so both stay as they are.

## Places and lists

reader-column = Spalte { $number }
reader-named-column = Spalte { $number } ({ $name })
reader-clauses = { $first }; { $second }
reader-list-of-decimals = { $others }; { $last }
reader-and-more = und weitere
reader-and-count-more = und { $count } weitere
reader-numbers-and-more = { $numbers } und { $count } weitere
reader-so-too = { $warning } (ebenso in { $count ->
    [one] einer weiteren Datei
   *[other] { $count } weiteren Dateien
})

## What a column does, which fills $does. The subject is always one column

reader-column-does = { $column } { $does }
reader-each-column-does = jede der Spalten { $columns } { $does }
reader-it-is-empty = ist leer oder fast leer
reader-it-holds-events = enthält Ereignisse
reader-it-holds-text = enthält Text
reader-it-holds-names = enthält lange gleichbleibende Namen
reader-it-never-changes = ändert sich nie
reader-it-rises = steigt wie eine Zeit oder Zeilennummer
reader-it-counts = zählt und beginnt von vorn
reader-it-switches = wechselt zwischen zwei Werten
reader-it-keeps-values = hält jeden Wert lange
reader-it-varies = schwankt wie ein Signal
reader-it-has-other-rate = hat eine andere Rate als die übrigen Kanäle
reader-it-is-named-as = ist bezeichnet als { $what }
reader-it-is-named-counter = ist als Zähler bezeichnet
reader-it-is-spare-clock = ist eine nicht benötigte Uhr
reader-it-is-not-chosen = steht nicht in --channels
reader-it-is-not-numbered = ist nicht wie die übrigen Kanäle nummeriert
reader-it-is-not-named-emg = ist nicht als EMG bezeichnet
reader-it-is-not-used = wird nicht verwendet

## What a column is named as, which fills $what

reader-thing-accelerometer = Beschleunigungssensor
reader-thing-gyroscope = Gyroskop
reader-thing-magnetometer = Magnetometer
reader-thing-orientation = Orientierung
reader-thing-biosignal = anderes Biosignal
reader-thing-motion = Bewegung
reader-thing-position = Position
reader-thing-force = Kraft
reader-thing-device-state = Gerätezustand
reader-thing-bookkeeping = Verwaltungsangabe
reader-thing-digital-pin = digitaler Ein- oder Ausgang
reader-thing-sensor = Sensor der Art { $kind }
reader-thing-auxiliary = Hilfswert
reader-thing-auxiliary-or-arrival = Hilfswert oder Ankunftszeit
reader-thing-other-channel = Kanal anderer Art
reader-thing-quantity = Größe in { $unit }
reader-thing-listed = { $kind } in der Kanalliste der Messung

## Why a column has its role

reader-why-it = { $does }
reader-why-option = mit { $option } gewählt
reader-why-option-though = mit { $option } gewählt, aber sie { $does }
reader-why-clicked = von Ihnen gewählt
reader-why-clicked-though = von Ihnen gewählt, aber sie { $does }
reader-why-named-time = als Zeit bezeichnet
reader-why-times-of-day = enthält Uhrzeiten
reader-why-unix-times = enthält Unix-Zeiten
reader-why-events = enthält die Ereignisse der Datei
reader-why-named-labels = als Labels bezeichnet
reader-why-comes-last = steht zuletzt und hält jeden Wert lange
reader-why-named-emg = als EMG bezeichnet
reader-why-named-emg-though = als EMG bezeichnet, aber sie { $does }
reader-why-dead-channel = ändert sich nie, wie ein toter Kanal

## Doubts about the roles

reader-all-channels-odd = als EMG gelesen, aber { $found }; prüfen Sie, ob --channels das EMG nennt
reader-odd-channels = als EMG gelesen, aber { $found }; ist das kein EMG, geben Sie { $others } an
reader-part-of-a-row = --channels zählt die Spalten aller { $samples } Abtastwerte einer Zeile und lässt { $signals } Signale aus
reader-next-channel-unused = die Spalte { $name } wird nicht verwendet; ist sie ein Kanal, nennen Sie sie ch{ $next } oder geben Sie { $all } an
reader-unused-signals = { $found }; geben Sie { $all } an, wenn auch das EMG ist, sonst { $taken }
reader-finding-no-names = kein Name sagt, welche Spalten EMG sind
reader-finding-not-used = nicht verwendet: { $found }
reader-finding-kept = beibehalten, aber { $found }
reader-guessed-channels = { $count ->
    [one] Spalte
   *[other] Spalten
} { $columns } als EMG genommen ({ $findings }); bestätigen Sie das mit { $channels } oder nennen Sie andere
reader-last-may-be-class = ist Spalte { $number } die Klasse, geben Sie { $label } an
reader-other-rates = { $count ->
    [one] Spalte
   *[other] Spalten
} { $columns } wegen anderer Rate ausgelassen; um stattdessen die Daten mit { $rate } Hz zu lesen, geben Sie { $same } an
reader-unused-labels = { $found }; sind das die Klassen, geben Sie { $label } an
reader-lost-rows = { $column } überspringt { $lost } { $lost ->
    [one] Nummer
   *[other] Nummern
}; dort gingen Abtastwerte verloren, spätere Zeiten liegen daher zu früh
reader-rows-in-turn = { $column } wechselt von Zeile zu Zeile; stammen die Zeilen abwechselnd von mehreren Geräten oder Kanälen, geben Sie jedem eigene Spalten oder eine eigene Datei
reader-unlike-signals = die Spalten { $kinds } sehen nach verschiedenen Signalarten aus
    .remedy = nennen Sie das EMG, etwa mit { $likeliest }
reader-unlike-signals-read = die Spalten { $kinds } sehen nach verschiedenen Signalarten aus und werden alle als EMG gelesen; nennen Sie das EMG, etwa mit { $likeliest }

## Roles that cannot be given

reader-role-named-twice = die Spalte { $name } kommt zweimal vor
    .remedy = wählen Sie eine nach ihrer Nummer, etwa mit { $option } { $number }
reader-time-and-labels = { $column } kann nicht zugleich Zeit und Labels enthalten
    .remedy = geben Sie für --time und --label verschiedene Spalten an, oder { $no_time }
reader-role-holds-no-emg = Spalte { $number } enthält { $role ->
    [time] die Zeit
    [label] die Labels
   *[other] Ereignisse
} und kein EMG
reader-column-holds-no-emg = Spalte { $number } ist { $name } und enthält kein EMG
reader-no-emg-remedy = --channels zählt alle Spalten, wie `myoarcade inspect` sie auflistet; oder geben Sie die Namen der Kanäle an
reader-different-rates = { $first } und { $second } haben verschiedene Raten
    .remedy = wählen Sie mit --channels Spalten gleicher Rate
reader-channel-twice = die Spalte { $name } kommt zweimal vor
    .remedy = sind alle EMG, geben Sie { $all } an
reader-channel-missing = es gibt eine Spalte { $name }, aber keine Spalte ch{ $expected }
    .remedy = sind alle EMG, geben Sie { $all } an
reader-no-channel-named = die Kopfzeile nennt keinen EMG-Kanal; { $column } { $does }
    .remedy = enthält eine Spalte doch EMG, nennen Sie sie, etwa mit { $channels }
reader-no-signal = keine Spalte schwankt wie ein Signal
    .remedy = prüfen Sie, ob es die richtige Datei ist, oder nennen Sie die EMG-Spalten mit --channels
reader-no-such-column = es gibt keine Spalte { $name }
reader-several-such-columns = mehr als eine Spalte heißt { $name }
reader-give-column-number = geben Sie für { $option } eine Zahl von 1 bis { $count } an; `myoarcade inspect` listet die Spalten auf
reader-expected-column = erwartet wird der Name einer Spalte, ihre Nummer ab 1 oder none
reader-expected-unit = nach dem Doppelpunkt wird s, ms, us oder ns erwartet, etwa 1:us

## Rows that hold several samples

reader-samples-do-not-divide = { $count } { $count ->
    [one] EMG-Spalte ({ $all }) kann
   *[other] EMG-Spalten ({ $all }) können
} nicht { $samples } Abtastwerte je Kanal sein
    .remedy = nennen Sie die Spalten aller Abtastwerte mit --channels und eine etwaige Klasse mit --label
reader-too-many-channels = { $channels } Kanäle gefunden; die Grenze liegt bei { $limit }
    .remedy = wählen Sie einige mit --channels; ist jede Zeile ein Abschnitt eines Kanals, geben Sie { $one_channel } an; ist jede Zeile ein Kanal, speichern Sie die Tabelle mit vertauschten Zeilen und Spalten
reader-hardly-channels = { $count } Spalten in nur { $rows } { $rows ->
    [one] Zeile
   *[other] Zeilen
} sind kaum { $count } Kanäle
    .remedy = ist jede Zeile ein Abschnitt eines Kanals, geben Sie { $one_channel } an; ist jede Zeile ein Kanal, speichern Sie die Tabelle mit vertauschten Zeilen und Spalten; sind es doch Kanäle, geben Sie { $all } an
reader-maybe-samples = als { $count } Kanäle gelesen; enthält eine Zeile mehrere Abtastwerte von { $channels } { $channels ->
    [one] Kanal
   *[other] Kanälen
}, geben Sie { $per_row } an; sonst bestätigen Sie es mit { $all }
reader-maybe-samples-or-trials = als { $count } Kanäle gelesen; enthält eine Zeile mehrere Abtastwerte von { $channels } Kanälen, geben Sie { $per_row } an; ist jede Zeile ein Abschnitt eines Kanals, geben Sie { $one_channel } an; sonst bestätigen Sie es mit { $all }

## Rates and times

reader-several-rates = die Datei nennt mehrere Raten ({ $rates } Hz), daher wird keine verwendet; nennen Sie die des EMG mit --rate
reader-rate-against-header = gemäß --rate mit { $given } Hz gelesen, obwohl der Dateikopf { $stated } Hz nennt
reader-rate-against-clock = gemäß --rate mit { $given } Hz gelesen, obwohl { $column } etwa { $shown } Hz zeigt; um danach zu gehen, geben Sie { $time } an
reader-give-right-rate = nennen Sie die richtige mit --rate
reader-give-rate = nennen Sie sie mit --rate (beim Myo 200)
reader-unusable-times = { $column } liefert keine brauchbaren Zeiten, daher ist die Abtastrate unbekannt
reader-no-time-column = es gibt keine Zeitspalte, daher ist die Abtastrate unbekannt
reader-clock-without-unit = { $column } steigt wie eine Zeit oder Zeilennummer, aber in unbekannter Einheit, daher ist die Abtastrate unbekannt
reader-give-time-or-rate = ist es die Zeit, geben Sie { $time } an, das ergibt etwa { $rate } Hz; sonst verwenden Sie --rate
reader-rate-out-of-range = eine Rate von { $rate } Hz liegt außerhalb des Bereichs von { $lowest } bis { $highest } Hz
reader-time-goes-back = die Zeit springt von { $from } auf { $to } zurück
reader-sort-rows = sortieren Sie die Zeilen nach der Zeit; oder ignorieren Sie die Zeiten mit { $no_time } und --rate
reader-cut-file = beginnt hier eine zweite Aufnahme, teilen Sie die Datei dort, jeden Teil mit Kopfzeile; oder ignorieren Sie die Zeiten mit { $no_time } und --rate
reader-time-stands-still = die Zeitspalte schreitet nie voran
    .remedy = korrigieren Sie sie, oder verwenden Sie { $no_time } und --rate
reader-unknown-unit = die Einheit der Zeitspalte ist unbekannt
reader-give-unit-or-rate = nennen Sie sie, etwa mit { $time }, oder verwenden Sie --rate
reader-give-unit-or-no-time = nennen Sie sie, etwa mit { $time }, oder verwenden Sie { $no_time } und --rate
reader-give-no-time-or-unit = verwenden Sie { $no_time } und --rate; oder nennen Sie die Einheit der Zeit, falls es eine andere ist, etwa mit { $time }
reader-unit-guessed = die Zeitspalte hat keine Einheit; als { $unit } gelesen, ergibt sie { $rate } Hz; bestätigen Sie das mit { $time }
reader-bursts = die Zeiten kommen schubweise wie Ankunftszeiten, insgesamt mit { $rate } Hz; für gleichmäßige Abstände geben Sie { $no_time } { $even_rate } an, oder die Rate des Geräts
reader-given-rate-ignored = --rate wird ignoriert, da die Zeitspalte { $shown } Hz zeigt; { $no_time } ignoriert stattdessen die Spalte
reader-stated-rate-ignored = die { $stated } Hz des Dateikopfs werden ignoriert, da die Zeitspalte { $shown } Hz zeigt; { $no_time } ignoriert stattdessen die Spalte

## Labels

reader-unknown-class = die Bedeutung der Klassennummer { $number } ist unbekannt
    .remedy = benennen Sie jede Klasse, etwa mit --classes 0=rest,1=flexion,9= (ohne Namen: ohne Label), oder nennen Sie den Datensatz: --classes uci, readings oder longterm
reader-control-character = die Geste { $gesture } enthält ein Steuerzeichen
    .remedy = tippen Sie den Namen neu ein
reader-too-many-gestures = die Labels nennen mehr als { $limit } verschiedene Gesten
reader-too-many-label-changes = das Label wechselt mehr als { $limit } Mal
reader-name-the-labels = nennen Sie die Spalte der Klassen mit --label, oder geben Sie { $no_label } an
reader-stray-gesture = die Geste { $gesture } dauert nur einen Augenblick; ist sie falsch geschrieben?
reader-events-overlap = { $count } { $count ->
    [one] Ereignis überlappt das nächste und endet
   *[other] Ereignisse überlappen das jeweils nächste und enden
}, wo dieses beginnt
reader-events-without-durations = die Ereignisse haben keine Dauer, daher gilt jedes als Label bis zum nächsten; bestätigen Sie das mit { $label } oder geben Sie { $no_label } an

## Folders and files

reader-no-file-has-labels = keine Datei hat Labels; steht die Klasse jeweils im Namen, nennen Sie die Stelle, etwa mit { $names }
reader-continuous-labels = diese Labels sind stetig, für Regression, und nennen keine Gesten, daher wird das EMG ohne Labels gelesen; Ansehen, Abspielen und Vorhersagen sind möglich; zum Trainieren nennen Sie für jede Klasse eine gehaltene Geste mit --classes
reader-other-order = die Kanäle stehen in anderer Reihenfolge als in { $file }
    .remedy = nennen Sie ihre Namen mit --channels
reader-other-columns = das EMG steht in anderen Spalten als in { $file }; --channels legt für alle dieselben fest
reader-name-does-not-fit = der Name passt nicht zum Muster { $pattern }
    .remedy = geben Sie für --names den Dateinamen an, mit { "{class}" } anstelle der Klasse
reader-pattern-unclosed = zu einer { "{" } fehlt die { "}" }
reader-expected-pattern = erwartet wird ein Dateiname, in dem { "{class}" } einmal vorkommt, etwa S1_C{ "{class}" }_R{ "{repetition}" }.csv
reader-unlike-files = { $file } hat { $channels } { $channels ->
    [one] Kanal
   *[other] Kanäle
} bei { $rate } Hz, { $first } aber { $first_channels } bei { $first_rate } Hz
    .remedy = legen Sie nur Aufnahmen eines Geräts in einen Ordner, oder nennen Sie für alle dieselben Spalten mit --channels
reader-left-out-by-name = { $count ->
    [one] die Datei { $first } wurde ausgelassen, da ihr Name nicht zu --names passt
   *[other] { $count } Dateien wie { $first } wurden ausgelassen, da ihre Namen nicht zu --names passen
}
reader-left-out-beside-tables = { $count ->
    [one] die Datei { $first } wurde
   *[other] { $count } Dateien wie { $first } wurden
} ausgelassen, da der Ordner auch Tabellen enthält; öffnen Sie eine solche Datei einzeln
reader-empty-folder = der Ordner enthält keine .csv-, .tsv- oder .txt-Datei und auch keine EDF-, XDF-, MAT- oder NumPy-Datei
    .remedy = nennen Sie den Ordner einer Sitzung, in dem die Dateien selbst liegen
reader-libemg-details-remedy = korrigieren Sie die Datei, oder benennen Sie die Klassen mit --classes
reader-log-without-emg = das Protokoll enthält kein EMG
    .remedy = wählen Sie das Protokoll einer Aufgabe, die per EMG gesteuert wurde
reader-too-many-samples = { $samples } Abtastwerte gefunden; für { $channels } liegt die Grenze bei { $limit }
    .remedy = teilen Sie die Aufnahme, oder nehmen Sie weniger Kanäle mit --channels

## Tables

reader-empty-file = die Datei ist leer
reader-no-rows = die Tabelle hat keine Zeilen
    .remedy = prüfen Sie die Datei
reader-no-known-header = keine bekannte Kopfzeile gefunden; die Datei beginnt mit { $start }
reader-no-rows-of-numbers = keine Zeilen mit Zahlen gefunden; die Datei beginnt mit { $start }
reader-what-a-table-is = eine Aufnahme ist eine Zahlentabelle mit einer Zeile je Abtastwert und einer Spalte je Kanal
reader-short-header = die Kopfzeile hat { $names } Namen für { $columns } Spalten und wird daher nicht verwendet; --channels nennt das EMG nach Nummern
reader-repeated-column = die Spalte { $name } kommt zweimal vor
    .remedy = entfernen Sie eine davon oder benennen Sie sie um
reader-long-line = die Zeile überschreitet die Grenze von { $limit } kB
reader-long-line-remedy = geben Sie jedem Abtastwert eine eigene Zeile
reader-cell-too-large = { $cell } in Spalte { $column } ist zu groß
reader-cell-ambiguous = { $cell } in Spalte { $column } könnte ein Dezimal- oder ein Tausendertrennzeichen enthalten
reader-cell-no-number = { $cell } in Spalte { $column } ist keine Zahl
reader-value-unusable = { $value } in Spalte { $column } ist keine brauchbare Zahl
reader-wrong-width = { $values } { $values ->
    [one] Wert
   *[other] Werte
} gefunden, aber die Tabelle hat { $columns } { $columns ->
    [one] Spalte
   *[other] Spalten
}
reader-unfinished-line = die Datei endet mitten in dieser Zeile
reader-mostly-unreadable = { $cause }; unlesbare Zeilen: { $bad } von { $all } gelesenen
    .remedy = prüfen Sie, ob jede Zeile dieselben Spalten hat und darin nur Zahlen stehen
reader-skipped-lines = unlesbare { $count ->
    [one] Zeile
   *[other] Zeilen
} { $numbers } übersprungen (Zeile { $first }: { $cause })
reader-skipped-samples = { $count ->
    [one] unlesbarer Abtastwert
   *[other] unlesbare Abtastwerte
} { $numbers } übersprungen (Abtastwert { $first }: { $cause })

## Formats that are not read

reader-unsupported = dies ist { $what } und kann nicht gelesen werden
reader-unsupported-mat-7-3 = eine MAT-Datei der Version 7.3
reader-unsupported-hdf5 = eine HDF5-Datei
reader-unsupported-wav = eine WAV-Datei
reader-unsupported-parquet = eine Parquet-Datei
reader-unsupported-tdms = eine TDMS-Datei von LabVIEW
reader-unsupported-sqlite = eine SQLite-Datenbank
reader-unsupported-gdf = eine GDF-Datei
reader-unsupported-gzip = ein gzip-Archiv
reader-unsupported-workbook = eine Arbeitsmappe oder ein Archiv
reader-unsupported-7-zip = ein 7-Zip-Archiv
reader-unsupported-c3d = eine C3D-Datei
reader-unsupported-pickle = ein Python-Pickle
reader-unsupported-biopac = eine Datei von BIOPAC AcqKnowledge
reader-unsupported-hpf = eine HPF-Datei von Delsys
reader-unsupported-labchart = eine LabChart-Datei
reader-unsupported-spike2 = eine Spike2-Datei
reader-unsupported-otb = eine Datei von OT Bioelettronica
reader-unsupported-poly5 = eine Poly5-Datei von TMSi
reader-unsupported-fif = eine FIF- oder BrainVision-Datei
reader-unsupported-misnamed = nicht das im Namen genannte Format
reader-convert-by-maker = exportieren Sie sie aus dem Aufnahmeprogramm als CSV, EDF oder MAT
reader-convert-in-python = in Python: { $code }
reader-convert-mat-7-3 = in MATLAB: { $matlab }; oder in Python: { $python }
reader-convert-hdf5 = in Python: { $code }; bei einem anderen Datensatz verwenden Sie dessen Namen
reader-convert-sqlite = exportieren Sie die Tabelle der Abtastwerte als CSV
reader-convert-archive = entpacken Sie es
reader-convert-workbook = speichern Sie das Blatt als CSV, oder entpacken Sie das Archiv
reader-convert-c3d = exportieren Sie die Geräte aus Nexus oder Mokka als CSV; oder in Python: { $code }
reader-convert-pickle = laden Sie es in Python, und speichern Sie das EMG mit { $code }
reader-convert-hpf = exportieren Sie sie mit Delsys File Utility oder Trigno Discover als CSV
reader-convert-fif = in Python: { $code }, oder aus der .vhdr-Datei
reader-convert-misnamed = prüfen Sie, ob die Datei vollständig kopiert wurde, oder speichern Sie sie neu
reader-zero-byte = Zeile { $line } enthält ein Nullbyte, das in keinem Text vorkommt
    .remedy = entfernen Sie es in einem Texteditor
reader-bare-numbers = dies ist keine Textdatei; es können bloße Binärzahlen sein, die weder Typ noch Kanäle angeben
    .remedy = bei 16-Bit-Ganzzahlen von 8 Kanälen in Python: { $code }; liegt eine .hea-Datei daneben, nehmen Sie { $wfdb }
reader-hexadecimal = dies ist eine hexadezimale Datei von einer OpenBCI-SD-Karte und kann nicht gelesen werden

## Binary files

reader-damaged = die { $format }-Datei ist beschädigt oder unvollständig: { $why }
    .remedy = kopieren Sie sie erneut, oder speichern Sie sie aus ihrer Quelle neu
reader-part-claims-too-much = ein Teil von { $packed } Byte soll { $claimed } enthalten
reader-unpacked-too-large = entpackt überschreitet die Datei die Grenze von { $limit } MB
    .remedy = speichern Sie nur das EMG mit seinen Labels, oder in Teilen
reader-no-variable = die Datei hat { $is_stream ->
    [yes] keinen Stream aus Zahlen, der
   *[no] keine Variable aus Zahlen, die
} eine Aufnahme sein könnte
    .remedy = speichern Sie das EMG als einfache Matrix reeller Zahlen mit einer Zeile je Abtastwert
reader-no-such-variable = es gibt { $is_stream ->
    [yes] keinen Stream { $name }, der
   *[no] keine Variable { $name }, die
} eine Aufnahme sein könnte
reader-several-variables = { $count } { $is_stream ->
    [yes] Streams
   *[no] Variablen
} könnten das EMG sein
reader-choose-variable = wählen Sie { $is_stream ->
    [yes] einen
   *[no] eine
} mit --variable: { $names }
reader-too-many-axes = das Array hat die Form { $shape }, eine Aufnahme aber nur Abtastwerte und Kanäle
    .remedy = stehen die Kanäle zuletzt, in Python: { $code }; eine MAT-Datei laden Sie mit scipy.io.loadmat
reader-vectors-as-channels = { $count } Vektoren werden als Kanäle einer Aufnahme gelesen; sind es getrennte Aufnahmen, wählen Sie eine mit --variable
reader-too-many-columns = das Array hat { $columns } Spalten; die Grenze liegt bei { $limit }
    .remedy = speichern Sie es mit einer Zeile je Abtastwert und einer Spalte je Kanal
reader-rows-as-channels = die { $count } Zeilen werden als Kanäle gelesen; ist jede ein Durchgang eines Kanals, geben Sie { $per_row } an; sonst bestätigen Sie es mit { $all }
reader-npy-header-intricate = ihr Dateikopf ist unvollständig oder zu verschachtelt
reader-npy-header-unreadable = ihr Dateikopf ist nicht lesbar
reader-npy-claims-too-much = ihr Dateikopf nennt mehr Werte, als sie enthält
reader-npy-pickled = das Array enthält mit pickle gespeicherte Python-Objekte, die nicht gelesen werden können
reader-npy-not-real = das Array enthält Werte, die keine reellen Zahlen sind und nicht gelesen werden können
reader-npy-save-emg-alone = laden Sie es in Python, und speichern Sie nur das EMG: { $code }
reader-mat-claims-too-much = eine Variable beansprucht mehr, als die Datei enthält
reader-mat-unknown-type = die Zahlen einer Variablen haben einen unbekannten Typ
reader-mat-too-many-fields = eine Struktur hat zu viele Felder
reader-edf-header-short = ihr Dateikopf ist unvollständig
reader-edf-no-signal-count = sie nennt die Zahl ihrer Signale nicht
reader-edf-no-sample-count = bei Signal { $number } fehlt die Zahl der Abtastwerte
reader-edf-no-duration = ihre Datenblöcke haben keine Dauer
reader-edf-no-record = sie hat keinen einzigen vollständigen Datenblock
reader-edf-type = ihr Typ
reader-edf-breaks = sie hat Unterbrechungen und nennt den Beginn der Datenblöcke nicht der Reihe nach
reader-edf-other-count = Datenblöcke laut Dateikopf: { $claimed }; in der Datei: { $present }; gelesen: { $read }
reader-edf-no-range = das Signal { $name } hat keinen brauchbaren Wertebereich, daher bleiben seine Werte wie gespeichert
reader-bids-add-column = ergänzen Sie die Spalte { $column }
reader-bids-channels-unread = { $cause }; die Kanäle werden ohne diese Datei beurteilt
reader-bids-events-unread = { $cause }; die Annotationen der Aufnahme selbst werden verwendet
reader-bids-bad-channels = als schlecht markierte Kanäle: { $channels }; --channels kann sie auslassen
reader-xdf-cut-short = die Datei ist bei Byte { $byte } von { $all } abgeschnitten oder beschädigt; der Teil davor wird gelesen
reader-xdf-text-stream = der Stream enthält Text
    .remedy = wählen Sie einen anderen mit --variable
reader-xdf-too-many-markers = die Datei hat mehr als { $limit } Marker
    .remedy = speichern Sie nur den EMG-Stream
reader-xdf-header-long = der Kopf eines Streams ist zu lang
reader-xdf-header-not-xml = der Kopf eines Streams ist kein XML ({ $error })
reader-xdf-header-no-type = der Kopf eines Streams nennt keinen Typ für seine Werte
reader-xdf-header-channels = der Kopf eines Streams nennt { $channels } Kanäle; die Grenze liegt bei { $limit }
reader-xdf-bad-chunk = die Abtastwerte ab Byte { $byte } passen nicht in ihren Block
