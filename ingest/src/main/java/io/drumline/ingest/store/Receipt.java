package io.drumline.ingest.store;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.BoardKey;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Names a write: by the revision that it made, or by its record if it went through Kafka. */
public sealed interface Receipt {
    record OfRevision(long revision) implements Receipt {}

    record OfRecord(Offset offset) implements Receipt {}

    /** Opaque to users, and safe in a URL. */
    default String text(BoardKey key) {
        String place = this instanceof OfRecord written
                ? written.offset().partition() + " " + written.offset().offset() + " "
                        + written.offset().millis()
                : Long.toString(((OfRevision) this).revision());
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((key + " " + place).getBytes(StandardCharsets.UTF_8));
    }

    static Receipt parse(BoardKey key, String text) {
        BadInput unknown = new BadInput(BadInput.quote(text) + " is not a receipt of board " + key
                + ". Use the receipt that a write to this board answered with.");
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(text), StandardCharsets.UTF_8).split(" ", -1);
            if (!parts[0].equals(key.value())) {
                throw unknown;
            }
            return switch (parts.length) {
                case 2 -> new OfRevision(Long.parseLong(parts[1]));
                case 4 ->
                    new OfRecord(
                            new Offset(Integer.parseInt(parts[1]), Long.parseLong(parts[2]), Long.parseLong(parts[3])));
                default -> throw unknown;
            };
        } catch (IllegalArgumentException e) {
            throw unknown;
        }
    }
}
