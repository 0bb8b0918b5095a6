/** The values that step.html shows. Start at {@link StepPage}. */
@org.jspecify.annotations.NullMarked
package froggy.course.stepper.web;
