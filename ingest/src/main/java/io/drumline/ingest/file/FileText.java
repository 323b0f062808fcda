package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.ingest.value.Decoding;

/** The text of a file that has some. */
final class FileText {
    private FileText() {}

    static String of(String name, byte[] content) {
        try {
            String text = Decoding.text(content);
            if (text.isBlank()) {
                throw empty();
            }
            return text;
        } catch (BadInput e) {
            throw e.at(name);
        }
    }

    static BadInput empty() {
        return new BadInput("the file is empty. Write a header, and a row for each item or task below it.");
    }
}
