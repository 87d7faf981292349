### Opening a recording, and what can be wrong with one.
### Written by a language model, and not reviewed by a speaker.

## The screen "Open a recording"

opening-title = Ouvrir un enregistrement
opening-title-read = Enregistrement de { $channels } à { $rate } Hz
opening-title-refused = Enregistrement non lu
opening-test-decoders = Tester les décodeurs
opening-choose-file = Choisir un fichier…
opening-choose-folder = Un dossier…
opening-path-example = ou saisissez un chemin, puis Entrée
opening-reading = Lecture…
opening-choose = Choisissez un enregistrement ou déposez-le sur cette fenêtre
opening-formats = Ce peut être un tableau de nombres, un export de Delsys, Noraxon, Vicon, OpenBCI ou OpenSignals, un fichier EDF, BDF, XDF, MAT ou NumPy, ou un dossier de tels fichiers. Le fichier n’est jamais modifié.
opening-headline = { $channels }, { $rate } Hz, { $duration }
opening-raw = { $format }, EMG brut.
opening-envelope = { $format }, enveloppe.
opening-no-gestures = Aucun geste n’est étiqueté.
opening-gestures = Gestes : { $gestures }.
opening-many-gestures = { $count } gestes.
opening-column = Colonne { $number }
opening-role-emg = EMG
opening-role-time = Temps
opening-role-label = Étiquette
opening-role-unused = Ignorée
opening-names = La classe dans le nom de chaque fichier
opening-names-example = p. ex. S1_{ "{class}" }_{ "{repetition}" }.csv
opening-samples-in-a-row = { $count ->
    [one] échantillon
   *[other] échantillons
} par ligne
opening-in-a-command = Dans une commande : { $arguments }
opening-undo = Annuler les corrections
opening-variable = La variable ou le flux
opening-find-emg = Trouver l’EMG
opening-time-unit = Unité de temps
opening-find-unit = Détecter
opening-microseconds = µs
opening-nanoseconds = ns
opening-rate = Échantillons par seconde
opening-rate-example = en Hz, si le fichier ne le dit pas
opening-classes = Sens des numéros de classe
opening-class-is = { $number } :
opening-not-named = Sans nom
opening-unlabelled = Sans étiquette
opening-offer-channels = Prendre { $columns } comme EMG
opening-offer-no-time = Ignorer les temps
opening-offer-time = Temps d’après { $column }
opening-offer-time-in-unit = Temps d’après { $column }, en { $unit }
opening-offer-no-labels = Sans étiquettes
opening-offer-labels = Étiquettes d’après { $column }
opening-offer-samples = { $count } échantillons par ligne
opening-offer-names = Classes d’après les noms

## Formats

stored-format-table = tableau
stored-format-session-log = journal de séance
stored-format-biopac = texte BIOPAC AcqKnowledge
stored-format-trigno = texte Delsys Trigno Discover
stored-format-emgworks = texte Delsys EMGworks
stored-format-openbci = texte OpenBCI GUI
stored-format-opensignals = texte OpenSignals
stored-format-vicon = texte Vicon Nexus

## The readers. An option with a value after one plain space becomes a button, so both stay as they are.

## Places and lists

reader-column = la colonne { $number }
reader-named-column = la colonne { $number } ({ $name })
reader-clauses = { $first } ; { $second }
reader-list-of-decimals = { $others } ; { $last }
reader-and-more = etc.
reader-and-count-more = et { $count } de plus
reader-numbers-and-more = { $numbers } et { $count } de plus
reader-so-too = { $warning } (de même dans { $count } { $count ->
    [one] autre fichier
   *[other] autres fichiers
})

## What a column does, which fills $does. The subject is always one column

reader-column-does = { $column } { $does }
reader-each-column-does = chacune des colonnes { $columns } { $does }
reader-it-is-empty = est vide, ou presque
reader-it-holds-events = contient des événements
reader-it-holds-text = contient du texte
reader-it-holds-names = contient des noms, gardés longtemps
reader-it-never-changes = ne change jamais
reader-it-rises = croît comme un temps ou un numéro de ligne
reader-it-counts = compte puis recommence
reader-it-switches = alterne entre deux valeurs
reader-it-keeps-values = garde longtemps chaque valeur
reader-it-varies = varie comme un signal
reader-it-has-other-rate = n’a pas la fréquence des autres canaux
reader-it-is-named-as = est désignée comme { $what }
reader-it-is-named-counter = est désignée comme compteur
reader-it-is-spare-clock = est une horloge superflue
reader-it-is-not-chosen = ne figure pas dans --channels
reader-it-is-not-numbered = n’est pas numérotée comme les autres canaux
reader-it-is-not-named-emg = n’est pas désignée comme EMG
reader-it-is-not-used = n’est pas utilisée

## What a column is named as, which fills $what

reader-thing-accelerometer = accéléromètre
reader-thing-gyroscope = gyroscope
reader-thing-magnetometer = magnétomètre
reader-thing-orientation = orientation
reader-thing-biosignal = autre biosignal
reader-thing-motion = mouvement
reader-thing-position = position
reader-thing-force = force
reader-thing-device-state = état de l’appareil
reader-thing-bookkeeping = donnée de gestion
reader-thing-digital-pin = entrée ou sortie numérique
reader-thing-sensor = capteur du type { $kind }
reader-thing-auxiliary = valeur auxiliaire
reader-thing-auxiliary-or-arrival = valeur auxiliaire ou heure d’arrivée
reader-thing-other-channel = autre type de canal
reader-thing-quantity = grandeur en { $unit }
reader-thing-listed = { $kind } dans la liste des canaux de l’acquisition

## Why a column has its role

reader-why-it = { $does }
reader-why-option = choisie avec { $option }
reader-why-option-though = choisie avec { $option }, mais elle { $does }
reader-why-clicked = choisie par vous
reader-why-clicked-though = choisie par vous, mais elle { $does }
reader-why-named-time = désignée comme temps
reader-why-times-of-day = contient des heures
reader-why-unix-times = contient des temps Unix
reader-why-events = contient les événements du fichier
reader-why-named-labels = désignée comme étiquettes
reader-why-comes-last = vient en dernier et garde longtemps chaque valeur
reader-why-named-emg = désignée comme EMG
reader-why-named-emg-though = désignée comme EMG, mais elle { $does }
reader-why-dead-channel = ne change jamais, comme un canal muet

## Doubts about the roles

reader-all-channels-odd = lu comme EMG, mais { $found } ; vérifiez que --channels désigne bien l’EMG
reader-odd-channels = lu comme EMG, mais { $found } ; si ce n’est pas de l’EMG, indiquez { $others }
reader-part-of-a-row = --channels compte les colonnes des { $samples } échantillons d’une ligne, et laisse { $signals } signaux de côté
reader-next-channel-unused = la colonne { $name } n’est pas utilisée ; si c’est un canal, nommez-la ch{ $next } ou indiquez { $all }
reader-unused-signals = { $found } ; indiquez { $all } si c’est aussi de l’EMG, sinon { $taken }
reader-finding-no-names = aucun nom ne dit quelles colonnes sont de l’EMG
reader-finding-not-used = non utilisé : { $found }
reader-finding-kept = conservé, mais { $found }
reader-guessed-channels = { $count ->
    [one] colonne { $columns } prise
   *[other] colonnes { $columns } prises
} pour de l’EMG ({ $findings }) ; confirmez avec { $channels }, ou indiquez-en d’autres
reader-last-may-be-class = si la colonne { $number } est la classe, indiquez { $label }
reader-other-rates = { $count ->
    [one] colonne { $columns } écartée
   *[other] colonnes { $columns } écartées
}, la fréquence étant différente ; pour lire plutôt ce qui est à { $rate } Hz, indiquez { $same }
reader-unused-labels = { $found } ; si ce sont les classes, indiquez { $label }
reader-lost-rows = { $column } saute { $lost } { $lost ->
    [one] numéro
   *[other] numéros
} ; des échantillons ont été perdus, les temps suivants sont donc en avance
reader-rows-in-turn = { $column } change d’une ligne à l’autre ; si les lignes alternent plusieurs appareils ou canaux, donnez à chacun ses colonnes ou son fichier
reader-unlike-signals = les colonnes { $kinds } semblent être des signaux de types différents
    .remedy = désignez l’EMG, par exemple avec { $likeliest }
reader-unlike-signals-read = les colonnes { $kinds } semblent être des signaux de types différents, et sont toutes lues comme EMG ; désignez l’EMG, par exemple avec { $likeliest }

## Roles that cannot be given

reader-role-named-twice = la colonne { $name } apparaît deux fois
    .remedy = choisissez-en une par son numéro, par exemple avec { $option } { $number }
reader-time-and-labels = { $column } ne peut pas être à la fois le temps et les étiquettes
    .remedy = donnez à --time et à --label des colonnes différentes, ou indiquez { $no_time }
reader-role-holds-no-emg = la colonne { $number } contient { $role ->
    [time] le temps
    [label] les étiquettes
   *[other] des événements
}, et non de l’EMG
reader-column-holds-no-emg = la colonne { $number } est { $name }, qui ne contient pas d’EMG
reader-no-emg-remedy = --channels compte toutes les colonnes, telles que `myoarcade inspect` les liste ; ou indiquez les noms des canaux
reader-different-rates = { $first } et { $second } ont des fréquences différentes
    .remedy = choisissez des colonnes de même fréquence avec --channels
reader-channel-twice = la colonne { $name } apparaît deux fois
    .remedy = si toutes sont de l’EMG, indiquez { $all }
reader-channel-missing = il y a une colonne { $name }, mais pas de ch{ $expected }
    .remedy = si toutes sont de l’EMG, indiquez { $all }
reader-no-channel-named = l’en-tête ne nomme aucun canal d’EMG ; { $column } { $does }
    .remedy = si une colonne contient tout de même de l’EMG, désignez-la, par exemple avec { $channels }
reader-no-signal = aucune colonne ne varie comme un signal
    .remedy = vérifiez que c’est le bon fichier, ou désignez les colonnes d’EMG avec --channels
reader-no-such-column = il n’y a pas de colonne { $name }
reader-several-such-columns = plusieurs colonnes s’appellent { $name }
reader-give-column-number = donnez à { $option } un numéro de 1 à { $count } ; `myoarcade inspect` liste les colonnes
reader-expected-column = il faut le nom d’une colonne, son numéro à partir de 1, ou none
reader-expected-unit = il faut s, ms, us ou ns après les deux-points, comme dans 1:us

## Rows that hold several samples

reader-samples-do-not-divide = { $count } { $count ->
    [one] colonne d’EMG ({ $all }) ne peut
   *[other] colonnes d’EMG ({ $all }) ne peuvent
} pas former { $samples } échantillons de chaque canal
    .remedy = désignez les colonnes de tous les échantillons avec --channels, et l’éventuelle classe avec --label
reader-too-many-channels = { $channels } canaux trouvés ; la limite est de { $limit }
    .remedy = choisissez-en avec --channels ; si chaque ligne est un segment d’un seul canal, indiquez { $one_channel } ; si chaque ligne est un canal, enregistrez le tableau en permutant lignes et colonnes
reader-hardly-channels = { $count } colonnes sur seulement { $rows } { $rows ->
    [one] ligne
   *[other] lignes
} ne sont sans doute pas { $count } canaux
    .remedy = si chaque ligne est un segment d’un seul canal, indiquez { $one_channel } ; si chaque ligne est un canal, enregistrez le tableau en permutant lignes et colonnes ; si ce sont bien des canaux, indiquez { $all }
reader-maybe-samples = lu comme { $count } canaux ; si une ligne contient plusieurs échantillons de { $channels } { $channels ->
    [one] canal
   *[other] canaux
}, indiquez { $per_row } ; sinon, confirmez avec { $all }
reader-maybe-samples-or-trials = lu comme { $count } canaux ; si une ligne contient plusieurs échantillons de { $channels } canaux, indiquez { $per_row } ; si chaque ligne est un segment d’un seul canal, indiquez { $one_channel } ; sinon, confirmez avec { $all }

## Rates and times

reader-several-rates = le fichier annonce plusieurs fréquences ({ $rates } Hz), aucune n’est donc utilisée ; indiquez celle de l’EMG avec --rate
reader-rate-against-header = lu à { $given } Hz comme l’indique --rate, alors que l’en-tête annonce { $stated } Hz
reader-rate-against-clock = lu à { $given } Hz comme l’indique --rate, alors que { $column } montre environ { $shown } Hz ; pour la suivre, indiquez { $time }
reader-give-right-rate = indiquez la bonne avec --rate
reader-give-rate = indiquez-la avec --rate (200 pour un Myo)
reader-unusable-times = { $column } ne donne pas de temps utilisables, la fréquence d’échantillonnage est donc inconnue
reader-no-time-column = il n’y a pas de colonne de temps, la fréquence d’échantillonnage est donc inconnue
reader-clock-without-unit = { $column } croît comme un temps ou un numéro de ligne, dans une unité inconnue, la fréquence d’échantillonnage est donc inconnue
reader-give-time-or-rate = si c’est le temps, indiquez { $time }, soit environ { $rate } Hz ; sinon, indiquez --rate
reader-rate-out-of-range = une fréquence de { $rate } Hz sort de la plage de { $lowest } à { $highest } Hz
reader-time-goes-back = le temps recule de { $from } à { $to }
reader-sort-rows = triez les lignes par temps ; ou ignorez les temps, avec { $no_time } et --rate
reader-cut-file = si un second enregistrement commence ici, coupez-y le fichier en deux, chaque partie avec l’en-tête ; ou ignorez les temps, avec { $no_time } et --rate
reader-time-stands-still = la colonne de temps n’avance jamais
    .remedy = corrigez-la, ou indiquez { $no_time } et --rate
reader-unknown-unit = l’unité de la colonne de temps est inconnue
reader-give-unit-or-rate = précisez-la, par exemple avec { $time }, ou indiquez --rate
reader-give-unit-or-no-time = précisez-la, par exemple avec { $time }, ou indiquez { $no_time } et --rate
reader-give-no-time-or-unit = indiquez { $no_time } et --rate ; ou, si l’unité de temps est autre, précisez-la, par exemple avec { $time }
reader-unit-guessed = la colonne de temps n’a pas d’unité ; lue en { $unit }, elle donne { $rate } Hz ; confirmez avec { $time }
reader-bursts = les temps viennent par rafales, comme des heures d’arrivée, à { $rate } Hz dans l’ensemble ; pour espacer régulièrement les échantillons, indiquez { $no_time } { $even_rate }, ou la fréquence propre de l’appareil
reader-given-rate-ignored = --rate est ignoré, car la colonne de temps montre { $shown } Hz ; { $no_time } ignore plutôt la colonne
reader-stated-rate-ignored = les { $stated } Hz de l’en-tête sont ignorés, car la colonne de temps montre { $shown } Hz ; { $no_time } ignore plutôt la colonne

## Labels

reader-unknown-class = le sens du numéro de classe { $number } est inconnu
    .remedy = nommez chaque classe, comme dans --classes 0=rest,1=flexion,9= (sans nom : sans étiquette), ou nommez le jeu de données : --classes uci, readings ou longterm
reader-control-character = le geste { $gesture } contient un caractère de contrôle
    .remedy = saisissez de nouveau le nom
reader-too-many-gestures = les étiquettes nomment plus de { $limit } gestes différents
reader-too-many-label-changes = l’étiquette change plus de { $limit } fois
reader-name-the-labels = désignez la colonne des classes avec --label, ou indiquez { $no_label }
reader-stray-gesture = le geste { $gesture } ne dure qu’un instant ; est-il mal orthographié ?
reader-events-overlap = { $count } { $count ->
    [one] événement chevauche le suivant et finit
   *[other] événements chevauchent le suivant et finissent
} là où celui-ci commence
reader-events-without-durations = les événements n’ont pas de durée, chacun étiquette donc tout jusqu’au suivant ; confirmez avec { $label }, ou indiquez { $no_label }

## Folders and files

reader-no-file-has-labels = aucun fichier n’a d’étiquettes ; si le nom de chacun donne sa classe, précisez où, comme dans { $names }
reader-continuous-labels = ces étiquettes sont continues, pour la régression, et ne nomment aucun geste : l’EMG est donc lu sans étiquettes ; on peut l’inspecter, le rejouer et en tirer des prédictions ; pour l’entraînement, nommez un geste maintenu par classe avec --classes
reader-other-order = les canaux ne sont pas dans le même ordre que dans { $file }
    .remedy = indiquez leurs noms avec --channels
reader-other-columns = l’EMG n’est pas dans les mêmes colonnes que dans { $file } ; --channels désigne les mêmes partout
reader-name-does-not-fit = le nom ne correspond pas au motif { $pattern }
    .remedy = donnez à --names le nom du fichier, avec { "{class}" } à la place de sa classe
reader-pattern-unclosed = une { "{" } n’a pas sa { "}" }
reader-expected-pattern = il faut un nom de fichier contenant une fois { "{class}" }, comme S1_C{ "{class}" }_R{ "{repetition}" }.csv
reader-unlike-files = { $file } a { $channels } { $channels ->
    [one] canal
   *[other] canaux
} à { $rate } Hz, mais { $first } en a { $first_channels } à { $first_rate } Hz
    .remedy = ne gardez dans un dossier que les enregistrements d’un seul appareil, ou désignez partout les mêmes colonnes avec --channels
reader-left-out-by-name = { $count ->
    [one] fichier { $first } écarté, car son nom ne correspond
   *[other] { $count } fichiers écartés, dont { $first }, car leurs noms ne correspondent
} pas à --names
reader-left-out-beside-tables = { $count ->
    [one] fichier { $first } écarté
   *[other] { $count } fichiers écartés, dont { $first }
}, car le dossier contient aussi des tableaux ; ouvrez un tel fichier séparément
reader-empty-folder = le dossier ne contient aucun fichier .csv, .tsv ou .txt, ni aucun fichier EDF, XDF, MAT ou NumPy
    .remedy = indiquez le dossier d’une seule pose, celui qui contient les fichiers eux-mêmes
reader-libemg-details-remedy = corrigez le fichier, ou nommez les classes avec --classes
reader-log-without-emg = le journal ne contient pas d’EMG
    .remedy = choisissez le journal d’une tâche commandée par EMG
reader-too-many-samples = { $samples } échantillons trouvés ; avec { $channels }, la limite est de { $limit }
    .remedy = divisez l’enregistrement, ou prenez moins de canaux avec --channels

## Tables

reader-empty-file = le fichier est vide
reader-no-rows = le tableau n’a aucune ligne
    .remedy = vérifiez le fichier
reader-no-known-header = aucun en-tête connu n’a été trouvé ; le fichier commence par { $start }
reader-no-rows-of-numbers = aucune ligne de nombres n’a été trouvée ; le fichier commence par { $start }
reader-what-a-table-is = un enregistrement est un tableau de nombres, avec une ligne par échantillon et une colonne par canal
reader-short-header = l’en-tête a { $names } noms pour { $columns } colonnes, il n’est donc pas utilisé ; --channels désigne l’EMG par numéros
reader-repeated-column = la colonne { $name } apparaît deux fois
    .remedy = supprimez ou renommez l’une des deux
reader-long-line = la ligne dépasse la limite de { $limit } ko
reader-long-line-remedy = mettez chaque échantillon sur sa propre ligne
reader-cell-too-large = { $cell }, dans la colonne { $column }, est trop grand
reader-cell-ambiguous = { $cell }, dans la colonne { $column }, peut contenir un séparateur décimal ou de milliers
reader-cell-no-number = { $cell }, dans la colonne { $column }, n’est pas un nombre
reader-value-unusable = { $value }, dans la colonne { $column }, n’est pas un nombre utilisable
reader-wrong-width = { $values } { $values ->
    [one] valeur
   *[other] valeurs
} alors que le tableau a { $columns } { $columns ->
    [one] colonne
   *[other] colonnes
}
reader-unfinished-line = le fichier s’arrête au milieu de cette ligne
reader-mostly-unreadable = { $cause } ; lignes illisibles : { $bad } sur { $all } lues
    .remedy = vérifiez que chaque ligne a les mêmes colonnes, avec de simples nombres
reader-skipped-lines = { $count ->
    [one] ligne illisible ignorée
   *[other] lignes illisibles ignorées
} : { $numbers } (ligne { $first } : { $cause })
reader-skipped-samples = { $count ->
    [one] échantillon illisible ignoré
   *[other] échantillons illisibles ignorés
} : { $numbers } (échantillon { $first } : { $cause })

## Formats that are not read

reader-unsupported = lecture impossible, car c’est { $what }
reader-unsupported-mat-7-3 = un fichier MAT de version 7.3
reader-unsupported-hdf5 = un fichier HDF5
reader-unsupported-wav = un fichier WAV
reader-unsupported-parquet = un fichier Parquet
reader-unsupported-tdms = un fichier TDMS de LabVIEW
reader-unsupported-sqlite = une base de données SQLite
reader-unsupported-gdf = un fichier GDF
reader-unsupported-gzip = une archive gzip
reader-unsupported-workbook = un classeur ou une archive
reader-unsupported-7-zip = une archive 7-Zip
reader-unsupported-c3d = un fichier C3D
reader-unsupported-pickle = un pickle Python
reader-unsupported-biopac = un fichier BIOPAC AcqKnowledge
reader-unsupported-hpf = un fichier HPF de Delsys
reader-unsupported-labchart = un fichier LabChart
reader-unsupported-spike2 = un fichier Spike2
reader-unsupported-otb = un fichier OT Bioelettronica
reader-unsupported-poly5 = un fichier Poly5 de TMSi
reader-unsupported-fif = un fichier FIF ou BrainVision
reader-unsupported-misnamed = un autre format que celui qu’indique son nom
reader-convert-by-maker = exportez-le en CSV, EDF ou MAT depuis le logiciel qui l’a enregistré
reader-convert-in-python = en Python : { $code }
reader-convert-mat-7-3 = dans MATLAB : { $matlab } ; ou en Python : { $python }
reader-convert-hdf5 = en Python : { $code } ; pour un autre jeu de données, utilisez son nom
reader-convert-sqlite = exportez la table des échantillons en CSV
reader-convert-archive = décompressez-la
reader-convert-workbook = enregistrez la feuille en CSV, ou décompressez l’archive
reader-convert-c3d = exportez les appareils en CSV depuis Nexus ou Mokka ; ou en Python : { $code }
reader-convert-pickle = chargez-le en Python, et enregistrez l’EMG avec { $code }
reader-convert-hpf = exportez-le en CSV avec Delsys File Utility ou Trigno Discover
reader-convert-fif = en Python : { $code }, ou à partir du .vhdr
reader-convert-misnamed = vérifiez qu’il a été copié en entier, ou enregistrez-le de nouveau
reader-zero-byte = la ligne { $line } contient un octet nul, ce qu’aucun texte ne contient
    .remedy = supprimez-le dans un éditeur de texte
reader-bare-numbers = ce n’est pas un fichier texte ; ce sont peut-être des nombres binaires bruts, qui n’indiquent ni leur type ni leurs canaux
    .remedy = s’il contient des entiers de 16 bits sur 8 canaux, en Python : { $code } ; s’il y a un fichier .hea à côté, prenez { $wfdb }
reader-hexadecimal = c’est un fichier de carte SD d’OpenBCI, en hexadécimal, qui ne peut pas être lu

## Binary files

reader-damaged = le fichier { $format } est endommagé ou tronqué : { $why }
    .remedy = copiez-le de nouveau, ou réenregistrez-le depuis sa source
reader-part-claims-too-much = une partie de { $packed } octets prétend en contenir { $claimed }
reader-unpacked-too-large = décompressé, le fichier dépasse la limite de { $limit } Mo
    .remedy = enregistrez seulement l’EMG et ses étiquettes, ou en plusieurs parties
reader-no-variable = le fichier n’a { $is_stream ->
    [yes] aucun flux
   *[no] aucune variable
} de nombres qui puisse être un enregistrement
    .remedy = enregistrez l’EMG comme une simple matrice de nombres réels, avec une ligne par échantillon
reader-no-such-variable = il n’y a pas de { $is_stream ->
    [yes] flux
   *[no] variable
} { $name } qui puisse être un enregistrement
reader-several-variables = { $count } { $is_stream ->
    [yes] flux
   *[no] variables
} pourraient être l’EMG
reader-choose-variable = choisissez-en { $is_stream ->
    [yes] un
   *[no] une
} avec --variable : { $names }
reader-too-many-axes = le tableau est de taille { $shape }, or un enregistrement n’a que des échantillons et des canaux
    .remedy = si les canaux viennent en dernier, en Python : { $code } ; pour un fichier MAT, chargez-le avec scipy.io.loadmat
reader-vectors-as-channels = { $count } vecteurs sont lus comme les canaux d’un même enregistrement ; si ce sont des enregistrements distincts, choisissez-en un avec --variable
reader-too-many-columns = le tableau a { $columns } colonnes ; la limite est de { $limit }
    .remedy = enregistrez-le avec une ligne par échantillon et une colonne par canal
reader-rows-as-channels = ses { $count } lignes sont lues comme des canaux ; si chacune est un essai d’un seul canal, indiquez { $per_row } ; sinon, confirmez avec { $all }
reader-npy-header-intricate = son en-tête est incomplet ou trop complexe
reader-npy-header-unreadable = son en-tête est illisible
reader-npy-claims-too-much = son en-tête annonce plus de valeurs qu’il n’y en a
reader-npy-pickled = le tableau contient des objets Python sérialisés par pickle, qui ne peuvent pas être lus
reader-npy-not-real = le tableau contient des valeurs qui ne sont pas des nombres réels et ne peuvent pas être lues
reader-npy-save-emg-alone = chargez-le en Python, et enregistrez l’EMG seul : { $code }
reader-mat-claims-too-much = une variable annonce plus que le fichier ne contient
reader-mat-unknown-type = les nombres d’une variable sont d’un type inconnu
reader-mat-too-many-fields = une structure a trop de champs
reader-edf-header-short = son en-tête est incomplet
reader-edf-no-signal-count = il ne dit pas combien il a de signaux
reader-edf-no-sample-count = le signal { $number } n’a pas de nombre d’échantillons
reader-edf-no-duration = ses blocs n’ont pas de durée
reader-edf-no-record = il n’a pas un seul bloc complet
reader-edf-type = son type
reader-edf-breaks = il a des interruptions, et ne dit pas dans l’ordre quand commence chaque bloc
reader-edf-other-count = blocs selon l’en-tête : { $claimed } ; dans le fichier : { $present } ; lus : { $read }
reader-edf-no-range = le signal { $name } n’a pas de plage utilisable, ses valeurs restent donc telles qu’enregistrées
reader-bids-add-column = ajoutez-lui la colonne { $column }
reader-bids-channels-unread = { $cause } ; les canaux sont jugés sans ce fichier
reader-bids-events-unread = { $cause } ; les annotations de l’enregistrement lui-même sont utilisées
reader-bids-bad-channels = canaux marqués comme mauvais : { $channels } ; --channels permet de les écarter
reader-xdf-cut-short = le fichier est tronqué ou endommagé à l’octet { $byte } sur { $all } ; ce qui précède est lu
reader-xdf-text-stream = le flux contient du texte
    .remedy = choisissez-en un autre avec --variable
reader-xdf-too-many-markers = le fichier a plus de { $limit } marqueurs
    .remedy = enregistrez seulement le flux d’EMG
reader-xdf-header-long = l’en-tête d’un flux est trop long
reader-xdf-header-not-xml = l’en-tête d’un flux n’est pas du XML ({ $error })
reader-xdf-header-no-type = l’en-tête d’un flux ne donne pas le type de ses valeurs
reader-xdf-header-channels = l’en-tête d’un flux annonce { $channels } canaux ; la limite est de { $limit }
reader-xdf-bad-chunk = les échantillons à partir de l’octet { $byte } ne tiennent pas dans leur bloc
