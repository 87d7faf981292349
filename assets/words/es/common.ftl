### Numbers, gestures and the words that many screens share.
### Written by a language model, and not reviewed by a speaker.

## Numbers

decimal-mark = ,
percent = { $number } %
date = { $day }/{ $month }/{ $year }
list-and = { $others } y { $last }
duration-seconds = { $count } { $count ->
    [one] segundo
   *[other] segundos
}
duration-minutes = unos { $count } minutos
unit-seconds = s
unit-milliseconds = ms
unit-hertz = Hz

## Gestures, as they stand within a sentence

gesture-rest = reposo
gesture-flexion = flexión
gesture-extension = extensión
gesture-radial = radial
gesture-ulnar = cubital
gesture-pronation = pronación
gesture-supination = supinación
gesture-fist = puño
gesture-open = mano abierta
how-to-rest = deje la mano suelta
how-to-flexion = doble la muñeca hacia dentro
how-to-extension = doble la muñeca hacia fuera
how-to-radial = incline la mano hacia arriba
how-to-ulnar = incline la mano hacia abajo
how-to-pronation = gire la palma hacia abajo
how-to-supination = gire la palma hacia arriba
how-to-fist = cierre el puño
how-to-open = separe los dedos
how-to-other = haga el gesto «{ $gesture }»
direction-left = izquierda
direction-right = derecha
direction-up = arriba
direction-down = abajo
input-armband = Brazalete
input-gamepad = Mando
input-mouse = Ratón
input-keyboard = Teclado

## Buttons and marks

back = ‹ Atrás
ok = Aceptar
cancel = Cancelar
close = Cerrar
save = Guardar
yes = Sí
no = No
badge-simulated = Simulado
badge-adapted = Adaptado
level-number = Nivel { $level }

## The shipped programmes and levels

stored-gentle-rehabilitation = Rehabilitación suave
stored-gentle-rehabilitation-about = Dos juegos cortos al día durante diez días, uno de ellos a elegir, con una dificultad que se adapta al paciente.
stored-decoder-comparison = Comparación de SVM y CNN
stored-decoder-comparison-about = Un día de práctica y luego una prueba de Fitts en la que dos decodificadores se turnan a ciegas (Ameri et al. 2018).
stored-ten-day-study = Estudio de diez días
stored-ten-day-study-about = Pacman por EMG durante diez días, con mando y ratón el primero y el último (Lobov et al. 2018).
stored-train-and-assess = Entrenar y evaluar
stored-train-and-assess-about = Las pruebas del anillo, TAC y de movimiento el primer y el último día, con ocho días de juegos entre ambos.
stored-level-first-bite = Primer bocado
stored-level-easy-pickings = Presa fácil
stored-level-gentle-drift = A la deriva
stored-level-breeze = Brisa
stored-level-wanderer = Viajera
stored-level-loop-the-loop = Rizar el rizo
stored-level-shy-cherry = Cereza tímida
stored-level-zigzag = Zigzag
stored-level-runaway = Fugitiva
stored-level-slalom = Eslalon
stored-level-hide-and-seek = Escondite
stored-level-whirlwind = Torbellino
stored-level-quicksilver = Azogue
stored-level-escape-artist = Escapista
stored-level-comet = Cometa
stored-level-grand-chase = Gran persecución
chart = Gráfica

## Ratings, sites and weekdays

symptom-pain = Dolor
symptom-tiredness = Cansancio
moment-before = antes
moment-between = entre partidas
moment-after = después
site-clinic = Clínica
site-home = En casa
weekday-1 = lun
weekday-2 = mar
weekday-3 = mié
weekday-4 = jue
weekday-5 = vie
weekday-6 = sáb
weekday-7 = dom
