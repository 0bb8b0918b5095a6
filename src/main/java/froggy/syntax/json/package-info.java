/** The JSON that travels between servers. Start at {@link JsonProgramReader}. */
@org.jspecify.annotations.NullMarked
package froggy.syntax.json;
