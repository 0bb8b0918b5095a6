/** The programs that a probe sends: how they are written, what they mean, and their smaller and slower forms. */
@org.jspecify.annotations.NullMarked
package froggy.course.check.scenario;
