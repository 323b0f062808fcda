package io.drumline.sequencer.history;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** A row of the plan table: one revision's plan, as the JSON that users read. */
@Entity
@Table(name = "plan")
@IdClass(StoredPlan.Key.class)
class StoredPlan {
    record Key(String board, long revision) implements Serializable {}

    @Id
    String board = "";

    @Id
    long revision;

    @Column(name = "is_final")
    boolean isFinal;

    boolean published;

    @Column(columnDefinition = "text")
    String headline = "";

    /** As {@link PlanDocuments} packs it. */
    byte[] document = {};
}
