-- Run after format-1/postgres.sql, this gives a database of format 2.
ALTER TABLE froggy_format REPLICA IDENTITY FULL;
ALTER TABLE froggy_tallies REPLICA IDENTITY FULL;
UPDATE froggy_format SET version = 2;
