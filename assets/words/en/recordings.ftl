### Opening a recording, and what can be wrong with one.

## The screen "Open a recording"

opening-title = Open a recording
opening-title-read = Recording of { $channels } at { $rate } Hz
opening-title-refused = Recording, not read
opening-test-decoders = Test decoders
opening-choose-file = Choose a file…
opening-choose-folder = A folder…
opening-path-example = or type a path, and press Enter
opening-reading = Reading…
opening-choose = Choose a recording, or drop one on this window
opening-formats = It can be a table of numbers, an export of Delsys, Noraxon, Vicon, OpenBCI or OpenSignals, an EDF, BDF, XDF, MAT or NumPy file, or a folder of them. The file is never changed.
opening-headline = { $channels }, { $rate } Hz, { $duration }
opening-raw = { $format }, raw EMG.
opening-envelope = { $format }, envelope.
opening-no-gestures = No gestures are labelled.
opening-gestures = Gestures: { $gestures }.
opening-many-gestures = { $count } gestures.
opening-column = Column { $number }
opening-role-emg = EMG
opening-role-time = Time
opening-role-label = Label
opening-role-unused = Unused
opening-names = The class in each file's name
opening-names-example = such as S1_{ "{class}" }_{ "{repetition}" }.csv
opening-samples-in-a-row = samples in each row
opening-in-a-command = In a command: { $arguments }
opening-undo = Undo all corrections
opening-variable = The variable or stream
opening-find-emg = Find the EMG
opening-time-unit = The time's unit
opening-find-unit = Detect
opening-microseconds = µs
opening-nanoseconds = ns
opening-rate = Samples a second
opening-rate-example = a rate in Hz, if the file gives none
opening-classes = What the class numbers mean
opening-class-is = { $number } is
opening-not-named = Not named
opening-unlabelled = Unlabelled
opening-offer-channels = Take { $columns } as EMG
opening-offer-no-time = Ignore the times
opening-offer-time = Time from { $column }
opening-offer-time-in-unit = Time from { $column }, in { $unit }
opening-offer-no-labels = No labels
opening-offer-labels = Labels from { $column }
opening-offer-samples = { $count } samples a row
opening-offer-names = Classes from the names

## Formats

stored-format-table = table
stored-format-session-log = session log
stored-format-biopac = BIOPAC AcqKnowledge text
stored-format-trigno = Delsys Trigno Discover text
stored-format-emgworks = Delsys EMGworks text
stored-format-openbci = OpenBCI GUI text
stored-format-opensignals = OpenSignals text
stored-format-vicon = Vicon Nexus text

## The readers. An option with a value after one plain space becomes a button, so both stay as they are.

## Places and lists

reader-column = column { $number }
reader-named-column = column { $number } ({ $name })
reader-clauses = { $first }; { $second }
reader-list-of-decimals = { $others }, { $last }
reader-and-more = and more
reader-and-count-more = and { $count } more
reader-numbers-and-more = { $numbers } and { $count } more
reader-so-too = { $warning } (also in { $count } more)

## Phrases that describe a column, and fill $does. They are always about one column

reader-column-does = { $column } { $does }
reader-each-column-does = each of columns { $columns } { $does }
reader-it-is-empty = is empty, or nearly
reader-it-holds-events = holds events
reader-it-holds-text = holds text
reader-it-holds-names = holds names that each last for many rows
reader-it-never-changes = never changes
reader-it-rises = rises like a time or a row number
reader-it-counts = counts and starts again
reader-it-switches = switches between two values
reader-it-keeps-values = keeps each value for many rows
reader-it-varies = varies like a signal
reader-it-has-other-rate = has a different rate from the other channels
reader-it-is-named-as = is named as { $what }
reader-it-is-named-counter = is named as a counter
reader-it-is-spare-clock = is a clock that is not needed
reader-it-is-not-chosen = is not among --channels
reader-it-is-not-numbered = is not numbered like the other channels
reader-it-is-not-named-emg = is not named as EMG
reader-it-is-not-used = is not used

## What a column is named as, which fills $what

reader-thing-accelerometer = an accelerometer
reader-thing-gyroscope = a gyroscope
reader-thing-magnetometer = a magnetometer
reader-thing-orientation = an orientation
reader-thing-biosignal = another biosignal
reader-thing-motion = motion
reader-thing-position = a position
reader-thing-force = a force
reader-thing-device-state = the device's state
reader-thing-bookkeeping = record-keeping data
reader-thing-digital-pin = a digital input or output
reader-thing-sensor = a sensor of the kind { $kind }
reader-thing-auxiliary = an auxiliary value
reader-thing-auxiliary-or-arrival = an auxiliary value or a time of arrival
reader-thing-other-channel = another kind of channel
reader-thing-quantity = a quantity in { $unit }
reader-thing-listed = { $kind } by the run's list of channels

## Why a column has its role

reader-why-it = it { $does }
reader-why-option = chosen with { $option }
reader-why-option-though = chosen with { $option }, though it { $does }
reader-why-clicked = chosen by you
reader-why-clicked-though = chosen by you, though it { $does }
reader-why-named-time = named as a time
reader-why-times-of-day = it holds times of day
reader-why-unix-times = it holds Unix times
reader-why-events = it holds the file's events
reader-why-named-labels = named as the labels
reader-why-comes-last = it comes last, and keeps each value for many rows
reader-why-named-emg = named as EMG
reader-why-named-emg-though = named as EMG, though it { $does }
reader-why-dead-channel = it never changes, like a dead channel

## Warnings that a role may be wrong

reader-all-channels-odd = read as EMG, though { $found }; check that --channels names the EMG
reader-odd-channels = read as EMG, though { $found }; if that is not EMG, give { $others }
reader-part-of-a-row = --channels counts the columns of all { $samples } samples in a row, and leaves { $signals } signals out
reader-next-channel-unused = the column { $name } is not used; if it is a channel, call it ch{ $next }, or give { $all }
reader-unused-signals = { $found }; give { $all } if that is EMG too, or { $taken } if not
reader-finding-no-names = no name says which columns are EMG
reader-finding-not-used = not used: { $found }
reader-finding-kept = kept, though { $found }
reader-guessed-channels = took { $count ->
    [one] column
   *[other] columns
} { $columns } for EMG ({ $findings }); confirm that with { $channels }, or name others
reader-last-may-be-class = if column { $number } is the class, give { $label }
reader-other-rates = left out { $count ->
    [one] column
   *[other] columns
} { $columns } for having another rate; to read the columns at { $rate } Hz instead, give { $same }
reader-unused-labels = { $found }; if those are the classes, give { $label }
reader-lost-rows = { $column } skips { $lost } numbers; those samples were lost, so later times are early
reader-rows-in-turn = { $column } changes from row to row; if the rows are of several devices or channels in turn, give each its own columns or file
reader-unlike-signals = columns { $kinds } look like different kinds of signal
    .remedy = name the EMG, as in { $likeliest }
reader-unlike-signals-read = columns { $kinds } look like different kinds of signal, and are all read as EMG; name the EMG, as in { $likeliest }

## Roles that cannot be given

reader-role-named-twice = the column { $name } appears twice
    .remedy = choose one by its number, as in { $option } { $number }
reader-time-and-labels = { $column } cannot be both the time and the labels
    .remedy = give --time and --label different columns, or { $no_time }
reader-role-holds-no-emg = column { $number } is { $role }, which holds no EMG
reader-column-holds-no-emg = column { $number } is { $name }, which holds no EMG
reader-no-emg-remedy = --channels counts every column, as `myoarcade inspect` lists them; or give the channels' names
reader-different-rates = { $first } and { $second } have different rates
    .remedy = choose columns of one rate with --channels
reader-channel-twice = the column { $name } appears twice
    .remedy = if they are all EMG, give { $all }
reader-channel-missing = there is a column { $name } but no ch{ $expected }
    .remedy = if they are all EMG, give { $all }
reader-no-channel-named = the header names no EMG channel; { $column } { $does }
    .remedy = if a column holds EMG after all, name it, as in { $channels }
reader-no-signal = no column varies like a signal
    .remedy = check that it is the right file, or name the EMG columns with --channels
reader-no-such-column = there is no column { $name }
reader-several-such-columns = more than one column is called { $name }
reader-give-column-number = give { $option } a number from 1 to { $count }; `myoarcade inspect` lists the columns
reader-expected-column = expected a column's name, its number from 1, or none
reader-expected-unit = expected s, ms, us or ns after the colon, as in 1:us

## Rows that hold several samples

reader-samples-do-not-divide = { $count } columns of EMG ({ $all }) cannot be { $samples } samples of each channel
    .remedy = name the columns of all the samples with --channels, and any class with --label
reader-too-many-channels = found { $channels } channels; the limit is { $limit }
    .remedy = choose some with --channels; if each row is a stretch of one channel, give { $one_channel }; if each row is a channel, save the table with rows and columns swapped
reader-hardly-channels = { $count } columns in only { $rows } rows are unlikely to be { $count } channels
    .remedy = if each row is a stretch of one channel, give { $one_channel }; if each row is a channel, save the table with rows and columns swapped; if they are channels, give { $all }
reader-maybe-samples = read as { $count } channels; if a row holds several samples of { $channels }, give { $per_row }; if not, confirm it with { $all }
reader-maybe-samples-or-trials = read as { $count } channels; if a row holds several samples of { $channels }, give { $per_row }; if each row is a stretch of one channel, give { $one_channel }; if not, confirm it with { $all }

## Rates and times

reader-several-rates = the file states several rates ({ $rates } Hz), so none is used; give the EMG's with --rate
reader-rate-against-header = read at { $given } Hz as --rate says, though the header says { $stated } Hz
reader-rate-against-clock = read at { $given } Hz as --rate says, though { $column } shows about { $shown } Hz; to use that column, give { $time }
reader-give-right-rate = give the right one with --rate
reader-give-rate = give it with --rate (a Myo's is 200)
reader-unusable-times = { $column } does not give usable times, so the sampling rate is not known
reader-no-time-column = there is no time column, so the sampling rate is not known
reader-clock-without-unit = { $column } rises like a time or a row number, in a unit that is not known, so the sampling rate is not known
reader-give-time-or-rate = if it is the time, give { $time }, for about { $rate } Hz; otherwise give --rate
reader-rate-out-of-range = a rate of { $rate } Hz is outside the range of { $lowest } to { $highest } Hz
reader-time-goes-back = the time goes back from { $from } to { $to }
reader-sort-rows = sort the rows by time; or ignore the times, with { $no_time } and --rate
reader-cut-file = if a second recording begins here, cut the file in two there, each part with the header; or ignore the times, with { $no_time } and --rate
reader-time-stands-still = the time column never advances
    .remedy = correct it, or give { $no_time } and --rate
reader-unknown-unit = the unit of the time column is not known
reader-give-unit-or-rate = name it, as in { $time }, or give --rate
reader-give-unit-or-no-time = name it, as in { $time }, or give { $no_time } and --rate
reader-give-no-time-or-unit = give { $no_time } and --rate; or, if the time's unit is another, name it, as in { $time }
reader-unit-guessed = the time column has no unit; read as { $unit }, giving { $rate } Hz; confirm it with { $time }
reader-bursts = the times come in bursts, as arrival times do, at { $rate } Hz over all; to space the samples evenly, give { $no_time } { $even_rate }, or the device's own rate
reader-given-rate-ignored = --rate is ignored, since the time column shows { $shown } Hz; { $no_time } ignores the column instead
reader-stated-rate-ignored = the header's { $stated } Hz is ignored, since the time column shows { $shown } Hz; { $no_time } ignores the column instead

## Labels

reader-unknown-class = the meaning of class number { $number } is not known
    .remedy = name every class, as in --classes 0=rest,1=flexion,9= (no name: unlabelled), or name the data set: --classes uci, readings or longterm
reader-control-character = the gesture { $gesture } contains a control character
    .remedy = type the name again
reader-too-many-gestures = the labels name more than { $limit } different gestures
reader-too-many-label-changes = the label changes more than { $limit } times
reader-name-the-labels = name the column of the classes with --label, or give { $no_label }
reader-stray-gesture = the gesture { $gesture } lasts only an instant; is it misspelt?
reader-events-overlap = { $count } event(s) overlap the next, and end where that begins
reader-events-without-durations = the events have no durations, so each lasts until the next; confirm that with { $label }, or give { $no_label }

## Folders and files

reader-no-file-has-labels = no file has labels; if each one's name gives its class, say where, as in { $names }
reader-continuous-labels = these labels are continuous, for regression, and name no gestures, so the EMG is read unlabelled; it can be inspected, replayed and predicted, and to train on it, name a held gesture for each class with --classes
reader-other-order = the channels are in another order than in { $file }
    .remedy = give their names with --channels
reader-other-columns = the EMG is in other columns than in { $file }; give --channels to use the same columns in every file
reader-name-does-not-fit = the name does not fit the pattern { $pattern }
    .remedy = give --names the file's name, with { "{class}" } in place of its class
reader-pattern-unclosed = a { "{" } has no { "}" }
reader-expected-pattern = expected a file's name with { "{class}" } in it once, such as S1_C{ "{class}" }_R{ "{repetition}" }.csv
reader-unlike-files = { $file } has { $channels } channels at { $rate } Hz, but { $first } has { $first_channels } channels at { $first_rate } Hz
    .remedy = keep only one device's recordings in a folder, or name the same columns in all with --channels
reader-left-out-by-name = left out { $count } file(s), such as { $first }, whose names do not fit --names
reader-left-out-beside-tables = left out { $count } file(s), such as { $first }, since the folder also has tables; name such a file itself
reader-empty-folder = the folder holds no .csv, .tsv or .txt file, nor any EDF, XDF, MAT or NumPy file
    .remedy = name the folder that holds the files themselves, all from one wearing of the band
reader-libemg-details-remedy = repair the file, or name the classes with --classes
reader-log-without-emg = the log holds no EMG
    .remedy = choose a log of a task that was steered by EMG
reader-too-many-samples = found { $samples } samples; with { $channels } the limit is { $limit }
    .remedy = split the recording, or take fewer channels with --channels

## Tables

reader-empty-file = the file is empty
reader-no-rows = the table has no rows
    .remedy = check the file
reader-no-known-header = found no known header; the file begins { $start }
reader-no-rows-of-numbers = found no rows of numbers; the file begins { $start }
reader-what-a-table-is = a recording is a table of numbers, with a row for each sample and a column for each channel
reader-short-header = the header has { $names } names for { $columns } columns, so it is not used; --channels names the EMG by number
reader-repeated-column = the column { $name } appears twice
    .remedy = remove or rename one of them
reader-long-line = the line is longer than the limit of { $limit } kB
reader-long-line-remedy = give each sample a row of its own
reader-cell-too-large = { $cell } in column { $column } is too large
reader-cell-ambiguous = { $cell } in column { $column } could have a decimal mark or a thousands separator
reader-cell-no-number = { $cell } in column { $column } is not a number
reader-value-unusable = { $value } in column { $column } is not a usable number
reader-wrong-width = found { $values } values where the table has { $columns } columns
reader-unfinished-line = the file ends in the middle of this line
reader-mostly-unreadable = { $cause }; { $bad } of the { $all } rows read are unreadable
    .remedy = check that every row has the same columns, with plain numbers in them
reader-skipped-lines = skipped unreadable { $count ->
    [one] line
   *[other] lines
} { $numbers } (line { $first }: { $cause })
reader-skipped-samples = skipped unreadable { $count ->
    [one] sample
   *[other] samples
} { $numbers } (sample { $first }: { $cause })

## Formats that are not read

reader-unsupported = this is { $what }, which cannot be read
reader-unsupported-mat-7-3 = a MAT file of version 7.3
reader-unsupported-hdf5 = an HDF5 file
reader-unsupported-wav = a WAV file
reader-unsupported-parquet = a Parquet file
reader-unsupported-tdms = a LabVIEW TDMS file
reader-unsupported-sqlite = an SQLite database
reader-unsupported-gdf = a GDF file
reader-unsupported-gzip = a gzip archive
reader-unsupported-workbook = a workbook or an archive
reader-unsupported-7-zip = a 7-Zip archive
reader-unsupported-c3d = a C3D file
reader-unsupported-pickle = a Python pickle
reader-unsupported-biopac = a BIOPAC AcqKnowledge file
reader-unsupported-hpf = a Delsys HPF file
reader-unsupported-labchart = a LabChart file
reader-unsupported-spike2 = a Spike2 file
reader-unsupported-otb = an OT Bioelettronica file
reader-unsupported-poly5 = a TMSi Poly5 file
reader-unsupported-fif = a FIF or BrainVision file
reader-unsupported-misnamed = not the format that its name says
reader-convert-by-maker = export it as CSV, EDF or MAT from the program that recorded it
reader-convert-in-python = in Python: { $code }
reader-convert-mat-7-3 = in MATLAB: { $matlab }; or in Python: { $python }
reader-convert-hdf5 = in Python: { $code }; with another data set, use its name
reader-convert-sqlite = export the table of samples as CSV
reader-convert-archive = unpack it
reader-convert-workbook = save the sheet as CSV, or unpack it
reader-convert-c3d = export the devices as CSV from Nexus or Mokka; or in Python: { $code }
reader-convert-pickle = load it in Python, and save the EMG with { $code }
reader-convert-hpf = export it as CSV with the Delsys File Utility or Trigno Discover
reader-convert-fif = in Python: { $code }, or from the .vhdr
reader-convert-misnamed = check that it was copied whole, or save it again
reader-zero-byte = line { $line } has a zero byte, which a text file cannot have
    .remedy = remove it in a text editor
reader-bare-numbers = this is not a text file; it may be bare binary numbers, which do not say their type or their channels
    .remedy = if it holds 16-bit integers of 8 channels, in Python: { $code }; with a .hea file beside it, take { $wfdb }
reader-hexadecimal = this is an OpenBCI SD card's file, in hexadecimal, which cannot be read

## Binary files

reader-damaged = the { $format } file is damaged or cut short: { $why }
    .remedy = copy it again, or save it again from its source
reader-part-claims-too-much = a part of { $packed } bytes claims to hold { $claimed }
reader-unpacked-too-large = unpacked, the file is larger than the limit of { $limit } MB
    .remedy = save the EMG and its labels alone, or in parts
reader-no-variable = the file has no { $is_stream ->
    [yes] stream
   *[no] variable
} of numbers that could be a recording
    .remedy = save the EMG as a plain matrix of real numbers, with a row for each sample
reader-no-such-variable = there is no { $is_stream ->
    [yes] stream
   *[no] variable
} { $name } that could be a recording
reader-several-variables = { $count } { $is_stream ->
    [yes] streams
   *[no] variables
} could be the EMG
reader-choose-variable = choose one with --variable: { $names }
reader-too-many-axes = the array is { $shape }, but a recording has only samples and channels
    .remedy = if the channels come last, in Python: { $code }; with a MAT file, load it by scipy.io.loadmat
reader-vectors-as-channels = { $count } vectors are read as channels of one recording; if they are separate recordings, choose one with --variable
reader-too-many-columns = the array has { $columns } columns; the limit is { $limit }
    .remedy = save it with a row for each sample, and a column for each channel
reader-rows-as-channels = its { $count } rows are read as channels; if each is a trial of one channel, give { $per_row }; if not, confirm it with { $all }
reader-npy-header-intricate = its header is not whole, or too intricate
reader-npy-header-unreadable = its header cannot be read
reader-npy-claims-too-much = its header claims more values than it holds
reader-npy-pickled = the array holds pickled Python objects, which cannot be read
reader-npy-not-real = the array holds values that are not real numbers, which cannot be read
reader-npy-save-emg-alone = load it in Python, and save the EMG alone: { $code }
reader-mat-claims-too-much = a variable claims more than the file holds
reader-mat-unknown-type = a variable's numbers are of no known type
reader-mat-too-many-fields = a structure has too many fields
reader-edf-header-short = its header is not whole
reader-edf-no-signal-count = it does not say how many signals it has
reader-edf-no-sample-count = signal { $number } has no number of samples
reader-edf-no-duration = its records have no duration
reader-edf-no-record = it has not one whole record
reader-edf-type = its type
reader-edf-breaks = it has breaks, and does not say in order when each record begins
reader-edf-other-count = the header claims { $claimed } records and the file has { $present }; { $read } are read
reader-edf-no-range = the signal { $name } has no usable range, so its values are left as stored
reader-bids-add-column = give it the column { $column }
reader-bids-channels-unread = { $cause }; the channels are chosen without that file
reader-bids-events-unread = { $cause }; the file's own annotations are used
reader-bids-bad-channels = the run marks { $channels } as bad; --channels can leave that out
reader-xdf-cut-short = the file is cut short or damaged at byte { $byte } of { $all }; what comes before is read
reader-xdf-text-stream = the stream holds text
    .remedy = choose another with --variable
reader-xdf-too-many-markers = the file has more than { $limit } markers
    .remedy = save the EMG's stream alone
reader-xdf-header-long = a stream's header is too long
reader-xdf-header-not-xml = a stream's header is not XML ({ $error })
reader-xdf-header-no-type = a stream's header gives no type for its values
reader-xdf-header-channels = a stream's header claims { $channels } channels; the limit is { $limit }
reader-xdf-bad-chunk = the samples from byte { $byte } do not fit their chunk
