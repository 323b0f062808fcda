package io.drumline.domain.port;

/** The Kafka topics. Every record's key is its board. */
public final class Topics {
    public static final String TASK_ESTIMATES = "drumline.task-estimates";

    /** A board has a new revision, or is gone. */
    public static final String BOARDS = "drumline.boards";

    /** A header on {@link #BOARDS}: when the earliest change behind the revision reached Kafka, in ISO 8601. */
    public static final String CHANGED_AT = "drumline-changed-at";

    /** The headline of each stored plan. */
    public static final String PLANS = "drumline.plans";

    public static final String SIGNALS = "drumline.signals";

    private Topics() {}
}
