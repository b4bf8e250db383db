package org.lbw.model.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time stamps and durations, as loggers and pandas write them. Only forms that cannot be misread are taken. */
final class Times {
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?) ?(Z|[-+]\\d\\d:?\\d\\d)?)?");
    private static final Pattern DURATION =
            Pattern.compile("(?:(\\d{1,5}) days?,? )?(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,9})?)");

    private Times() {}

    static boolean isMoment(String cell) {
        return moment(cell).isPresent();
    }

    /** The time since some origin that all cells of one form share. A stamp without an offset is taken in UTC. */
    static Optional<Duration> moment(String cell) {
        Matcher duration = DURATION.matcher(cell);
        if (duration.matches()) {
            return Optional.of(Duration.parse("P" + Objects.requireNonNullElse(duration.group(1), "0") + "DT"
                    + duration.group(2) + "H" + duration.group(3) + "M" + duration.group(4) + "S"));
        }
        Matcher stamp = STAMP.matcher(cell);
        if (!stamp.matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime local = LocalDateTime.parse(stamp.group(1) + "-" + stamp.group(2) + "-" + stamp.group(3) + "T"
                    + Objects.requireNonNullElse(stamp.group(4), "00:00"));
            return Optional.of(Duration.between(
                    Instant.EPOCH, local.toInstant(ZoneOffset.of(Objects.requireNonNullElse(stamp.group(5), "Z")))));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
