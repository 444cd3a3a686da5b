/** A class for each command, and the options that they share. */
@NullMarked
package org.mdp.cli.internal.command;

import org.jspecify.annotations.NullMarked;
