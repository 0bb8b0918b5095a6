-- Run after format-2/postgres-changes.sql, this gives a database of format 3, with three standing orders.
CREATE TABLE froggy_orders (
  id bigint PRIMARY KEY,
  name bytea,
  sender text,
  until bigint NOT NULL,
  caught bigint NOT NULL,
  CHECK (name IS NOT NULL OR sender IS NOT NULL)
);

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

CREATE TABLE froggy_senders (network text PRIMARY KEY, programs bigint NOT NULL);
CREATE INDEX froggy_senders_by_programs ON froggy_senders (programs DESC, network);
CREATE TABLE froggy_sender_changes (sender text NOT NULL, change bigint NOT NULL);
ALTER TABLE froggy_sender_changes REPLICA IDENTITY FULL;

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
UPDATE froggy_format SET version = 3;
INSERT INTO froggy_orders VALUES
  (1, decode('00610000d83d', 'hex'), NULL, 4000000000000000000, 7),
  (2, NULL, '2001:db8::/64', 4000000000000000000, 0),
  (3, '', '192.0.2.7', 4000000000000000000, 1);
