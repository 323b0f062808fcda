-- How far each partition of the estimates topic is folded into this database. A backup takes it along.
create table bookmark (
    kafka_partition integer primary key,
    -- Kafka's id of the topic, which is another on a new cluster.
    topic_id        text    not null,
    next_offset     bigint  not null
);
