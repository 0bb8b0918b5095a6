/** Starts and stops a student's server for {@code froggy check --run}. */
@org.jspecify.annotations.NullMarked
package froggy.course.check.launch;
