-- Format 2 of a device's replica.

-- The reason of a rejection is JSON: a message with its arguments, or plain text.
UPDATE outbox SET reason = json_quote(reason) WHERE reason IS NOT NULL;
