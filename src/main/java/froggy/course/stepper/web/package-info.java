/** The servlet of step.html, and the values that it shows. Start at {@link StepServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.course.stepper.web;
