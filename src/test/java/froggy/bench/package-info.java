/**
 * The benchmark, which {@code src/test/bench} starts and docs/performance.md describes. To add a measure, write a
 * {@link froggy.bench.BenchScenario} and name it in {@link froggy.bench.Bench}.
 */
package froggy.bench;
