/** The language server's process, and the connection to it. */
@NullMarked
package org.mdp.dsl.ui.internal.server;

import org.jspecify.annotations.NullMarked;
