package froggy.course.check;

/**
 * The result of one probe, in words whose control characters are escaped.
 *
 * @param reason one line; empty for a pass on the first try
 * @param explanation the smallest failing program, what was expected and what was found; empty if nothing went wrong
 */
public record ProbeReport(String title, Verdict verdict, String reason, String explanation) {}
