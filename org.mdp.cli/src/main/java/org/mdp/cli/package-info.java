/** The entry points of mdpm.jar. The command line is the interface; there is no Java API here. */
@NullMarked
package org.mdp.cli;

import org.jspecify.annotations.NullMarked;
