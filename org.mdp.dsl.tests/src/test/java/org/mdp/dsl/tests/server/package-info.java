/** Tests of the language server, through a real client. */
@NullMarked
package org.mdp.dsl.tests.server;

import org.jspecify.annotations.NullMarked;
