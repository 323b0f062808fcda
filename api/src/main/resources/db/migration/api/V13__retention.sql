create index audit_entry_by_age on audit_entry (at);
create index webhook_delivery_settled on webhook_delivery (state, tried_at) where state <> 'pending';
