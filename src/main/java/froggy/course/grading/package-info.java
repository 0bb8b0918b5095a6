/**
 * What {@code froggy class} does: checks every server of a roster, sends programs between neighbours, and writes
 * the reports. Start at {@link froggy.course.grading.Grader}.
 */
@org.jspecify.annotations.NullMarked
package froggy.course.grading;
