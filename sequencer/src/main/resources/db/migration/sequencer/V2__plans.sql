-- One plan a revision: its first, until its final one replaces that.
create table plan (
    board     varchar(63) not null,
    revision  bigint      not null,
    is_final  boolean     not null,
    published boolean     not null default false,
    headline  text        not null,
    document  text        not null,
    primary key (board, revision)
);

create index plan_unpublished on plan (revision) where is_final and not published;
