/**
 * What students and instructors use: checking a server, grading and watching a class, and the stepper. The templates
 * are in {@code src/main/jte/course}.
 */
@org.jspecify.annotations.NullMarked
package froggy.course;
