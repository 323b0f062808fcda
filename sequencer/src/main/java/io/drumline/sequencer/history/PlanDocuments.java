package io.drumline.sequencer.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Plan;
import io.drumline.sequencer.json.PlanJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Plans as they are stored: gzipped JSON. All who read a large plan share one copy, as a few would fill the heap. A
 * small one is kept as it was packed, since those who wait for it and the board's next round read it at once.
 */
final class PlanDocuments {
    private static final int LARGE = 256 * 1024;
    private static final int BUFFER = 16 * 1024;

    /** A plan in memory takes about eight times its document. */
    private static final int FRESH_BYTES = 2 << 20;

    private record Place(String board, boolean isFinal) {}

    private record Packed(ByteBuffer document, Plan plan) {}

    private final PlanJson json;

    private final Cache<Place, Packed> fresh = Caffeine.newBuilder()
            .maximumWeight(FRESH_BYTES)
            .<Place, Packed>weigher((place, packed) -> packed.document().capacity())
            .expireAfterAccess(Duration.ofMinutes(5))
            .executor(Runnable::run)
            .build();

    /** By the document itself, so no entry can be out of date. */
    private final Cache<ByteBuffer, Plan> large = Caffeine.newBuilder()
            .maximumSize(1)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .executor(Runnable::run)
            .build();

    PlanDocuments(PlanJson json) {
        this.json = json;
    }

    byte[] pack(Plan plan) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new QuickGzip(bytes)) {
            json.write(plan, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] document = bytes.toByteArray();
        if (document.length >= LARGE) {
            large.put(ByteBuffer.wrap(document), plan);
        } else {
            fresh.put(new Place(plan.board(), plan.isFinal()), new Packed(ByteBuffer.wrap(document), plan));
        }
        return document;
    }

    Plan unpack(BoardKey board, byte[] document) {
        ByteBuffer bytes = ByteBuffer.wrap(document);
        if (document.length >= LARGE) {
            return large.get(bytes, key -> read(document));
        }
        return Stream.of(false, true)
                .flatMap(isFinal -> Stream.ofNullable(fresh.getIfPresent(new Place(board.value(), isFinal))))
                .filter(packed -> packed.document().equals(bytes))
                .map(Packed::plan)
                .findAny()
                .orElseGet(() -> read(document));
    }

    /** A database may still hold documents of plain JSON. */
    private Plan read(byte[] document) {
        InputStream bytes = new ByteArrayInputStream(document);
        try (InputStream in = document[0] == '{' ? bytes : new GZIPInputStream(bytes, BUFFER)) {
            return json.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
