-- Written by commit 7b7ef20, and dumped with pg_dump --inserts.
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
INSERT INTO public.froggy_alarms VALUES ('stay', '1841306253379635201', NULL, '2026-12-24 22:17:22.923261+00', false, NULL, NULL, NULL, NULL, NULL, 13, NULL);
INSERT INTO public.froggy_alarms VALUES ('stay', '1841306251958418433', NULL, '2026-12-24 22:17:24.026845+00', false, NULL, NULL, NULL, NULL, NULL, 21, NULL);
INSERT INTO public.froggy_format VALUES (2);
INSERT INTO public.froggy_peers VALUES ('localhost', 8, 0, '', 1798150638244891906);
INSERT INTO public.froggy_peers VALUES ('localhost:8055', 1, 2, 'it answered 503 Service Unavailable', 1798150641357364369);
INSERT INTO public.froggy_receipts VALUES ('00000000-0000-4000-8000-000000000001', 7, 1841306251501719553, 0, 1798150636259961055);
INSERT INTO public.froggy_receipts VALUES ('80264ae1-7d2b-3661-67c5-5210b642de36', 0, 1841306251728451585, -8053326941687964612, 1798150636463951019);
INSERT INTO public.froggy_stays VALUES (1841306251501719553, 0, 0, 'RUNNING', 1841306251501719553, 9223372036854775807, 'RUNNING', 9223372036854775807, 0, 0, '', false, 1798150636206714768, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '00000000-0000-4000-8000-000000000001', 7, 'http://localhost:8055/program.html?id=1', '\x7a6fc3ab20f09f90b8', '\x0d005a006f00eb0020d83ddc38066e657702ffffffffffffffff7f050206040410647265616d696e6703e2ffffff0f01010303010107123132372e302e302e31f73e0101040000');
INSERT INTO public.froggy_stays VALUES (1841306251728451585, 1, 4369024091045428037, 'HISTORY', 1841306251971619841, 9223372036854775807, 'FINISHED', 9223372036854775807, 1798150636452611139, 0, '', false, 1798150636452611139, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'c4a03251-e520-4004-9040-f93d1b0cc3be', 0, NULL, '\x66696e6973686564', '\x1066696e6973686564066e6577010000');
INSERT INTO public.froggy_stays VALUES (1841306251771193345, 4, 6137208099342691134, 'HISTORY', 1841306253047243777, 9223372036854775807, 'HANDED_OVER', 9223372036854775807, 1798150637741053748, 0, '', false, 1798150636494866252, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'd9116ccf-d9cb-4567-9f81-50b497612752', 0, NULL, '\x68616e646564206f766572', '\x1668616e646564206f766572066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306251830807553, 4, 650749496474559118, 'STRANDED', 1841306251830807553, 9223372036854775807, 'STRANDED', 9223372036854775807, 1798150636660012499, 1, 'it answered 400 Bad Request', false, 1798150636553405311, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'a2bfcf15-59e5-459a-a08c-820a08bcf5e6', 0, NULL, '\x737472616e646564', '\x10737472616e646564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306252136529921, 5, 3117381509482918685, 'HISTORY', 1841306253142054913, 9223372036854775807, 'UNCONFIRMED', 9223372036854775807, 1798150637834011252, 0, 'it hung up without an answer', false, 1798150636851942989, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'd44ce55a-9ffc-4b35-b187-b254017b867e', 0, NULL, '\x756e636f6e6669726d6564', '\x16756e636f6e6669726d6564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306251881217025, 5, 646792010883293325, 'HISTORY', 1841306253307968513, 9223372036854775807, 'DISCARDED', 9223372036854775807, 1798150637996041907, 0, '', false, 1798150636602648574, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '45359e8e-9c2b-4142-a8ef-4a3d185cd317', 0, NULL, '\x646973636172646564', '\x12646973636172646564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306252034583553, 5, 1256636326941859821, 'HISTORY', 1841306253351394305, 9223372036854775807, 'CANCELLED', 9223372036854775807, 1798150638038449236, 0, '', false, 1798150636752420062, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'b405da3c-8fd3-427c-a8e7-311bc81485ce', 0, NULL, '\x63616e63656c6c6564', '\x1263616e63656c6c6564066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306253379635201, 9, 8146600645934026049, 'RUNNING', 1841306253379635201, 1798150642923260573, 'SENT', 1798150642923260573, 1798150638136645599, 4, 'it hung up without an answer', true, 1798150638065878580, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', 'e71f0ee2-adae-4ba6-8eeb-a1dc94ccab71', 0, NULL, '\x73656e74', '\x0873656e74066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_stays VALUES (1841306251958418433, 16, 5221689859525971825, 'RUNNING', 1841306251958418433, 1798150644026844316, 'WAITING', 1798150644026844316, 1798150636747674503, 4, 'it answered 503 Service Unavailable', false, 1798150636677983759, 'LOOPBACK', '127.0.0.1', 'http://127.0.0.1:8054/', '0318ae01-bfe8-4ec4-ad75-a1f9941cfb2a', 0, NULL, '\x77616974696e67', '\x0e77616974696e67066e6577010207123132372e302e302e31f73e0300010100');
INSERT INTO public.froggy_tallies VALUES ('RUNNING', 1);
INSERT INTO public.froggy_tallies VALUES ('STRANDED', 1);
INSERT INTO public.froggy_tallies VALUES ('SENT', 1);
INSERT INTO public.froggy_tallies VALUES ('DISCARDED', 1);
INSERT INTO public.froggy_tallies VALUES ('UNCONFIRMED', 1);
INSERT INTO public.froggy_tallies VALUES ('FINISHED', 1);
INSERT INTO public.froggy_tallies VALUES ('WAITING', 1);
INSERT INTO public.froggy_tallies VALUES ('CANCELLED', 1);
INSERT INTO public.froggy_tallies VALUES ('HANDED_OVER', 1);
SELECT pg_catalog.setval('public.froggy_starts', 1, true);
ALTER TABLE ONLY public.froggy_alarms
    ADD CONSTRAINT froggy_alarms_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.froggy_moves
    ADD CONSTRAINT froggy_moves_pkey PRIMARY KEY (fingerprint);
ALTER TABLE ONLY public.froggy_peers
    ADD CONSTRAINT froggy_peers_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.froggy_receipts
    ADD CONSTRAINT froggy_receipts_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.froggy_stays
    ADD CONSTRAINT froggy_stays_pkey PRIMARY KEY (id);
CREATE INDEX froggy_alarms_by_time ON public.froggy_alarms USING btree (picked, execution_time);
CREATE INDEX froggy_receipts_by_time ON public.froggy_receipts USING btree ("time");
CREATE INDEX froggy_stays_by_shelf ON public.froggy_stays USING btree (shelf, place);
CREATE TRIGGER froggy_stays_added AFTER INSERT ON public.froggy_stays REFERENCING NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
CREATE TRIGGER froggy_stays_changed AFTER UPDATE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays NEW TABLE AS new_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
CREATE TRIGGER froggy_stays_dropped AFTER DELETE ON public.froggy_stays REFERENCING OLD TABLE AS old_stays FOR EACH STATEMENT EXECUTE FUNCTION public.froggy_follow_stays();
