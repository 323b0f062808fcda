create table connector (
    board      text        not null,
    name       text        not null,
    -- JSON, without the credentials.
    settings   text        not null,
    -- Token and secret, encrypted.
    sealed     text        not null,
    -- JSON: what the last read learnt of the site, such as the ids of its fields.
    site       text        not null default '{}',
    -- Counts the changes to the mirror, so that a read knows without a clock what changed while it ran.
    version    bigint      not null default 0,
    -- The read in progress, and until when it may stay silent before another process takes over.
    lease      uuid,
    lease_ends timestamptz,
    next_read  timestamptz,
    -- The tracker has asked not to be called before this.
    rest_until timestamptz,
    last_read  timestamptz,
    last_hook  timestamptz,
    error      text,
    error_at   timestamptz,
    -- JSON: sentences on what was understood.
    notes      text        not null default '[]',
    primary key (board, name)
);

-- The mirror. A removed issue keeps its row, so that a late webhook does not bring it back.
create table connector_issue (
    board     text    not null,
    connector text    not null,
    id        text    not null,
    presence  text    not null,
    -- To be read again.
    stale     boolean not null,
    entry     text    not null,
    primary key (board, connector, id),
    foreign key (board, connector) references connector on delete cascade
);

create index connector_issue_stale on connector_issue (board, connector) where stale;

-- What the board was last told of an item. The key gives each item one owner.
create table connector_item (
    board     text not null,
    item      text not null,
    connector text not null,
    state     text not null,
    primary key (board, item),
    foreign key (board, connector) references connector on delete cascade
);

-- Events that are stored with the change that caused them, and that Kafka may not have yet.
create table connector_outbox (
    id     bigint generated always as identity primary key,
    board  text not null,
    events text not null
);
