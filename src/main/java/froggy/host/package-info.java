/** The life of a stay, from its arrival to its end. Start at {@link ProgramRunner}. */
@NullMarked
package froggy.host;

import org.jspecify.annotations.NullMarked;
