/** Writes down each step of the reference interpreter, for step.html and {@code step}. Start at {@link Stepper}. */
@org.jspecify.annotations.NullMarked
package froggy.course.stepper;
