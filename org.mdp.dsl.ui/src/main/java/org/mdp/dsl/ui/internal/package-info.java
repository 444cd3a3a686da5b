/** The Eclipse plug-in. It exports no package: plugin.xml is all that Eclipse sees of it. */
@NullMarked
package org.mdp.dsl.ui.internal;

import org.jspecify.annotations.NullMarked;
