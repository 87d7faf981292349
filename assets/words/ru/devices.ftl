### Armbands, boards and outputs, and what can be wrong with them.
### Written by a language model, and not reviewed by a speaker.

## Sources, whose names and kinds logs hold in English

stored-source-simulated-arm = симуляция руки
stored-source-serial-board = Плата
device-name-at = { $device } ({ $place })
device-name-replay = воспроизведение { $file }
device-name-recorded-arm = рука из записи ({ $file })
stored-device-simulated-arm = симуляция руки
stored-device-recorded-arm = симуляция руки по записи
stored-device-replay = воспроизведённая запись
stored-device-myo = браслет Myo (Thalmic Labs)
stored-device-gforce = браслет gForcePro+ (OYMotion)
stored-device-mindrove = браслет MindRove
stored-device-cyton = плата OpenBCI Cyton
stored-device-chords = датчики на плате с прошивкой Chords (Upside Down Labs)
stored-device-serial = датчики на плате, выводившей отсчёты в последовательный порт
stored-device-trigno = датчики Delsys Trigno
stored-device-lsl = поток Lab Streaming Layer

## Any source

device-not-a-source = { $text } — не источник
    .remedy = укажите { $syntax }
device-source-syntax = { $live }, replay:FILE или sim
device-cannot-start = не удаётся начать чтение с устройства: { $error }
device-close-programs = закройте другие программы и повторите попытку
device-driver-stopped = драйвер устройства остановился
    .remedy = выберите устройство ещё раз и, пожалуйста, сообщите об этой ошибке
device-came-back-changed = { $name } теперь передаёт { $channels } { $channels ->
    [one] канал
    [many] каналов
   *[other] канала
} на частоте { $rate } Гц
    .remedy = снова задайте { $first_channels } { $first_channels ->
        [one] канал
        [many] каналов
       *[other] канала
    } и { $first_rate } Гц или подключитесь заново
device-recording-silence = подождите, пока закончится пропуск в записи
device-recording-slow = в записи есть пропуски
device-rate-too-low = отсчётов в секунду приходит только { $measured } из { $nominal }
    .remedy = { $remedy }
device-rate-too-high = отсчётов в секунду приходит { $measured }, а источник заявляет { $nominal }
    .remedy = исправьте частоту в программе или прошивке, которая их передаёт: от неё зависят фильтры и отсчёт времени

## Armbands on Bluetooth

device-band-silence = не снимайте браслет и оставайтесь рядом с компьютером; сигнал вернётся сам
device-band-link-lost = держите браслет заряженным и рядом с компьютером; он подключится сам
device-band-link-dropped = связь с браслетом прервалась
device-band-no-emg = браслет подключён, но не передаёт ЭМГ
device-band-several = поблизости { $count } { $count ->
    [one] браслет
    [many] браслетов
   *[other] браслета
}
    .remedy = выберите свой в списке устройств
device-band-out-of-reach = браслета { $id } нет поблизости
device-band-none = поблизости нет браслетов
device-band-lacks-characteristic = у браслета нет характеристики { $uuid }
device-bluetooth-failed = сбой связи с браслетом по Bluetooth: { $error }
device-bluetooth-off = Bluetooth выключен
    .remedy = включите его в настройках системы
device-bluetooth-no-adapter = на этом компьютере нет адаптера Bluetooth
device-bluetooth-plug-in-adapter = подключите адаптер Bluetooth 4.0
device-bluetooth-or-dongle = { $remedy } или используйте USB-приёмник из комплекта Myo (--source dongle)
device-bluetooth-denied = у этого пользователя нет доступа к Bluetooth
device-bluetooth-allow-linux = добавьте себя в группу bluetooth (`sudo usermod -aG bluetooth $USER`) и войдите в систему заново
device-bluetooth-allow-macos = разрешите доступ этой программе или её терминалу: «Системные настройки», «Конфиденциальность и безопасность», Bluetooth
device-bluetooth-allow-windows = разрешите классическим приложениям доступ к Bluetooth: «Параметры», «Конфиденциальность и защита»
device-bluetooth-unavailable = Bluetooth недоступен: { $error }
device-bluetooth-start-bluez = установите и запустите BlueZ (`sudo systemctl start bluetooth`)
device-bluetooth-restart = выключите и снова включите Bluetooth

## Myo

device-myo-preparation = Наденьте браслет на самую широкую часть предплечья и подвигайте рукой, чтобы он включился.
device-myo-choosing = Выбранный браслет завибрирует, и вы поймёте, ваш ли он.
device-myo-absent = подвигайте браслет, чтобы он включился, зарядите его, если индикатор не горит, и закройте программы, которые им пользуются, например Myo Connect
device-myo-lacking = для сырой ЭМГ нужна прошивка 1.1 или новее; если она уже стоит, удалите браслет из системного списка Bluetooth
device-myo-slow = сядьте ближе, отключите другие беспроводные устройства и подключитесь заново или используйте приёмник из комплекта Myo
device-myo-no-characteristic = у Myo нет характеристики { $uuid }
device-myo-not-an-address = { $text } — не адрес браслета
    .remedy = запишите его так же, как `myoarcade devices`, например dongle:COM3@C4:2F:90:11:22:33
device-dongle-label = Приёмник Myo
device-dongle-on-port = приёмник
device-dongle-rival = Myo Connect или другая программа для Myo
device-dongle-none = приёмник Myo не подключён
    .remedy = подключите синий приёмник из коробки Myo или укажите его порт, например dongle:/dev/ttyACM0
device-dongle-replug = проверьте, что это порт приёмника Myo; выньте приёмник и вставьте снова
device-dongle-unplugged = приёмник отсоединён
device-dongle-mute = приёмник не отвечает
device-dongle-cannot-search = приёмник не может начать поиск (код { $code })
device-dongle-band-refused = браслет отклонил запрос (код { $code })
device-dongle-band-mute = браслет не отвечает
device-dongle-band-unwilling = браслет не принимает подключение

## gForce

device-gforce-preparation = Наденьте браслет на самую широкую часть предплечья и держите его кнопку, пока индикатор не замигает.
device-gforce-choosing = Ближайший браслет, скорее всего, ваш. Сожмите кулак, и его датчики подсветятся.
device-gforce-absent = держите кнопку браслета, пока индикатор не замигает, зарядите его и закройте программы, которые им пользуются
device-gforce-lacking = для сырой ЭМГ нужен gForcePro или Pro+; если это он, удалите его из системного списка Bluetooth
device-gforce-slow = сядьте ближе, отключите другие устройства Bluetooth или используйте адаптер Bluetooth 4.2 или новее
device-gforce-mute = браслет не отвечает на команду «{ $order }»
device-gforce-refuses = браслет отклоняет команду «{ $order }»: { $reason }
    .remedy = для сырой ЭМГ нужен gForcePro или Pro+; выключите и включите его и обновите прошивку
device-gforce-order-mode = передавать восемь каналов на частоте 500 Гц
device-gforce-order-stream = начать передачу
device-gforce-unsupported = она не поддерживается
device-gforce-wrong-parameter = неверный параметр
device-gforce-failed = произошёл сбой
device-gforce-timed-out = время ожидания истекло
device-gforce-no-reason = причина неизвестна
device-gforce-other-mode = браслет подключился в другом режиме
    .remedy = выберите его ещё раз

## MindRove

device-mindrove-preparation = Включите браслет и подключите этот компьютер к его сети Wi-Fi.
device-mindrove-join = включите браслет, подключитесь к его сети Wi-Fi и разрешите UDP в брандмауэре
device-mindrove-silence = не выключайте браслет и не отключайте компьютер от его сети Wi-Fi; сигнал вернётся сам
device-mindrove-slow = сядьте ближе и отключите на компьютере энергосбережение Wi-Fi
device-mindrove-not-a-port = { $text } — не порт UDP
    .remedy = укажите число от 1 до 65535 или просто mindrove
device-mindrove-cannot-listen = не удаётся начать приём на порту UDP { $port }: { $error }
    .remedy = закройте программы MindRove и другие копии myoarcade
device-mindrove-other-band = браслет по адресу { $first } молчит, а датаграммы от { $other } не принимаются
    .remedy = снова включите первый браслет или подключитесь заново, чтобы работать с другим
device-mindrove-unknown-layout = приходят датаграммы неизвестного формата (длина в байтах: { $length })
    .remedy = известны только датаграммы 8-канального браслета длиной { $known } байт; обновите его прошивку или используйте его программу LSL
device-mindrove-nothing = на порт UDP { $port } ничего не приходит от MindRove

## Serial ports. $device is what is plugged in, and $programs the programs that may hold its port.

device-port-usb = Последовательный порт USB
device-port-none-chosen = порт не выбран ({ $device })
device-port-plug-in = подключите устройство и выберите его порт, например { $scheme }:COM3 или { $scheme }:/dev/ttyUSB0
device-port-choose-from = выберите один из этих: { $ports }
device-port-unplugged = устройство на порту { $port } ({ $device }) отсоединено
    .remedy = вставьте его снова; оно подключится само
device-port-cannot-open = не удаётся открыть порт { $port } ({ $device }): { $error }
device-port-join-group = добавьте себя в группу порта (`sudo usermod -aG dialout $USER`) и войдите в систему заново
device-port-missing-or-busy = подключите устройство ({ $device }) и закройте то, что может его занимать: { $programs }
device-port-busy = порт занят другой программой: закройте её ({ $programs })
device-port-missing = подключите устройство ({ $device }) и проверьте имя порта

## Cyton

device-cyton-on-port = приёмник Cyton
device-cyton-rival = OpenBCI GUI
device-cyton-example = COM3 или /dev/ttyUSB0
device-cyton-preparation = Подключите приёмник, затем поставьте переключатель платы в положение PC.
device-cyton-choosing = Выберите порт приёмника.
device-cyton-silence = держите плату включённой и рядом с приёмником; сигнал вернётся сам
device-cyton-slow = придвиньте приёмник с помощью USB-удлинителя и задайте таймер задержки его порта 1 мс
device-cyton-switch-on = поставьте переключатель платы в положение PC, а приёмника — в GPIO 6, и проверьте батарею платы
device-cyton-out-of-reach = приёмник не может связаться с Cyton
device-cyton-mute = на порту { $port } Cyton не отвечает
    .remedy = проверьте, что это порт приёмника; { $switch_on }
device-cyton-daisy = на Cyton стоит модуль Daisy, он вдвое снижает частоту, до 125 Гц
    .remedy = снимите модуль Daisy
device-cyton-no-samples = Cyton не передаёт отсчёты

## Chords, and other boards

device-board-choosing = Выберите порт платы. Пока датчик на коже, ноутбук должен работать только от батареи.
device-board-silence = проверьте USB-кабель платы; она подключится сама
device-chords-on-port = плата Chords
device-chords-rival = Chords или монитор порта Arduino IDE
device-chords-example = COM3 или /dev/ttyACM0
device-chords-preparation = Отключите зарядное устройство от ноутбука, затем подключите плату с прошивкой Chords.
device-chords-slow = загрузите прошивку Chords именно для этой платы и подключите её без USB-хаба
device-chords-mute = порт { $port } не отвечает
device-chords-stranger = порт { $port } отвечает { $answer }, а такая плата неизвестна
device-chords-upload = проверьте порт и загрузите прошивку Chords; для скетча, который выводит числа, выберите источник serial («Другая плата»)
device-chords-no-frames = плата Chords не передаёт целых пакетов
    .remedy = проверьте USB-кабель и то, что прошивка передаёт обычный набор каналов; плата подключится сама
device-serial-label = Другая плата
device-serial-on-port = плата
device-serial-rival = монитор порта Arduino IDE
device-serial-example = COM3 или /dev/ttyACM0@9600
device-serial-preparation = Отключите зарядное устройство от ноутбука, затем подключите плату, которая выводит строку чисел на каждый отсчёт.
device-serial-slow = при неровном темпе время считается неверно, поэтому повысьте скорость в Serial.begin и делайте отсчёты по таймеру
device-serial-not-a-speed = { $text } — не скорость порта
    .remedy = укажите число из Serial.begin в скетче, например serial:COM3@9600
device-serial-words = плата выводит { $text }, а это не строка чисел
    .remedy = скетч должен выводить только числа, через запятую
device-serial-noise = с порта { $port } приходят не строки чисел
    .remedy = укажите скорость из Serial.begin в скетче, например serial:{ $port }@9600; для прошивки Chords выберите источник chords
device-serial-no-samples = плата на порту { $port } не выводит отсчёты
    .remedy = проверьте порт, кабель и скетч; для прошивки Chords выберите источник chords
device-serial-uneven-lines = строки с платы содержат разные наборы каналов
    .remedy = скетч должен выводить все каналы (не более { $most }) одной строкой на отсчёт
device-serial-wrong-rate = плата выводит строк в секунду: { $rate }
    .remedy = измените задержку или скорость в скетче, чтобы их было от { $slowest } до { $fastest }; для сырой ЭМГ нужно не меньше 200

## Trigno

device-trigno-example = компьютер, если не этот
device-trigno-preparation = Запустите Trigno Control Utility и выполните в ней сопряжение датчиков.
device-trigno-start-it = запустите Trigno Control Utility с подключённой базовой станцией и откройте в брандмауэре порты TCP с 50040 по 50043
device-trigno-silence = проверьте базовую станцию и Trigno Control Utility; связь восстановится сама
device-trigno-slow = задайте всем датчикам один режим в Trigno Control Utility и используйте кабель вместо Wi-Fi
device-trigno-closed = Trigno Control Utility закрыла соединение
device-trigno-unreachable = нет связи с Trigno по адресу { $host }, порт { $port }: { $error }
device-trigno-mute = Trigno по адресу { $host } не отвечает на { $command }
    .remedy = закройте другие программы, которые им пользуются, и перезапустите утилиту
device-trigno-wrong-rate = утилита передаёт отсчётов ЭМГ: { $samples } за { $interval } с
    .remedy = выполните сопряжение датчика в Trigno Control Utility и задайте ему режим с ЭМГ
device-trigno-refuses-start = Trigno Control Utility отвечает { $answer } на START
    .remedy = выполните в ней сопряжение датчика, отключите запуск по триггеру и закройте другие программы, которые ею пользуются
device-trigno-no-emg = Trigno Control Utility не передаёт ЭМГ на порт { $port }
    .remedy = включите датчики и выполните сопряжение; для датчиков старше Avanti укажите trigno:HOST{ $legacy }

## Lab Streaming Layer

device-lsl-preparation = Запустите программу Lab Streaming Layer для усилителя, и его поток появится здесь.
device-lsl-silence = проверьте усилитель и его программу LSL; связь восстановится сама
device-lsl-slow = проверьте частоту и размер блока в программе LSL усилителя и используйте кабель вместо Wi-Fi
device-lsl-failed = сбой Lab Streaming Layer: { $error }
    .remedy = проверьте сеть, брандмауэр и lsl_api.cfg
device-lsl-listed = { $name } ({ $channels } { $channels ->
    [one] канал
    [many] каналов
   *[other] канала
}, { $rate } Гц)
device-lsl-unusable = поток { $name } не подходит (каналов: { $channels }, формат { $format }, { $rate } Гц)
    .remedy = выберите числовой поток с числом каналов от 1 до { $most } и частотой от { $slowest } до { $fastest } Гц
device-lsl-several-of-type = есть несколько потоков LSL типа EMG или EXG
device-lsl-several-of-name = есть несколько потоков LSL с именем { $name }
device-lsl-name-each = дайте каждому своё имя и выберите один, например lsl:NAME
device-lsl-none-of-type = нет потока LSL типа EMG или EXG
device-lsl-none-of-name = нет потока LSL с именем { $name }
device-lsl-start-it = запустите программу LSL усилителя в сети, где ей не мешает брандмауэр; список потоков покажет `myoarcade devices --lsl`
device-lsl-start-or-choose = запустите программу LSL усилителя или выберите один из имеющихся потоков: { $streams }
device-lsl-came-back-changed = поток { $name } возобновился с другими каналами или другой частотой
    .remedy = снова задайте на усилителе { $channels } { $channels ->
        [one] канал
        [many] каналов
       *[other] канала
    } и { $rate } Гц или подключитесь заново
device-lsl-stopped = поток { $name } остановился

## Outputs

device-output-cursor = Курсор
device-output-keyboard = Клавиши
device-output-nxt = Робот LEGO NXT
device-output-udp = Команды по UDP
device-output-tcp = Команды по TCP
device-output-libemg = Игра LibEMG
device-output-lsl = Потоки LSL
device-output-sent-stop = стоп
device-output-sent-cursor = { $speed } пикс/с, { $clicks } { $clicks ->
    [one] клик
    [many] кликов
   *[other] клика
}
device-output-sent-keys = { $keys }, { $taps } { $taps ->
    [one] нажатие
    [many] нажатий
   *[other] нажатия
}
device-output-sent-no-key = не нажато
device-output-sent-lsl = { $count } { $count ->
    [one] подключение
    [many] подключений
   *[other] подключения
}
device-output-sent-wheels = лев. { $left } %, прав. { $right } %
device-output-awaiting-link = ожидание связи
device-output-awaiting-reply = ожидание ответа
device-output-clipping = сигнал зашкаливает и ничем не управляет
device-output-cannot-start = не удаётся запустить выход: { $error }
device-output-crashed = остановка из-за внутренней ошибки
    .remedy = запустите снова и сообщите об ошибке
device-output-stop-unsent = последнюю команду остановки не удалось отправить вовремя
    .remedy = остановите устройство вручную
device-output-unknown-gesture = модель не знает жеста { $gesture }
    .remedy = выберите один из известных ({ $known }) или обучите модель этому жесту
device-output-out-of-range = значение { $key } — { $value }
    .remedy = укажите число от { $least } до { $most }

## The desktop's cursor and keys

device-desktop-no-cursor = не удаётся управлять курсором: { $why }
device-desktop-no-keyboard = не удаётся управлять клавиатурой: { $why }
device-desktop-wayland = Wayland не разрешает это программам
device-desktop-allow-macos = разрешите доступ этой программе или её терминалу: «Системные настройки», «Конфиденциальность и безопасность», «Универсальный доступ»
device-desktop-allow-windows = выйдите из окон, запущенных от имени администратора, и с экрана блокировки
device-desktop-allow-linux = запустите программу в сеансе X11: выберите «Xorg» на экране входа
device-cursor-cannot-click = жест { $gesture } не может нажимать кнопку: это покой или он двигает курсор
    .remedy = выберите другой жест или "", чтобы обойтись без нажатия
device-keys-not-a-key = { $name } — не клавиша
    .remedy = укажите латинскую букву от a до z, цифру или одну из клавиш: { $known }
device-keys-cannot-press = жест { $gesture } не может нажимать { $key }: это покой или у него уже есть другая клавиша
    .remedy = назначьте каждому движению одну клавишу: либо удержание (hold), либо нажатие (tap)
device-keys-none = ни один жест модели не нажимает клавишу
    .remedy = назначьте клавишу хотя бы одному, например hold = {"{"} fist = "space" {"}"}

## Robots and other programs

device-nxt-on-port = робот
device-nxt-rival = любая другая программа для NXT
device-nxt-no-port = для робота не указан порт
    .remedy = укажите его последовательный порт, например /dev/rfcomm0 или COM5
device-nxt-same-motor = у обоих колёс один и тот же мотор
    .remedy = выберите два из A, B и C
device-nxt-unreachable = нет связи с роботом на порту { $port }: { $error }
    .remedy = включите робота и поднесите его ближе; если он ещё движется, выключите его вручную
device-socket-unread = { $peer } не читает отправленные данные
    .remedy = перезапустите принимающую программу
device-socket-cannot-send = не удаётся отправить на { $peer }: { $error }
    .remedy = запустите принимающую программу и проверьте адрес и порт
device-commands-no-stop = нет команды остановки
    .remedy = укажите в `stop` текст, который останавливает робота
device-commands-none = нет ни одной команды
    .remedy = назначьте команду жесту, например fist = "grip {"{"}speed{"}"}"
device-commands-no-replies = в UDP нет ответов, которых можно ждать
    .remedy = укажите kind = "tcp" или уберите wait_for_reply
device-commands-unknown-gap = вместо { $gap } нечего подставить
    .remedy = используйте {"{"}speed{"}"} или {"{"}time{"}"}
device-libemg-no-rest = среди классов нет «rest»
    .remedy = поставьте его туда, где игра ждёт отсутствия движения: он отправляется для остановки
device-lsl-bad-prefix = префикс потоков пуст или содержит служебные символы
    .remedy = укажите, например, «myoarcade»

## Channels and filters

signal-channels-named = { $is_one ->
    [yes] канал
   *[no] каналы
} { $numbers }
signal-channels-counted = { $count } { $count ->
    [one] канал
    [many] каналов
   *[other] канала
}
signal-no-such-channel = канала { $item } нет
signal-choose-by-number = выберите от 1 до { $count }
signal-choose-by-number-or-name = выберите от 1 до { $count } или по имени: { $names }
signal-channel-twice = канал { $number } выбран дважды
    .remedy = укажите каждый один раз
signal-not-a-channel-list = { $text } — не список каналов
    .remedy = укажите номера, начиная с 1, или имена, например 1,2 или 2-9 или EMG1,EMG3
signal-cause-and-remedy = { $cause }; { $remedy }
signal-content-signal = сигнал
signal-content-counter = счётчик или часы
signal-content-trigger = триггер
signal-content-constant = константа
signal-waveform-raw = сырая ЭМГ
signal-waveform-envelope = огибающая
signal-filter-both = полосовой { $low }-{ $high } Гц, режекторный { $notch } Гц
signal-filter-band-pass = полосовой { $low }-{ $high } Гц
signal-filter-notch = режекторный { $notch } Гц
signal-filter-none = без фильтра
signal-filter-unusable = к сигналу с частотой { $rate } Гц нельзя применить такой фильтр: { $filter }
    .remedy = укажите частоты больше 0; нижняя граница идёт первой и должна быть меньше { $nyquist } Гц

## Decoders. $names are those of --decoder.

stored-decoder-default = Основной
stored-decoder-direct = Прямой
decode-named = декодер «{ $names ->
    [default] Основной
    [direct] Прямой
   *[other] { $names }
}»
decode-either-name = { $first } или { $second }
decode-took-envelope = Декодер «Основной» принял сигнал за огибающую; это отменяет --waveform raw.
decode-svm-thinned = Чтобы ограничить время обучения SVM, данные равномерно прорежены: оставлено окон — { $used } из { $offered }.
decode-other-channels = каналов ЭМГ найдено { $channels }, а модель обучена на { $trained }
decode-other-rate = частота — { $rate } Гц, а модель обучена на { $trained } Гц
decode-check-model = проверьте, относится ли модель к этой записи или устройству, или обучите её заново на этом сигнале

## Training

decode-cancelled = обучение отменено
    .remedy = запустите его снова, когда будете готовы
decode-nothing-to-train-on = нет данных для обучения
    .remedy = сначала выполните калибровку
decode-unusable-model = обучение не дало пригодной модели
    .remedy = проверьте, нет ли в сигнале артефактов, и повторите калибровку
decode-unlike-recordings = { $name } содержит { $channels } { $channels ->
    [one] канал
    [many] каналов
   *[other] канала
} на частоте { $rate } Гц, а { $first_name } — { $first_channels } на частоте { $first_rate } Гц
    .remedy = обучайте на записях с одного устройства
decode-no-labels = { $name } не содержит меток жестов
    .remedy = укажите жест каждой строки в столбце `gesture` или задайте, где находятся классы, через --label или --names
decode-impossible-step = между решениями не может быть { $step } мс
    .remedy = выберите шаг от 1 до { $longest } мс
decode-cannot-leave-out = нельзя исключить канал { $number } из { $channels }
    .remedy = выберите существующий канал и оставьте хотя бы один
decode-gesture-count = для обучения нужно от 2 до { $most } жестов, а найдено { $count }
    .remedy = проверьте столбец `gesture`: в нём должны быть покой (rest) и каждое движение
decode-held-too-briefly = жест «{ $gesture }» ни разу не удерживается в течение целого окна в { $window } мс
    .remedy = удерживайте каждый жест не меньше секунды и проверьте частоту
decode-flat-signal = сигнал не меняется ни в одном канале
    .remedy = проверьте, касаются ли электроды кожи
decode-cannot-synthesise = нельзя составить «{ $pair }» из одиночных жестов
    .remedy = укажите два откалиброванных жеста через знак «плюс»
decode-lda-no-variance = признаки жестов не меняются
    .remedy = проверьте электроды и повторите калибровку
decode-cnn-too-large = окна слишком велики для CNN (каналов: { $channels }, отсчётов: { $samples })
    .remedy = уменьшите частоту или число каналов либо выберите другой декодер
decode-cnn-diverged = обучение CNN не сошлось
    .remedy = проверьте, нет ли в сигнале артефактов, или задайте другое начальное число

## Threshold control

decode-direct-no-such-channel = для жеста «{ $gesture }» задан канал { $number }, а каналов всего { $channels }
    .remedy = выберите существующий канал или оставьте автоматический выбор
decode-direct-ignored-and-chosen = нельзя одновременно исключать и выбирать каналы
    .remedy = выберите канал для каждой мышцы и ничего не исключайте
decode-direct-no-rest = декодер «Прямой» измеряет каждую мышцу относительно покоя, но жеста с именем rest нет
    .remedy = запишите также покой и пометьте его как `rest`
decode-direct-not-recorded = среди записанных движений нет движения «{ $gesture }»
    .remedy = выберите из списка: { $recorded }
decode-direct-movement-count = декодер «Прямой» следит за одним или двумя движениями, а записано { $count }
    .remedy = запишите одно или два помимо покоя или укажите каждое через --muscle
