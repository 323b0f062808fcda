-- Who changed what. No key refers to a board or a token, as an entry outlives both.
create table audit_entry (
    id         bigint generated always as identity primary key,
    at         timestamptz not null,
    actor_kind text not null,
    token_id   bigint,
    actor_name text not null,
    action     text not null,
    -- Empty for what concerns the whole installation.
    boards     text[] not null,
    summary    text not null
);

create index audit_entry_boards on audit_entry using gin (boards);
