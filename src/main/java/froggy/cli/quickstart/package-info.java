/** What the {@code froggy} script makes so that Java starts quickly. Start at {@link ClassArchive}. */
@org.jspecify.annotations.NullMarked
package froggy.cli.quickstart;
