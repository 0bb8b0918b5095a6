package froggy.bench;

/** One kind of work. It starts what it needs on the fixture, which clears it all away afterwards. */
interface BenchScenario {

    /** Throws if a figure cannot be taken or trusted; the rows added until then are kept. */
    void run(BenchFixture fixture, BenchReport.Section rows) throws Exception;
}
