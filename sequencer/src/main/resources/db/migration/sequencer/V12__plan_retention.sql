alter table plan add column stored_at timestamptz not null default now();

-- The position of the latest plan that retention has removed. Every plan past it is still there.
create table plan_pruned (
    board    varchar(63) primary key,
    position bigint not null
);
