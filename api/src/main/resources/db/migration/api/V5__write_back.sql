-- What write-back remembers of a connector: the last write, the order before it, and the order last seen.
create table write_back (
    board     text not null,
    connector text not null,
    -- The board's first revision and the tracker's address. A ledger counts only while both are the same.
    scope     text not null,
    ledger    text not null,
    primary key (board, connector)
);
