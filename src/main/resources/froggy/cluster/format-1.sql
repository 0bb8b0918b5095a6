-- A released script never changes: a new format is a new script. Times in bigint are nanoseconds since 1970.

CREATE TABLE froggy_stays (
  id bigint PRIMARY KEY,
  version integer NOT NULL,
  -- A random number for each change, by which its maker knows it again after losing the commit's answer.
  writer bigint NOT NULL,
  shelf text NOT NULL,
  -- The order on the shelf: by arrival, or in the history by ending.
  place bigint NOT NULL,
  -- When the stay next needs a node. The largest bigint means never.
  alarm bigint NOT NULL,
  state text NOT NULL,
  due bigint NOT NULL,
  since bigint NOT NULL,
  failures integer NOT NULL,
  note text NOT NULL,
  doubt boolean NOT NULL,
  arrival bigint NOT NULL,
  reach text NOT NULL,
  sender text NOT NULL,
  home text NOT NULL,
  journey uuid NOT NULL,
  hop bigint NOT NULL,
  previous text,
  -- For searching: in lower case, and as UTF-8 because text cannot hold a zero.
  name bytea NOT NULL,
  program bytea NOT NULL
) WITH (fillfactor = 80);
CREATE INDEX froggy_stays_by_shelf ON froggy_stays (shelf, place);

CREATE TABLE froggy_receipts (
  key uuid PRIMARY KEY,
  number bigint NOT NULL,
  stay bigint NOT NULL,
  fingerprint bigint NOT NULL,
  time bigint NOT NULL
);
CREATE INDEX froggy_receipts_by_time ON froggy_receipts (time);

-- The table of db-scheduler, with the columns that it expects.
CREATE TABLE froggy_alarms (
  task_name text NOT NULL,
  task_instance text NOT NULL,
  task_data bytea,
  execution_time timestamptz NOT NULL,
  picked boolean NOT NULL,
  picked_by text,
  last_success timestamptz,
  last_failure timestamptz,
  consecutive_failures integer,
  last_heartbeat timestamptz,
  version bigint NOT NULL,
  priority smallint,
  PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX froggy_alarms_by_time ON froggy_alarms (picked, execution_time);

-- The number of stays in a state is the sum of its rows here. Writers only add rows, so none waits for another.
CREATE TABLE froggy_tallies (state text NOT NULL, change bigint NOT NULL);

CREATE TABLE froggy_peers (
  name text PRIMARY KEY,
  arrivals bigint NOT NULL,
  departures bigint NOT NULL,
  failure text NOT NULL,
  seen bigint NOT NULL
);

-- The embedded stores that have been moved in.
CREATE TABLE froggy_moves (fingerprint text PRIMARY KEY);

-- Each start of a node takes the next number, for the last bits of its ids.
CREATE SEQUENCE froggy_starts;

-- Keeps the alarms and the tallies in step with the stays, in the same transaction.
CREATE FUNCTION froggy_follow_stays() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  never CONSTANT bigint := 9223372036854775807;
BEGIN
  IF TG_OP <> 'INSERT' THEN
    INSERT INTO froggy_tallies SELECT state, -count(*) FROM old_stays GROUP BY state;
  END IF;
  IF TG_OP = 'DELETE' THEN
    DELETE FROM froggy_alarms WHERE task_name = 'stay'
      AND task_instance = ANY (ARRAY(SELECT id::text FROM old_stays WHERE alarm <> never));
    RETURN NULL;
  END IF;
  IF TG_OP = 'UPDATE' THEN
    DELETE FROM froggy_alarms WHERE task_name = 'stay'
      AND task_instance = ANY (ARRAY(SELECT id::text FROM new_stays WHERE alarm = never));
  END IF;
  INSERT INTO froggy_tallies SELECT state, count(*) FROM new_stays GROUP BY state;
  INSERT INTO froggy_alarms (task_name, task_instance, execution_time, picked, version)
    SELECT 'stay', id::text, to_timestamp(alarm / 1000000000) + (alarm % 1000000000 + 999) / 1000 * interval '1 us',
      false, 1
    FROM new_stays WHERE alarm <> never
    ON CONFLICT (task_name, task_instance) DO UPDATE SET execution_time = excluded.execution_time, picked = false,
      picked_by = NULL, last_heartbeat = NULL, version = froggy_alarms.version + 1;
  RETURN NULL;
END $$;

CREATE TRIGGER froggy_stays_added AFTER INSERT ON froggy_stays
  REFERENCING NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_follow_stays();
CREATE TRIGGER froggy_stays_changed AFTER UPDATE ON froggy_stays
  REFERENCING OLD TABLE AS old_stays NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_follow_stays();
CREATE TRIGGER froggy_stays_dropped AFTER DELETE ON froggy_stays
  REFERENCING OLD TABLE AS old_stays FOR EACH STATEMENT EXECUTE FUNCTION froggy_follow_stays();
