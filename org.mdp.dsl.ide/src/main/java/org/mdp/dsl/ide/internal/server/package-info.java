/** The connection, and the routing of its requests. */
@NullMarked
package org.mdp.dsl.ide.internal.server;

import org.jspecify.annotations.NullMarked;
