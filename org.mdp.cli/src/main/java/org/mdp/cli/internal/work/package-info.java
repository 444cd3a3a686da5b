/** The folder of {@code --work}, which keeps finished points from one run to the next. */
@NullMarked
package org.mdp.cli.internal.work;

import org.jspecify.annotations.NullMarked;
