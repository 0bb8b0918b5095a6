/** The results of a check in the formats that grading tools read. */
@org.jspecify.annotations.NullMarked
package froggy.course.check.report;
