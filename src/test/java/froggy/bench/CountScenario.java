package froggy.bench;

/** What ten times as many programs cost. */
final class CountScenario implements BenchScenario {
    private static final String PREFIX = "frog-";
    private static final int LISTINGS = 7;

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        int few = fixture.size(10_000, 2000);
        Tomcat tomcat = Tomcat.start(fixture, "count");
        BenchClient client = tomcat.client();

        // A cold server would make the first tenth slow, and so flatter every ratio.
        fixture.say("warming up");
        Loader.post(client, fixture.size(60_000, 4000), i -> Programs.finisher("warm-", i, 1));
        Stopwatch.await("the warm-up to end", () -> {
            client.fetch("/json-status.html");
            return client.held() == 0;
        });

        fixture.say("measuring");
        try (AutoCloseable recording = tomcat.jvm().record("growth")) {
            double empty = tomcat.jvm().liveHeap();
            double postFew = Loader.post(client, few, i -> Programs.sleeper(PREFIX, i));
            double heapFew = tomcat.jvm().liveHeap() - empty;
            Sample listFew = Sample.take(LISTINGS, () -> client.fetch("/json-status.html"));
            double postMany = postFew + Loader.post(client, 9 * few, i -> Programs.sleeper(PREFIX, few + i));
            double heapMany = tomcat.jvm().liveHeap() - empty;
            Sample listMany = Sample.take(LISTINGS, () -> client.fetch("/json-status.html"));

            String growth = ", " + Unit.COUNT.show(10 * few) + " against " + Unit.COUNT.show(few);
            rows.addCount("Programs listed", client.listed(PREFIX), 10 * few);
            rows.add("Time to accept" + growth, postMany / postFew, Unit.TIMES, Target.ABOUT_TENFOLD);
            rows.add("Time to list" + growth, listMany.over(listFew), Unit.TIMES, Target.ABOUT_TENFOLD);
            rows.add("Heap" + growth, heapMany / heapFew, Unit.TIMES, Target.ABOUT_TENFOLD);
        }
    }
}
