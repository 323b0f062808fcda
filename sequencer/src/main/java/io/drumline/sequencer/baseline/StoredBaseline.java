package io.drumline.sequencer.baseline;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** A row of the baseline table. The board as a whole is the project with the empty name. */
@Entity
@Table(name = "baseline")
@IdClass(StoredBaseline.Key.class)
class StoredBaseline {
    record Key(String board, String project) implements Serializable {}

    @Id
    String board = "";

    @Id
    String project = "";

    long revision;

    boolean committed;

    @Column(columnDefinition = "text")
    String document = "";
}
