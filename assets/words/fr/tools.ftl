### Control, synthetic tests, exclusions and decoders.
### Written by a language model, and not reviewed by a speaker.

## Control

configurator-title = Commande
configurator-title-off = Commande : sorties coupées
configurator-title-on = Commande : sorties ACTIVES
configurator-connect = Connecter
configurator-switch-on = Activer
configurator-stop = ARRÊT (Échap)
configurator-in-control = Vos gestes sont aux commandes
configurator-how-to-stop = Pour arrêter, appuyez sur Échap dans cette fenêtre. La commande continue quand elle est masquée.
configurator-stop-by-click = Si vous avez calibré un clic, le maintenir trois secondes arrête aussi tout.
configurator-stop-by-tap = Les touches vont à la fenêtre au premier plan : cliquez donc sur votre jeu. Maintenir trois secondes un geste d’appui bref arrête tout.
configurator-nothing-sent = Rien n’est envoyé avant l’activation
configurator-disconnect = Déconnecter et modifier
configurator-file = Fichier
configurator-open = Ouvrir
configurator-save-changes = Enregistrer les modifications
configurator-inputs = Entrées
configurator-decoders = Décodeurs
configurator-outputs = Sorties
configurator-add = + Ajouter
configurator-battery = batterie { $percent } %
configurator-needs-model = il faut un modèle
configurator-decision = { $gesture }, vitesse { $speed }
configurator-unrecognised = non reconnu
configurator-no-gesture = aucun geste
configurator-choose-box = Choisissez un bloc pour le modifier.
configurator-name = Nom
configurator-fed-by = reçoit de
configurator-remove = Retirer
configurator-source = Source
configurator-channels = Canaux
configurator-channels-example = ceux qui ont été calibrés, ou par exemple 1,2 ou 2-9
configurator-none = aucun
configurator-model = Modèle
configurator-calibrate = Calibrer
configurator-model-example = ou un fichier de modèle, ou le journal d’une partie
configurator-arm = Bras
configurator-left-arm = Gauche
configurator-right-arm = Droit
configurator-speed-law = vitesse max. selon
configurator-each-gesture = Chaque geste
configurator-strongest = Le plus fort
configurator-left-right = Gauche, droite
configurator-up-down = Haut, bas
configurator-kind = Type
configurator-cursor = Curseur
configurator-keys = Touches
configurator-full-speed = Vitesse max.
configurator-across = horizontale
configurator-up-and-down = verticale
configurator-pixels = pixels par seconde
configurator-dead-zone = Zone morte
configurator-cursor-creeps = Augmentez-la si le curseur dérive au repos.
configurator-key-stays-down = Augmentez-la si une touche reste enfoncée au repos.
configurator-left-click = Clic gauche
configurator-right-click = Clic droit
configurator-port = Port
configurator-port-example = /dev/rfcomm0 ou COM5
configurator-left-motor = Moteur gauche
configurator-right-motor = Moteur droit
configurator-full-power = Puissance max.
configurator-wait = Attendre une réponse à chaque commande
configurator-format = Format
configurator-predictions = Prédictions
configurator-probabilities = Probabilités
configurator-classes = Classes
configurator-classes-example = celles de la tâche de Fitts de LibEMG, ou p. ex. fist,open,rest
configurator-prefix = Préfixe
configurator-lsl-hint = L’EMG, les décisions et les marqueurs sont proposés à tout le réseau local.
configurator-directions = Directions
configurator-arrows = Flèches
configurator-no-keys = Aucune touche
configurator-no-key = pas de touche propre
configurator-hold = Maintien
configurator-tap = Appui bref
configurator-send-to = Envoyer à
configurator-network-port = port
configurator-pace = Cadence
configurator-commands-a-second = commandes par seconde
configurator-speed-limit = { "{speed}" } va jusqu’à
configurator-stop-command = Arrêt
configurator-stop-example = le texte qui arrête le robot
configurator-command-example = arrêt, ou par exemple : walk { "{speed}" }

## Synthetic tests

synthetic-title = Tests hors ligne
synthetic-question = Les décodeurs distinguent-ils bien les gestes maintenus, et comment les muscles coopèrent-ils ?
synthetic-recordings = Enregistrements
synthetic-train-on = Entraîner sur
synthetic-test-on = Tester sur
synthetic-held-out = Ses répétitions, écartées tour à tour
synthetic-a-file = Un fichier
synthetic-guest = Invité
synthetic-calibration = { $name }, calibration { $number }, { $date }
synthetic-simulated-calibration = { $name }, calibration { $number }, { $date } (simulée)
synthetic-path-example = chemin d’un enregistrement étiqueté, dossier ou journal
synthetic-rate = Fréquence, Hz
synthetic-rate-example = seulement sans colonne de temps ; un Myo donne 200
synthetic-corrections = Les fichiers sont lus avec les corrections faites à l’ouverture de celui-ci.
synthetic-decoders = Décodeurs
synthetic-duration = Le CNN peut prendre des minutes ; les autres, des secondes.
synthetic-run = Lancer
synthetic-running = Entraînement et test…
synthetic-no-file = aucun fichier n’est indiqué
    .remedy = saisissez son chemin, ou choisissez une calibration
synthetic-rate-no-number = la fréquence n’est pas un nombre
    .remedy = indiquez les échantillons par seconde, par exemple 200
synthetic-nothing-to-test = le test ne contient aucune répétition d’un geste appris par le décodeur
    .remedy = testez sur un enregistrement dont la colonne `gesture` reprend les noms de l’entraînement

## The results of the synthetic tests

synthetic-results = Résultats des tests
synthetic-accuracy = exactitude
synthetic-mean-f = F moyen
synthetic-output-error = erreur de sortie, E_MS
synthetic-re = Re ; 0 est la médiane de l’article
synthetic-gesture = Geste
synthetic-precision = Précision
synthetic-recall = Rappel
synthetic-confusion-hint = Chaque ligne est un geste effectué ; les colonnes numérotées disent pour quel geste il a été pris, en pourcentage. Ce qui manque à 100 n’a rien fait bouger.
synthetic-confused = Le geste « { $made } » est souvent pris pour « { $decided } ».
synthetic-cross-validated = Validation croisée : chaque répétition a été testée sur un décodeur entraîné sans elle.
synthetic-trained-and-tested = Entraîné sur les enregistrements d’entraînement et testé sur ceux de test.
synthetic-split-in-time = Une seule répétition, testée moitié contre moitié, ce qui flatte le résultat : { $gestures }.
synthetic-not-learnt = Non appris, donc non testé : { $gestures }.
synthetic-muscles = Muscles
synthetic-ratio = S/A, { $gesture }
synthetic-sac-meaning = Le SAC est le logarithme du rapport entre l’activité des synergistes et celle des antagonistes (S/A).
synthetic-no-sac = Le coefficient synergistes-antagonistes demande les quatre gestes du poignet sur 8 canaux.
synthetic-placement-mirrored = Les canaux correspondent le mieux au placement de l’article une fois inversés en miroir : le SAC vaut alors { $sac }.
synthetic-placement-turned = Les canaux correspondent le mieux au placement de l’article une fois tournés de { $by } { $by ->
    [one] électrode
   *[other] électrodes
} sur { $ring } : le SAC vaut alors { $sac }.
synthetic-placement-both = Les canaux correspondent le mieux au placement de l’article une fois inversés en miroir et tournés de { $by } { $by ->
    [one] électrode
   *[other] électrodes
} sur { $ring } : le SAC vaut alors { $sac }.
synthetic-components = Composantes indépendantes : { $share } de la variance
synthetic-no-components = L’enregistrement est trop court pour des composantes indépendantes.
synthetic-components-hint = À gauche : la force avec laquelle chaque électrode capte la composante. À droite : son activité au fil des gestes.

## Exclusions

excluding-title = Exclusions
excluding-title-counted = Exclusions ({ $count })
excluding-nobody = Personne n’est encore inscrit.
excluding-form = Retirer de l’analyse
excluding-subject = Participant
excluding-what = Quoi
excluding-whole-subject = Toutes ses données
excluding-log-by-emg = { $log }, par EMG
excluding-log-by-gamepad = { $log }, à la manette
excluding-log-by-mouse = { $log }, à la souris
excluding-log-by-keyboard = { $log }, au clavier
excluding-reason = Motif
excluding-reason-example = par exemple : le brassard a glissé
excluding-hint = Le motif figure dans les rapports et les exports : ne nommez donc personne. Rien n’est supprimé.
excluding-exclude = Exclure
excluding-list = Exclus
excluding-nothing = Rien n’est exclu.
excluding-put-back = Rétablir
excluding-entry-log = { $code }, { $log } : { $reason }
excluding-entry-subject = { $code }, toutes ses données : { $reason }
