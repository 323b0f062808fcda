-- A row outlives its board, so that revisions never repeat for a key. Writers lock it.
create table board (
    key              text primary key,
    live             boolean not null default false,
    revision         bigint  not null default 0,
    first_revision   bigint  not null default 0,
    -- How often the board was deleted, and how often a user set its settings: a write on its way carries both.
    deletions        bigint  not null default 0,
    settings_puts    bigint  not null default 0,
    name             text,
    settings         text    not null default '{}',
    items            integer not null default 0,
    -- A JSON object: the number of tasks on each resource.
    tasks            text    not null default '{}'
);

-- The events that still matter for an item, as a JSON array. A deleted item keeps its row.
create table board_item (
    board    text    not null,
    item     text    not null,
    live     boolean not null,
    -- The revision that last changed the item.
    revision bigint  not null,
    events   text    not null,
    primary key (board, item)
);

-- Every event, once. The time is text because it has nanoseconds.
create table board_event (
    board   text collate "C" not null,
    item    text collate "C" not null,
    -- A digest of the event without its time.
    content uuid not null,
    at      text collate "C" not null,
    event   text not null,
    primary key (board, item, content, at)
);

-- How far a board's records on one Kafka partition are folded.
create table board_position (
    board           text    not null,
    kafka_partition integer not null,
    kafka_offset    bigint  not null,
    newest_millis   bigint  not null,
    arrival_nanos   bigint  not null,
    revision        bigint  not null,
    primary key (board, kafka_partition)
);

-- A write too large for a Kafka record waits here for the record that points to it.
create table staged_write (
    id        uuid        not null,
    part      integer     not null,
    board     text        not null,
    staged_at timestamptz not null,
    -- A dead letter points to it.
    held      boolean     not null default false,
    body      bytea       not null,
    primary key (id, part)
);

create table dead_letter (
    id              bigint generated always as identity primary key,
    kafka_partition integer not null,
    kafka_offset    bigint  not null,
    kafka_millis    bigint  not null,
    arrival_nanos   bigint  not null,
    board           text,
    record_key      bytea,
    record_value    bytea,
    reason          text    not null,
    -- Replayed or discarded. The row stays, so that a redelivery does not list the record again.
    settled         boolean not null default false,
    unique (kafka_partition, kafka_offset, kafka_millis)
);
