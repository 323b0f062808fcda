package io.drumline.domain.port;

import java.util.Optional;

/** Encrypts what must not be readable in the database. A sealed text opens only for the owner it was sealed for. */
public interface Secrets {
    String seal(String owner, String plain);

    /** Empty if it was sealed with another key, or for another owner. */
    Optional<String> open(String owner, String sealed);
}
