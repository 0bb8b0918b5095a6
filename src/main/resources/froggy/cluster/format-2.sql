-- A table in a publication cannot be updated or deleted from without a replica identity, and these two have no key.
ALTER TABLE froggy_format REPLICA IDENTITY FULL;
ALTER TABLE froggy_tallies REPLICA IDENTITY FULL;
