package io.drumline.sequencer.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.port.Plans;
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
 * small one is kept as it was packed, since the board's next round reads it.
 */
final class PlanDocuments {
    private static final int LARGE = 256 * 1024;
    private static final int BUFFER = 16 * 1024;

    /** Of gzipped documents. Their plans take many times as much. */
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

    private final Cache<ByteBuffer, Plan> large = holdingOne();
    private final Cache<ByteBuffer, byte[]> largeTexts = holdingOne();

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

    Plans.Document text(byte[] document) {
        byte[] shared = document.length < LARGE ? document : largeTexts.get(ByteBuffer.wrap(document), key -> document);
        return out -> {
            try (InputStream in = open(shared)) {
                in.transferTo(out);
            }
        };
    }

    private Plan read(byte[] document) {
        try (InputStream in = open(document)) {
            return json.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A database may still hold documents of plain JSON. */
    private static InputStream open(byte[] document) throws IOException {
        InputStream bytes = new ByteArrayInputStream(document);
        return document[0] == '{' ? bytes : new GZIPInputStream(bytes, BUFFER);
    }

    /** By the document itself, so no entry can be out of date. */
    private static <T> Cache<ByteBuffer, T> holdingOne() {
        return Caffeine.newBuilder()
                .maximumSize(1)
                .expireAfterAccess(Duration.ofMinutes(5))
                .softValues()
                .executor(Runnable::run)
                .build();
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
