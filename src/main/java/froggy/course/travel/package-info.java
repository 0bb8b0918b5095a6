/**
 * Travellers: programs that are sent through a class's servers and back, to find the servers that lose, double or
 * damage them. {@link Traveller} is one of them, {@link TravellerJudge} judges what comes home, and {@link Blame} decides
 * whose fault it was. The ring of {@code froggy class} uses these directly, and a running server uses them through
 * {@link Travellers}.
 */
@org.jspecify.annotations.NullMarked
package froggy.course.travel;
