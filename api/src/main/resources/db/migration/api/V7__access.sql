-- Neither table holds a secret, only its digest. Null boards stand for all.
create table access_token (
    id bigint generated always as identity primary key,
    digest text not null unique,
    name text not null,
    role text not null,
    boards text[],
    created_at timestamptz not null,
    expires_at timestamptz,
    last_used_at timestamptz,
    revoked_at timestamptz
);

create table browser_session (
    digest text primary key,
    name text not null,
    kind text not null,
    role text not null,
    boards text[],
    token_id bigint references access_token,
    expires_at timestamptz not null
);

create index browser_session_expiry on browser_session (expires_at);
