-- Written by commit 5e882c4, and dumped with pg_dump --inserts.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.froggy_count_senders() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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
CREATE FUNCTION public.froggy_follow_stays() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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
CREATE FUNCTION public.froggy_network(reported text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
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
END $_$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.froggy_alarms (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.froggy_format (
    version integer
);
ALTER TABLE ONLY public.froggy_format REPLICA IDENTITY FULL;
CREATE TABLE public.froggy_moves (
    fingerprint text NOT NULL
);
CREATE TABLE public.froggy_orders (
    id bigint NOT NULL,
    name bytea,
    sender text,
    until bigint NOT NULL,
    caught bigint NOT NULL,
    CONSTRAINT froggy_orders_check CHECK (((name IS NOT NULL) OR (sender IS NOT NULL)))
);
CREATE TABLE public.froggy_peers (
    name text NOT NULL,
    arrivals bigint NOT NULL,
    departures bigint NOT NULL,
    failure text NOT NULL,
    seen bigint NOT NULL
);
CREATE TABLE public.froggy_receipts (
    key uuid NOT NULL,
    number bigint NOT NULL,
    stay bigint NOT NULL,
    fingerprint bigint NOT NULL,
    "time" bigint NOT NULL
);
CREATE TABLE public.froggy_sender_changes (
    sender text NOT NULL,
    change bigint NOT NULL
);
ALTER TABLE ONLY public.froggy_sender_changes REPLICA IDENTITY FULL;
CREATE TABLE public.froggy_senders (
    network text NOT NULL,
    programs bigint NOT NULL
);
CREATE SEQUENCE public.froggy_starts
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.froggy_stays (
    id bigint NOT NULL,
    version integer NOT NULL,
    writer bigint NOT NULL,
    shelf text NOT NULL,
    place bigint NOT NULL,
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
    name bytea NOT NULL,
    program bytea NOT NULL
)
WITH (fillfactor='80');
CREATE TABLE public.froggy_tallies (
    state text NOT NULL,
    change bigint NOT NULL
);
ALTER TABLE ONLY public.froggy_tallies REPLICA IDENTITY FULL;
INSERT INTO public.froggy_alarms VALUES ('stay', '1841306266297582593', NULL, '2026-12-24 22:17:35.583523+00', false, NULL, NULL, NULL, NULL, NULL, 13, NULL);
INSERT INTO public.froggy_alarms VALUES ('stay', '1841306265331714049', NULL, '2026-12-24 22:17:36.214431+00', false, NULL, NULL, NULL, NULL, NULL, 21, NULL);
INSERT INTO public.froggy_format VALUES (3);
INSERT INTO public.froggy_peers VALUES ('localhost', 8, 0, '', 1798150651221370622);
INSERT INTO public.froggy_peers VALUES ('localhost:8055', 1, 2, 'it answered 503 Service Unavailable', 1798150654333804901);
INSERT INTO public.froggy_receipts VALUES ('00000000-0000-4000-8000-000000000001', 7, 1841306264900577281, 0, 1798150649339619912);
INSERT INTO public.froggy_receipts VALUES ('80264ae1-7d2b-3661-67c5-5210b642de36', 0, 1841306265091844097, -8053326941687964612, 1798150649513158186);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', -1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', -1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', -1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', -1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', -1);
INSERT INTO public.froggy_sender_changes VALUES ('127.0.0.1', 1);
INSERT INTO public.froggy_stays VALUES (1841306264900577281, 0, 0, 'RUNNING', 1841306264900577281, 9223372036854775807, 'RUNNING', 9223372036854775807, 0, 0, '', false, 1798150649305532723, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '00000000-0000-4000-8000-000000000001', 7, 'http://localhost:8055/program.html?id=1', '\x7a6fc3ab20f09f90b8', '\x0d005a006f00eb0020d83ddc38066e657702ffffffffffffffff7f050206040410647265616d696e6703e2ffffff0f01010303010107123132372e302e302e31f73e0101040000');
INSERT INTO public.froggy_stays VALUES (1841306265091844097, 1, 2085493116997932951, 'HISTORY', 1841306265278978049, 9223372036854775807, 'FINISHED', 9223372036854775807, 1798150649503632611, 0, '', false, 1798150649503632611, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '0e4ce526-974c-4929-a17e-ecaf8b8e9a40', 0, NULL, '\x66696e6973686564', '\x1066696e6973686564066e6577010000');
INSERT INTO public.froggy_stays VALUES (1841306265465587713, 5, 1182706553367729756, 'HISTORY', 1841306265900813313, 9223372036854775807, 'UNCONFIRMED', 9223372036854775807, 1798150650293741975, 0, 'it hung up without an answer', false, 1798150649868635265, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '7b596674-4ac2-4bc2-a746-34a4f0e2d57e', 0, NULL, '\x756e636f6e6669726d6564', '\x16756e636f6e6669726d6564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306265271283713, 5, 7263634778713070171, 'HISTORY', 1841306266195696641, 9223372036854775807, 'DISCARDED', 9223372036854775807, 1798150650581720466, 0, '', false, 1798150649675613339, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'd84d4b7d-0339-478b-82a4-1b856ba5f7dd', 0, NULL, '\x646973636172646564', '\x12646973636172646564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306265411044353, 5, 7238318667800292503, 'HISTORY', 1841306266273271809, 9223372036854775807, 'CANCELLED', 9223372036854775807, 1798150650657482693, 0, '', false, 1798150649815293075, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '568b86d5-8927-45d2-8957-45f22d521905', 0, NULL, '\x63616e63656c6c6564', '\x1263616e63656c6c6564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306266297582593, 9, 4546562411498202111, 'RUNNING', 1841306266297582593, 1798150655583522930, 'SENT', 1798150655583522930, 1798150650709622198, 4, 'it hung up without an answer', true, 1798150650680897684, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'cc00807a-49d7-422b-8848-72c9a398164e', 0, NULL, '\x73656e74', '\x0873656e74066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306265198018561, 4, 1270559409031644437, 'STRANDED', 1841306265198018561, 9223372036854775807, 'STRANDED', 9223372036854775807, 1798150649686699959, 1, 'it answered 400 Bad Request', false, 1798150649607271475, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'ba9e2941-e37d-40f2-81fa-d06a143ee447', 0, NULL, '\x737472616e646564', '\x10737472616e646564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306265331714049, 16, 1042103771281660732, 'RUNNING', 1841306265331714049, 1798150656214430533, 'WAITING', 1798150656214430533, 1798150649809418639, 4, 'it answered 503 Service Unavailable', false, 1798150649737879044, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '7be12f06-0a32-4dd4-bf2d-323438ec690e', 0, NULL, '\x77616974696e67', '\x0e77616974696e67066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306265137515521, 4, 6056841989824612085, 'HISTORY', 1841306265701516289, 9223372036854775807, 'HANDED_OVER', 9223372036854775807, 1798150650099112706, 0, '', false, 1798150649548191942, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'c1f994c1-65ff-4894-b759-ac0cd1a83f43', 0, NULL, '\x68616e646564206f766572', '\x1668616e646564206f766572066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_tallies VALUES ('RUNNING', 1);
INSERT INTO public.froggy_tallies VALUES ('STRANDED', 1);
INSERT INTO public.froggy_tallies VALUES ('SENT', 1);
INSERT INTO public.froggy_tallies VALUES ('DISCARDED', 1);
INSERT INTO public.froggy_tallies VALUES ('FINISHED', 1);
INSERT INTO public.froggy_tallies VALUES ('WAITING', 1);
INSERT INTO public.froggy_tallies VALUES ('UNCONFIRMED', 1);
INSERT INTO public.froggy_tallies VALUES ('HANDED_OVER', 1);
INSERT INTO public.froggy_tallies VALUES ('CANCELLED', 1);
SELECT pg_catalog.setval('public.froggy_starts', 1, true);
ALTER TABLE ONLY public.froggy_alarms
    ADD CONSTRAINT froggy_alarms_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.froggy_moves
    ADD CONSTRAINT froggy_moves_pkey PRIMARY KEY (fingerprint);
ALTER TABLE ONLY public.froggy_orders
    ADD CONSTRAINT froggy_orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.froggy_peers
    ADD CONSTRAINT froggy_peers_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.froggy_receipts
    ADD CONSTRAINT froggy_receipts_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.froggy_senders
    ADD CONSTRAINT froggy_senders_pkey PRIMARY KEY (network);
ALTER TABLE ONLY public.froggy_stays
    ADD CONSTRAINT froggy_stays_pkey PRIMARY KEY (id);
CREATE INDEX froggy_alarms_by_time ON public.froggy_alarms USING btree (picked, execution_time);
CREATE INDEX froggy_receipts_by_time ON public.froggy_receipts USING btree ("time");
CREATE INDEX froggy_senders_by_programs ON public.froggy_senders USING btree (programs DESC, network);
CREATE INDEX froggy_stays_by_shelf ON public.froggy_stays USING btree (shelf, place);
CREATE TRIGGER froggy_senders_added AFTER INSERT ON public.froggy_stays REFERENCING NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_count_senders();
CREATE TRIGGER froggy_senders_changed AFTER UPDATE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_count_senders();
CREATE TRIGGER froggy_senders_dropped AFTER DELETE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_count_senders();
CREATE TRIGGER froggy_stays_added AFTER INSERT ON public.froggy_stays REFERENCING NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
CREATE TRIGGER froggy_stays_changed AFTER UPDATE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
CREATE TRIGGER froggy_stays_dropped AFTER DELETE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
