-- A reader asks for the items that changed since its last read, and must not pass years of others.
create index board_item_by_revision on board_item (board, revision);

alter table dead_letter add column stored_at timestamptz not null default now();
create index dead_letter_by_age on dead_letter (stored_at);
create index dead_letter_open on dead_letter (board, id) where not settled;

alter table connector add column created_at timestamptz not null default now();
-- New with each change to the mirror, so that a process knows whether the copy it remembers is the stored one.
alter table connector add column mirror_mark uuid not null default gen_random_uuid();
