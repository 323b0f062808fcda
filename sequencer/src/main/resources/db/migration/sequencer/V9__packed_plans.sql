-- A plan's document is gzipped JSON. Those stored as plain JSON stay readable.
alter table plan alter column document type bytea using convert_to(document, 'UTF8');
alter table plan alter column document set storage external;
