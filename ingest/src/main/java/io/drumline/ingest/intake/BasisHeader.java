package io.drumline.ingest.intake;

import io.drumline.ingest.store.Basis;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;

/** Carries a write's {@link Basis} beside its record. Other producers' records have none. */
final class BasisHeader {
    private static final String NAME = "drumline-basis";
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,18}) (\\d{1,18})");

    private BasisHeader() {}

    static Header of(Basis basis) {
        return new RecordHeader(
                NAME, (basis.deletions() + " " + basis.settingsPuts()).getBytes(StandardCharsets.UTF_8));
    }

    static Optional<Basis> in(Headers headers) {
        return Optional.ofNullable(headers.lastHeader(NAME))
                .map(Header::value)
                .map(value -> COUNTS.matcher(new String(value, StandardCharsets.UTF_8)))
                .filter(Matcher::matches)
                .map(counts -> new Basis(Long.parseLong(counts.group(1)), Long.parseLong(counts.group(2))));
    }
}
