-- How far a board's plans have been turned into deliveries. Only a board with a webhook has a row, and its plans past
-- this position are still needed.
create table webhook_cursor (
    board      text primary key,
    position   bigint not null,
    -- JSON: the whole order of the last final plan up to there.
    last_order text   not null
);

create table webhook (
    id           text primary key,
    board        text        not null references webhook_cursor on delete cascade,
    -- JSON, without the address.
    settings     text        not null,
    -- Address, headers and signing secrets, encrypted.
    sealed       text        not null,
    -- The position of the board's newest plan when the webhook was made or turned on. Only later ones are sent.
    since        bigint      not null,
    created_at   timestamptz not null default now(),
    off_at       timestamptz,
    off_reason   text,
    -- The receiver is away or has asked for a pause, so all its deliveries wait.
    rest_until   timestamptz,
    -- The call in progress, and when another process may take over.
    lease        uuid,
    lease_ends   timestamptz,
    last_success timestamptz,
    -- Why the last call failed, if it did.
    error        text
);
create index webhook_by_board on webhook (board);

create table webhook_delivery (
    -- The webhook-id header.
    id         text primary key,
    number     bigint generated always as identity,
    webhook    text        not null references webhook on delete cascade,
    type       text        not null,
    -- Null for a test.
    revision   bigint,
    body       text        not null,
    created_at timestamptz not null default now(),
    state      text        not null default 'pending' check (state in ('pending', 'delivered', 'failed')),
    next_at    timestamptz not null default now(),
    attempts   integer     not null default 0,
    -- Since it was queued or replayed: the failures, the time of the first, and the seconds of pause after them all.
    failures   integer     not null default 0,
    failing_at timestamptz,
    paused     bigint      not null default 0,
    tried_at   timestamptz,
    status     integer,
    error      text,
    unique (webhook, revision, type)
);
create index webhook_delivery_log on webhook_delivery (webhook, number);
create index webhook_delivery_pending on webhook_delivery (webhook, number) where state = 'pending';
