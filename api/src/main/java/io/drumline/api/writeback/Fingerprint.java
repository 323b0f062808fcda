package io.drumline.api.writeback;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A digest of a board's settings and open work, less the ranks. Our own write comes back as new ranks and nothing else,
 * so it leaves this as it was, whatever order the next search finds.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Board board) {
        MessageDigest digest = sha256();
        Stream.concat(
                        Stream.of(board.settings().toString()),
                        board.openItems().stream().map(Fingerprint::work).sorted())
                .forEach(text -> digest.update(text.getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static String work(Item item) {
        Item.Priority priority = item.priority();
        List<String> tasks = item.tasks().stream()
                .map(task -> text(
                        task.resource(),
                        task.estimate(),
                        task.remaining(),
                        task.spent(),
                        task.progress().status()))
                .sorted()
                .toList();
        return text(
                item.key(),
                priority.pinned(),
                priority.weight(),
                priority.due(),
                item.constraints(),
                item.progress().status(),
                tasks);
    }

    private static String text(@Nullable Object... parts) {
        return Arrays.toString(parts);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
