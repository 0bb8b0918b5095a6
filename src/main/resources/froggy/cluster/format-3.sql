-- Standing orders. The name is UTF-16 units, because text cannot hold every name. A null matches anything.
CREATE TABLE froggy_orders (
  id bigint PRIMARY KEY,
  name bytea,
  sender text,
  until bigint NOT NULL,
  caught bigint NOT NULL,
  CHECK (name IS NOT NULL OR sender IS NOT NULL)
);

-- The sender that an address counts as. It gives the same text as Sender.of in Java.
CREATE FUNCTION froggy_network(reported text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  bare text;
  address inet;
BEGIN
  IF strpos(reported, ':') = 0 THEN
    RETURN reported;
  END IF;
  bare := regexp_replace(regexp_replace(reported, '/64$', ''), '%[A-Za-z0-9_.-]+', '');
  bare := coalesce(substring(bare FROM '^[[](.*)[]]$'), bare);
  IF bare !~ '^[0-9a-fA-F:.]+$' THEN
    RETURN reported;
  END IF;
  BEGIN
    address := bare::inet;
  EXCEPTION WHEN invalid_text_representation THEN
    RETURN reported;
  END;
  RETURN CASE
    WHEN address = inet '::1' THEN '::1'
    WHEN address << inet '::ffff:0:0/96' THEN host(inet '0.0.0.0' + (address - inet '::ffff:0:0'))
    ELSE network(set_masklen(address, 64))::text END;
END $$;

-- A sender's running and stranded stays are its row here plus its changes. Writers only add changes, so none waits
-- for another, and the nodes fold them in each second.
CREATE TABLE froggy_senders (network text PRIMARY KEY, programs bigint NOT NULL);
CREATE INDEX froggy_senders_by_programs ON froggy_senders (programs DESC, network);
CREATE TABLE froggy_sender_changes (sender text NOT NULL, change bigint NOT NULL);
ALTER TABLE froggy_sender_changes REPLICA IDENTITY FULL;

-- A trigger does the counting, so that it includes what nodes of an earlier format write.
CREATE FUNCTION froggy_count_senders() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'INSERT' THEN
    INSERT INTO froggy_sender_changes SELECT sender, count(*) FROM new_stays WHERE shelf <> 'HISTORY' GROUP BY sender;
  ELSIF TG_OP = 'DELETE' THEN
    INSERT INTO froggy_sender_changes SELECT sender, -count(*) FROM old_stays WHERE shelf <> 'HISTORY' GROUP BY sender;
  ELSE
    INSERT INTO froggy_sender_changes
      SELECT sender, sum(change) FROM (
        SELECT sender, 1 AS change FROM new_stays WHERE shelf <> 'HISTORY'
        UNION ALL SELECT sender, -1 FROM old_stays WHERE shelf <> 'HISTORY') AS changes
      GROUP BY sender HAVING sum(change) <> 0;
  END IF;
  RETURN NULL;
END $$;

-- Creating a trigger keeps writers out until the commit, so the first count, below, is exact.
CREATE TRIGGER froggy_senders_added AFTER INSERT ON froggy_stays
  REFERENCING NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_count_senders();
CREATE TRIGGER froggy_senders_changed AFTER UPDATE ON froggy_stays
  REFERENCING OLD TABLE AS old_stays NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_count_senders();
CREATE TRIGGER froggy_senders_dropped AFTER DELETE ON froggy_stays
  REFERENCING OLD TABLE AS old_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_count_senders();

INSERT INTO froggy_senders
  SELECT froggy_network(sender), sum(programs)
  FROM (SELECT sender, count(*) AS programs FROM froggy_stays WHERE shelf IN ('RUNNING', 'STRANDED') GROUP BY sender)
    AS counts
  GROUP BY 1;
