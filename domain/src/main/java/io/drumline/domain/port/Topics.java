package io.drumline.domain.port;

/** The Kafka topics. Every record's key is its board. */
public final class Topics {
    public static final String TASK_ESTIMATES = "drumline.task-estimates";

    /** A board has a new revision, or is gone. */
    public static final String BOARDS = "drumline.boards";

    /** The headline of each stored plan. */
    public static final String PLANS = "drumline.plans";

    public static final String SIGNALS = "drumline.signals";

    private Topics() {}
}
