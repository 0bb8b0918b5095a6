package froggy.bench;

/** 100,000 programs fall due together. Half finish and half leave, while others use the server. */
final class BurstScenario implements BenchScenario {
    private static final String LEAVER = "leaver-";
    private static final int TRIES = 3;

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        int count = fixture.size(100_000, 5000);
        Tomcat tomcat = Tomcat.start(fixture, "burst");
        BenchClient client = tomcat.client();
        Listener listener = fixture.own(new Listener());

        fixture.say("warming up");
        Sample.take(20, () -> client.fetch("/status.html"));
        new Lateness(client, listener).warmUp(count / 10);
        double lead = 1 + 10 * Loader.post(client, count / 10, i -> Programs.finisher("warm-", i, 0));

        // The instant has to be chosen before the posting, whose time can only be guessed.
        for (int retries = 0; retries < TRIES; retries++) {
            fixture.say("posting " + Unit.COUNT.show(count) + " programs, due in " + Unit.SECONDS.show(lead));
            Stopwatch sinceDue = new Stopwatch(System.nanoTime() + (long) (lead * 1e9));
            try (AutoCloseable recording = tomcat.jvm().record("due")) {
                double took = Loader.post(
                        client,
                        count,
                        i -> i % 2 == 0
                                ? Programs.leaver(LEAVER, i / 2, -sinceDue.seconds(), listener.port())
                                : Programs.finisher("finisher-", i / 2, -sinceDue.seconds()));
                double held = client.held();
                if (sinceDue.seconds() < 0) {
                    rows.addCount("Programs due together", held, count);
                    watch(fixture, client, () -> drain(client, listener, count, sinceDue), sinceDue, rows);
                    return;
                }
                lead = 1 + 1.3 * took;
            }
            drain(client, listener, count, sinceDue);
        }
        throw new IllegalStateException("The programs could not all be posted before they were due");
    }

    private static void drain(BenchClient client, Listener listener, int count, Stopwatch sinceDue) throws Exception {
        listener.await(LEAVER, count / 2, sinceDue);
        Stopwatch.await("the programs to end", () -> client.held() == 0);
    }

    private static void watch(
            BenchFixture fixture,
            BenchClient client,
            Stopwatch.Work drain,
            Stopwatch sinceDue,
            BenchReport.Section rows)
            throws Exception {
        double delay = -sinceDue.seconds();
        Poller run = fixture.own(new Poller(delay, 0.05, () -> client.run(Programs.finisher("visitor-", 0, 0))));
        Poller page = fixture.own(new Poller(delay, 0.2, () -> client.fetch("/status.html")));
        Poller list = fixture.own(new Poller(delay, 1, () -> client.fetch("/json-status.html")));
        drain.run();
        rows.add("Time until all have left or finished", sinceDue.seconds(), Unit.SECONDS);
        report("run.html", run.stop(), 1, rows);
        report("status.html", page.stop(), 1, rows);
        report("json-status.html", list.stop(), 3, rows);
    }

    private static void report(String page, Sample times, double limit, BenchReport.Section rows) {
        rows.add(page + " meanwhile", times, Unit.MILLISECONDS);
        rows.add(page + ", slowest answer", times.max(), Unit.MILLISECONDS, Target.under(limit));
    }
}
