/** The JSON that travels between servers. Start at {@link JsonProgramReader}. */
@NullMarked
package froggy.syntax.json;

import org.jspecify.annotations.NullMarked;
