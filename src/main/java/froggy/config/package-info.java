/** The settings, their sources and their checks. Start at {@link Setting}. */
@NullMarked
package froggy.config;

import org.jspecify.annotations.NullMarked;
