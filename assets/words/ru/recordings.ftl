### Opening a recording, and what can be wrong with one.
### Written by a language model, and not reviewed by a speaker.

## The screen "Open a recording"

opening-title = Открыть запись
opening-title-read = Запись: { $channels }, { $rate } Гц
opening-title-refused = Запись не прочитана
opening-test-decoders = Тест декодеров
opening-choose-file = Выбрать файл…
opening-choose-folder = Папку…
opening-path-example = или введите путь и нажмите Enter
opening-reading = Чтение…
opening-choose = Выберите запись или перетащите её в это окно
opening-formats = Это может быть таблица чисел, экспорт из Delsys, Noraxon, Vicon, OpenBCI или OpenSignals, файл EDF, BDF, XDF, MAT или NumPy либо папка с такими файлами. Сам файл никогда не изменяется.
opening-headline = { $channels }, { $rate } Гц, { $duration }
opening-raw = { $format }, необработанная ЭМГ.
opening-envelope = { $format }, огибающая.
opening-no-gestures = Жесты не размечены.
opening-gestures = Жесты: { $gestures }.
opening-many-gestures = { $count } { $count ->
    [one] жест
    [few] жеста
    [many] жестов
   *[other] жеста
}.
opening-column = Столбец { $number }
opening-role-emg = ЭМГ
opening-role-time = Время
opening-role-label = Метка
opening-role-unused = Лишний
opening-names = Класс в имени каждого файла
opening-names-example = напр. S1_{ "{class}" }_{ "{repetition}" }.csv
opening-samples-in-a-row = { $count ->
    [one] отсчёт
    [few] отсчёта
    [many] отсчётов
   *[other] отсчёта
} в строке
opening-in-a-command = В команде: { $arguments }
opening-undo = Отменить исправления
opening-variable = Переменная или поток
opening-find-emg = Найти ЭМГ
opening-time-unit = Единица времени
opening-find-unit = Авто
opening-microseconds = мкс
opening-nanoseconds = нс
opening-rate = Отсчётов в секунду
opening-rate-example = частота в Гц, если её нет
opening-classes = Что означают номера классов
opening-class-is = { $number } —
opening-not-named = Без названия
opening-unlabelled = Без метки
opening-offer-channels = Считать { $columns } ЭМГ
opening-offer-no-time = Не учитывать время
opening-offer-time = Время из { $column }
opening-offer-time-in-unit = Время из { $column }, в { $unit }
opening-offer-no-labels = Без меток
opening-offer-labels = Метки из { $column }
opening-offer-samples = Отсчётов в строке: { $count }
opening-offer-names = Классы из имён файлов

## Formats

stored-format-table = таблица
stored-format-session-log = журнал занятия
stored-format-biopac = текст BIOPAC AcqKnowledge
stored-format-trigno = текст Delsys Trigno Discover
stored-format-emgworks = текст Delsys EMGworks
stored-format-openbci = текст OpenBCI GUI
stored-format-opensignals = текст OpenSignals
stored-format-vicon = текст Vicon Nexus

## The readers. An option with a value after one plain space becomes a button, so both stay as they are.

## Places and lists

reader-column = столбец { $number }
reader-named-column = столбец { $number } ({ $name })
reader-clauses = { $first }; { $second }
reader-list-of-decimals = { $others }; { $last }
reader-and-more = и другие
reader-and-count-more = и ещё { $count }
reader-numbers-and-more = { $numbers } и ещё { $count }
reader-so-too = { $warning } (то же ещё в { $count } { $count ->
    [one] файле
   *[other] файлах
})

## What a column does, which fills $does. The subject is always one column

reader-column-does = { $column } { $does }
reader-each-column-does = каждый из столбцов { $columns } { $does }
reader-it-is-empty = пуст или почти пуст
reader-it-holds-events = содержит события
reader-it-holds-text = содержит текст
reader-it-holds-names = содержит редко меняющиеся названия
reader-it-never-changes = не меняется
reader-it-rises = растёт, как время или номер строки
reader-it-counts = ведёт счёт по кругу
reader-it-switches = переключается между двумя значениями
reader-it-keeps-values = подолгу хранит каждое значение
reader-it-varies = меняется как сигнал
reader-it-has-other-rate = отличается по частоте от других каналов
reader-it-is-named-as = обозначен как { $what }
reader-it-is-named-counter = обозначен как счётчик
reader-it-is-spare-clock = содержит время, которое не требуется
reader-it-is-not-chosen = не указан в --channels
reader-it-is-not-numbered = не пронумерован, как другие каналы
reader-it-is-not-named-emg = не обозначен как ЭМГ
reader-it-is-not-used = не используется

## What a column is named as, which fills $what

reader-thing-accelerometer = акселерометр
reader-thing-gyroscope = гироскоп
reader-thing-magnetometer = магнитометр
reader-thing-orientation = ориентация
reader-thing-biosignal = другой биосигнал
reader-thing-motion = движение
reader-thing-position = положение
reader-thing-force = сила
reader-thing-device-state = состояние устройства
reader-thing-bookkeeping = служебные данные
reader-thing-digital-pin = цифровой вход или выход
reader-thing-sensor = датчик типа { $kind }
reader-thing-auxiliary = вспомогательное значение
reader-thing-auxiliary-or-arrival = вспомогательное значение или время приёма
reader-thing-other-channel = канал другого типа
reader-thing-quantity = величина в { $unit }
reader-thing-listed = { $kind } в списке каналов записи

## Why a column has its role

reader-why-it = { $does }
reader-why-option = выбран через { $option }
reader-why-option-though = выбран через { $option }, хотя { $does }
reader-why-clicked = выбран вами
reader-why-clicked-though = выбран вами, хотя { $does }
reader-why-named-time = обозначен как время
reader-why-times-of-day = содержит время суток
reader-why-unix-times = содержит время Unix
reader-why-events = содержит события файла
reader-why-named-labels = обозначен как метки
reader-why-comes-last = стоит последним и подолгу хранит значения
reader-why-named-emg = обозначен как ЭМГ
reader-why-named-emg-though = обозначен как ЭМГ, хотя { $does }
reader-why-dead-channel = не меняется, как неработающий канал

## Doubts about the roles

reader-all-channels-odd = прочитано как ЭМГ, хотя { $found }; проверьте, что в --channels указана ЭМГ
reader-odd-channels = прочитано как ЭМГ, хотя { $found }; если это не ЭМГ, укажите { $others }
reader-part-of-a-row = --channels считает столбцы всех отсчётов строки (их { $samples }); не учтено сигналов: { $signals }
reader-next-channel-unused = столбец { $name } не используется; если это канал, назовите его ch{ $next } или укажите { $all }
reader-unused-signals = { $found }; укажите { $all }, если это тоже ЭМГ, иначе { $taken }
reader-finding-no-names = по названиям не видно, в каких столбцах ЭМГ
reader-finding-not-used = не использовано: { $found }
reader-finding-kept = оставлено, хотя { $found }
reader-guessed-channels = за ЭМГ { $count ->
    [1] принят столбец
   *[other] приняты столбцы
} { $columns } ({ $findings }); подтвердите это через { $channels } или укажите другие
reader-last-may-be-class = если в столбце { $number } записан класс, укажите { $label }
reader-other-rates = из-за другой частоты { $count ->
    [1] пропущен столбец
   *[other] пропущены столбцы
} { $columns }; чтобы прочитать вместо этого данные с частотой { $rate } Гц, укажите { $same }
reader-unused-labels = { $found }; если это классы, укажите { $label }
reader-lost-rows = { $column } пропускает номера (всего { $lost }); эти отсчёты потеряны, поэтому дальше время занижено
reader-rows-in-turn = { $column } меняется от строки к строке; если в строках чередуются разные устройства или каналы, отведите каждому свои столбцы или свой файл
reader-unlike-signals = столбцы { $kinds } похожи на сигналы разных типов
    .remedy = укажите ЭМГ, например { $likeliest }
reader-unlike-signals-read = столбцы { $kinds } похожи на сигналы разных типов, но все прочитаны как ЭМГ; укажите ЭМГ, например { $likeliest }

## Roles that cannot be given

reader-role-named-twice = столбец { $name } встречается дважды
    .remedy = выберите один по номеру, например { $option } { $number }
reader-time-and-labels = { $column } не может быть одновременно временем и метками
    .remedy = укажите для --time и --label разные столбцы либо { $no_time }
reader-role-holds-no-emg = столбец { $number } содержит { $role ->
    [time] время
    [label] метки
   *[other] события
}, а не ЭМГ
reader-column-holds-no-emg = столбец { $number } — это { $name }, в нём нет ЭМГ
reader-no-emg-remedy = --channels считает все столбцы, как их перечисляет `myoarcade inspect`; можно также указать названия каналов
reader-different-rates = { $first } и { $second } имеют разную частоту
    .remedy = выберите столбцы с одной частотой через --channels
reader-channel-twice = столбец { $name } встречается дважды
    .remedy = если всё это ЭМГ, укажите { $all }
reader-channel-missing = есть столбец { $name }, но нет ch{ $expected }
    .remedy = если всё это ЭМГ, укажите { $all }
reader-no-channel-named = в заголовке нет ни одного канала ЭМГ; { $column } { $does }
    .remedy = если в каком-то столбце всё же есть ЭМГ, укажите его, например { $channels }
reader-no-signal = ни один столбец не меняется как сигнал
    .remedy = проверьте, тот ли это файл, или укажите столбцы ЭМГ через --channels
reader-no-such-column = столбца { $name } нет
reader-several-such-columns = несколько столбцов называются { $name }
reader-give-column-number = укажите для { $option } номер от 1 до { $count }; список столбцов выводит `myoarcade inspect`
reader-expected-column = нужно название столбца, его номер (начиная с 1) или none
reader-expected-unit = после двоеточия нужно s, ms, us или ns, например 1:us

## Rows that hold several samples

reader-samples-do-not-divide = число столбцов ЭМГ ({ $all }) равно { $count } и не делится на число отсчётов каждого канала ({ $samples })
    .remedy = укажите столбцы всех отсчётов через --channels, а класс, если он есть, через --label
reader-too-many-channels = найдено каналов: { $channels }; предел — { $limit }
    .remedy = выберите часть через --channels; если каждая строка — отрезок одного канала, укажите { $one_channel }; если каждая строка — канал, сохраните таблицу, поменяв местами строки и столбцы
reader-hardly-channels = столбцов { $count }, а строк всего { $rows }: вряд ли каждый столбец — канал
    .remedy = если каждая строка — отрезок одного канала, укажите { $one_channel }; если каждая строка — канал, сохраните таблицу, поменяв местами строки и столбцы; если это всё же каналы, укажите { $all }
reader-maybe-samples = прочитано каналов: { $count }; если в строке несколько отсчётов { $channels } { $channels ->
    [one] канала
   *[other] каналов
}, укажите { $per_row }; если нет, подтвердите это через { $all }
reader-maybe-samples-or-trials = прочитано каналов: { $count }; если в строке несколько отсчётов { $channels } { $channels ->
    [one] канала
   *[other] каналов
}, укажите { $per_row }; если каждая строка — отрезок одного канала, укажите { $one_channel }; если нет, подтвердите это через { $all }

## Rates and times

reader-several-rates = в файле указано несколько частот ({ $rates } Гц), поэтому ни одна не используется; укажите частоту ЭМГ через --rate
reader-rate-against-header = прочитано с частотой { $given } Гц согласно --rate, хотя в заголовке указано { $stated } Гц
reader-rate-against-clock = прочитано с частотой { $given } Гц согласно --rate, хотя { $column } показывает около { $shown } Гц; чтобы опираться на него, укажите { $time }
reader-give-right-rate = укажите верную через --rate
reader-give-rate = укажите её через --rate (у Myo это 200)
reader-unusable-times = { $column } не даёт пригодных значений времени, поэтому частота дискретизации неизвестна
reader-no-time-column = столбца времени нет, поэтому частота дискретизации неизвестна
reader-clock-without-unit = { $column } растёт, как время или номер строки, но в неизвестных единицах, поэтому частота дискретизации неизвестна
reader-give-time-or-rate = если это время, укажите { $time }, что даст около { $rate } Гц; иначе укажите --rate
reader-rate-out-of-range = частота { $rate } Гц выходит за пределы от { $lowest } до { $highest } Гц
reader-time-goes-back = время идёт назад: с { $from } до { $to }
reader-sort-rows = отсортируйте строки по времени; либо не учитывайте время, указав { $no_time } и --rate
reader-cut-file = если здесь начинается вторая запись, разделите файл в этом месте, оставив заголовок в обеих частях; либо не учитывайте время, указав { $no_time } и --rate
reader-time-stands-still = время в столбце не растёт
    .remedy = исправьте его или укажите { $no_time } и --rate
reader-unknown-unit = единица измерения в столбце времени неизвестна
reader-give-unit-or-rate = назовите её, например { $time }, или укажите --rate
reader-give-unit-or-no-time = назовите её, например { $time }, или укажите { $no_time } и --rate
reader-give-no-time-or-unit = укажите { $no_time } и --rate; а если единица времени другая, назовите её, например { $time }
reader-unit-guessed = у столбца времени нет единицы; он прочитан в { $unit }, что даёт { $rate } Гц; подтвердите это через { $time }
reader-bursts = отметки времени идут пачками, как время приёма, в среднем с частотой { $rate } Гц; чтобы расставить отсчёты равномерно, укажите { $no_time } { $even_rate } или частоту самого устройства
reader-given-rate-ignored = --rate не учитывается, так как столбец времени показывает { $shown } Гц; с { $no_time } не учитывается сам столбец
reader-stated-rate-ignored = частота { $stated } Гц из заголовка не учитывается, так как столбец времени показывает { $shown } Гц; с { $no_time } не учитывается сам столбец

## Labels

reader-unknown-class = неизвестно, что означает класс номер { $number }
    .remedy = назовите каждый класс, например --classes 0=rest,1=flexion,9= (без названия — без метки), или укажите набор данных: --classes uci, readings или longterm
reader-control-character = в названии жеста { $gesture } есть управляющий символ
    .remedy = введите название заново
reader-too-many-gestures = число разных жестов в метках больше { $limit }
reader-too-many-label-changes = метка меняется более { $limit } раз
reader-name-the-labels = укажите столбец классов через --label либо задайте { $no_label }
reader-stray-gesture = жест { $gesture } длится лишь мгновение; нет ли в названии опечатки?
reader-events-overlap = событий, перекрывающих следующее: { $count }; каждое заканчивается там, где начинается следующее
reader-events-without-durations = у событий нет длительности, поэтому каждое служит меткой до следующего; подтвердите это через { $label } или укажите { $no_label }

## Folders and files

reader-no-file-has-labels = ни в одном файле нет меток; если класс указан в имени файла, покажите, где именно, например { $names }
reader-continuous-labels = эти метки непрерывные, для регрессии, и не называют жестов, поэтому ЭМГ прочитана без меток; её можно просматривать, воспроизводить и распознавать, а для обучения назовите удерживаемый жест для каждого класса через --classes
reader-other-order = каналы идут в другом порядке, чем в { $file }
    .remedy = укажите их названия через --channels
reader-other-columns = ЭМГ находится в других столбцах, чем в { $file }; --channels задаёт одни и те же для всех файлов
reader-name-does-not-fit = имя не подходит под шаблон { $pattern }
    .remedy = укажите в --names имя файла, заменив в нём класс на { "{class}" }
reader-pattern-unclosed = у скобки { "{" } нет парной { "}" }
reader-expected-pattern = нужно имя файла, в котором { "{class}" } встречается один раз, например S1_C{ "{class}" }_R{ "{repetition}" }.csv
reader-unlike-files = { $file } содержит { $channels } { $channels ->
    [one] канал
    [few] канала
    [many] каналов
   *[other] канала
} с частотой { $rate } Гц, а { $first } — { $first_channels } с частотой { $first_rate } Гц
    .remedy = держите в одной папке записи только одного устройства или укажите одни и те же столбцы для всех через --channels
reader-left-out-by-name = пропущено файлов: { $count } (например, { $first }), так как имена не подходят под --names
reader-left-out-beside-tables = пропущено файлов: { $count } (например, { $first }), так как в папке есть и таблицы; открывайте такие файлы по отдельности
reader-empty-folder = в папке нет ни файлов .csv, .tsv или .txt, ни файлов EDF, XDF, MAT или NumPy
    .remedy = укажите папку одного сеанса — ту, в которой лежат сами файлы
reader-libemg-details-remedy = исправьте файл или назовите классы через --classes
reader-log-without-emg = в журнале нет ЭМГ
    .remedy = выберите журнал задания с управлением по ЭМГ
reader-too-many-samples = найдено отсчётов: { $samples }; предел на { $channels } — { $limit }
    .remedy = разделите запись или возьмите меньше каналов через --channels

## Tables

reader-empty-file = файл пуст
reader-no-rows = в таблице нет строк
    .remedy = проверьте файл
reader-no-known-header = знакомый заголовок не найден; начало файла: { $start }
reader-no-rows-of-numbers = строки с числами не найдены; начало файла: { $start }
reader-what-a-table-is = запись — это таблица чисел: по строке на отсчёт и по столбцу на канал
reader-short-header = названий в заголовке { $names }, а столбцов { $columns }, поэтому он не используется; --channels задаёт ЭМГ по номерам
reader-repeated-column = столбец { $name } встречается дважды
    .remedy = удалите или переименуйте один из них
reader-long-line = строка длиннее предела в { $limit } КБ
reader-long-line-remedy = отведите каждому отсчёту отдельную строку
reader-cell-too-large = значение { $cell } в столбце { $column } слишком велико
reader-cell-ambiguous = в значении { $cell } в столбце { $column } разделитель может отделять как дробную часть, так и тысячи
reader-cell-no-number = { $cell } в столбце { $column } — не число
reader-value-unusable = { $value } в столбце { $column } — непригодное число
reader-wrong-width = значений { $values }, а столбцов в таблице { $columns }
reader-unfinished-line = файл обрывается посреди этой строки
reader-mostly-unreadable = { $cause }; нечитаемых строк: { $bad } из { $all } просмотренных
    .remedy = проверьте, что во всех строках одни и те же столбцы и в них только числа
reader-skipped-lines = { $count ->
    [1] пропущена нечитаемая строка
   *[other] пропущены нечитаемые строки
} { $numbers } (строка { $first }: { $cause })
reader-skipped-samples = { $count ->
    [1] пропущен нечитаемый отсчёт
   *[other] пропущены нечитаемые отсчёты
} { $numbers } (отсчёт { $first }: { $cause })

## Formats that are not read

reader-unsupported = это { $what }; прочитать такой файл нельзя
reader-unsupported-mat-7-3 = файл MAT версии 7.3
reader-unsupported-hdf5 = файл HDF5
reader-unsupported-wav = файл WAV
reader-unsupported-parquet = файл Parquet
reader-unsupported-tdms = файл LabVIEW TDMS
reader-unsupported-sqlite = база данных SQLite
reader-unsupported-gdf = файл GDF
reader-unsupported-gzip = архив gzip
reader-unsupported-workbook = книга электронных таблиц или архив
reader-unsupported-7-zip = архив 7-Zip
reader-unsupported-c3d = файл C3D
reader-unsupported-pickle = файл pickle из Python
reader-unsupported-biopac = файл BIOPAC AcqKnowledge
reader-unsupported-hpf = файл Delsys HPF
reader-unsupported-labchart = файл LabChart
reader-unsupported-spike2 = файл Spike2
reader-unsupported-otb = файл OT Bioelettronica
reader-unsupported-poly5 = файл TMSi Poly5
reader-unsupported-fif = файл FIF или BrainVision
reader-unsupported-misnamed = не тот формат, что указан в имени
reader-convert-by-maker = экспортируйте его в CSV, EDF или MAT из программы, в которой он записан
reader-convert-in-python = в Python: { $code }
reader-convert-mat-7-3 = в MATLAB: { $matlab }; или в Python: { $python }
reader-convert-hdf5 = в Python: { $code }; для другого набора данных подставьте его имя
reader-convert-sqlite = экспортируйте таблицу отсчётов в CSV
reader-convert-archive = распакуйте его
reader-convert-workbook = сохраните лист как CSV или распакуйте архив
reader-convert-c3d = экспортируйте данные устройств в CSV из Nexus или Mokka; или в Python: { $code }
reader-convert-pickle = загрузите его в Python и сохраните ЭМГ командой { $code }
reader-convert-hpf = экспортируйте его в CSV через Delsys File Utility или Trigno Discover
reader-convert-fif = в Python: { $code }, либо из файла .vhdr
reader-convert-misnamed = проверьте, целиком ли он скопирован, или сохраните его заново
reader-zero-byte = в строке { $line } есть нулевой байт, которого не бывает в тексте
    .remedy = удалите его в текстовом редакторе
reader-bare-numbers = это не текстовый файл; возможно, это просто двоичные числа без сведений об их типе и каналах
    .remedy = если в нём 16-битные целые числа 8 каналов, в Python: { $code }; если рядом есть файл .hea, возьмите { $wfdb }
reader-hexadecimal = это шестнадцатеричный файл с SD-карты OpenBCI; прочитать его нельзя

## Binary files

reader-damaged = файл { $format } повреждён или обрезан: { $why }
    .remedy = скопируйте его ещё раз или заново сохраните из исходной программы
reader-part-claims-too-much = для части размером { $packed } Б заявлено содержимое в { $claimed } Б
reader-unpacked-too-large = после распаковки файл больше предела в { $limit } МБ
    .remedy = сохраните только ЭМГ с метками или сохраните по частям
reader-no-variable = в файле нет { $is_stream ->
    [yes] числового потока, который мог
   *[no] числовой переменной, которая могла
} бы быть записью
    .remedy = сохраните ЭМГ как обычную матрицу вещественных чисел, по строке на отсчёт
reader-no-such-variable = нет { $is_stream ->
    [yes] потока { $name }, который мог
   *[no] переменной { $name }, которая могла
} бы быть записью
reader-several-variables = { $is_stream ->
    [yes] потоков
   *[no] переменных
}, в которых может быть ЭМГ: { $count }
reader-choose-variable = выберите { $is_stream ->
    [yes] один
   *[no] одну
} через --variable: { $names }
reader-too-many-axes = размер массива — { $shape }, а у записи есть только отсчёты и каналы
    .remedy = если каналы идут последними, в Python: { $code }; файл MAT загрузите через scipy.io.loadmat
reader-vectors-as-channels = векторы (их { $count }) прочитаны как каналы одной записи; если это отдельные записи, выберите одну через --variable
reader-too-many-columns = столбцов в массиве: { $columns }; предел — { $limit }
    .remedy = сохраните его так, чтобы на отсчёт приходилась строка, а на канал — столбец
reader-rows-as-channels = строки (их { $count }) прочитаны как каналы; если каждая — попытка с одним каналом, укажите { $per_row }; если нет, подтвердите это через { $all }
reader-npy-header-intricate = его заголовок неполон или слишком сложен
reader-npy-header-unreadable = его заголовок не читается
reader-npy-claims-too-much = в заголовке заявлено больше значений, чем есть в файле
reader-npy-pickled = массив содержит объекты Python в формате pickle, прочитать их нельзя
reader-npy-not-real = значения в массиве — не вещественные числа, прочитать их нельзя
reader-npy-save-emg-alone = загрузите его в Python и сохраните только ЭМГ: { $code }
reader-mat-claims-too-much = для переменной заявлено больше данных, чем есть в файле
reader-mat-unknown-type = числа в переменной имеют неизвестный тип
reader-mat-too-many-fields = в структуре слишком много полей
reader-edf-header-short = его заголовок неполон
reader-edf-no-signal-count = не указано число сигналов
reader-edf-no-sample-count = у сигнала { $number } не указано число отсчётов
reader-edf-no-duration = у блоков данных нет длительности
reader-edf-no-record = нет ни одного целого блока данных
reader-edf-type = его тип
reader-edf-breaks = в нём есть разрывы, а начала блоков не указаны по порядку
reader-edf-other-count = блоков по заголовку: { $claimed }; в файле: { $present }; прочитано: { $read }
reader-edf-no-range = у сигнала { $name } нет пригодного диапазона, поэтому его значения оставлены без пересчёта
reader-bids-add-column = добавьте в него столбец { $column }
reader-bids-channels-unread = { $cause }; каналы определяются без этого файла
reader-bids-events-unread = { $cause }; используются аннотации самой записи
reader-bids-bad-channels = каналы, помеченные как плохие: { $channels }; их можно исключить через --channels
reader-xdf-cut-short = файл обрезан или повреждён на байте { $byte } из { $all }; прочитано всё до этого места
reader-xdf-text-stream = поток содержит текст
    .remedy = выберите другой через --variable
reader-xdf-too-many-markers = число маркеров в файле больше { $limit }
    .remedy = сохраните только поток ЭМГ
reader-xdf-header-long = заголовок потока слишком длинный
reader-xdf-header-not-xml = заголовок потока — не XML ({ $error })
reader-xdf-header-no-type = в заголовке потока не указан тип значений
reader-xdf-header-channels = в заголовке потока заявлено каналов: { $channels }; предел — { $limit }
reader-xdf-bad-chunk = отсчёты, начиная с байта { $byte }, не помещаются в свой блок
