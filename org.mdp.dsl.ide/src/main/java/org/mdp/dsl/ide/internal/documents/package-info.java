/** The documents that the client has open, and their diagnostics. */
@NullMarked
package org.mdp.dsl.ide.internal.documents;

import org.jspecify.annotations.NullMarked;
