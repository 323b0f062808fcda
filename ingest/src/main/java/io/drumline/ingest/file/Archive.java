package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.ingest.value.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Checks a zip archive before the workbook in it is parsed. */
final class Archive {
    private Archive() {}

    /** Counts the bytes as they unpack, since the sizes that an archive states may be false. */
    static void check(byte[] content) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (zip.getEntry("mimetype") != null) {
                throw new BadInput("this is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.");
            }
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new BadInput(
                        "this is an archive, but no .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.");
            }
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        Limits.unpacked(total);
                    }
                }
            }
        }
    }
}
