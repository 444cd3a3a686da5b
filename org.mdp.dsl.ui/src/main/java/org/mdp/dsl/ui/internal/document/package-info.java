/** Open models, kept in step with the server. */
@NullMarked
package org.mdp.dsl.ui.internal.document;

import org.jspecify.annotations.NullMarked;
