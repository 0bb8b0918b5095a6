/** What a program will do, worked out without running it. */
@NullMarked
package froggy.lang.analysis;

import org.jspecify.annotations.NullMarked;
