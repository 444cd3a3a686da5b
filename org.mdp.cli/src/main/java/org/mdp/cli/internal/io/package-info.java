/** Streams, files and signals: all that a command touches outside itself. */
@NullMarked
package org.mdp.cli.internal.io;

import org.jspecify.annotations.NullMarked;
