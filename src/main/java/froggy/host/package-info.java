/**
 * The life of a stay, which is one program's time on this server: admit, list, finish, hand over, strand,
 * cancel. Start at {@link froggy.host.ProgramRunner}. Disks and sockets are behind {@link froggy.host.Store} and
 * {@link froggy.host.Courier}.
 */
@NullMarked
package froggy.host;

import org.jspecify.annotations.NullMarked;
