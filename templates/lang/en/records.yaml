solver.silent: "the record is silent: all its samples are the same"
solver.too-short: "the record is too short to resolve its lines: it must cover 8 turns of the cage, about 20 of the shaft"
solver.band-too-high: the band reaches above half the sample rate
solver.band-too-narrow: "the band, or the sample rate, leaves too little room: the band must be wider than the highest defect rate"
solver.bearing-geometry: the shaft's speed and the defect rates must be above zero
solver.unreadable: the record can't be read
solver.no-rate: the record has no times, so give its sample rate as `f_s`
solver.other-rate: "`f_s` differs from the record's own sample rate"
solver.many-records: this is a folder or a pattern, and one record is needed; `bearing-trend` takes a series
solver.few-records: a trend needs a folder or a pattern with at least three records; `bearing-envelope` takes one
solver.no-times: the records' names hold no certain times such as 2024-03-01T10-30, so give the time between them as `interval`
solver.all-stopped: every record is silent

record.repaired: "Samples that were glitches or dropouts, and were bridged: {0}."
record.some-repaired: "Records in which glitches or dropouts were bridged ({0}): {1}."
record.order: "The records' names don't tell their order: only the alphabet puts `{0}` before `{1}`. Name them by their dates or numbers."
record.subfolder: "The folder `{0}` holds more records, which were not read. Take them in by a pattern such as `run/**/*`, or leave them out by `run/*`."
record.resampled: The record's time steps are uneven, so it was resampled at their mean.
record.stopped: "Left out as records of a stopped machine ({0}): {1}."
record.onset: "The series of lines first shows in record {0}, {1}."
