/** What a program will do, worked out without running it. */
@org.jspecify.annotations.NullMarked
package froggy.lang.analysis;
