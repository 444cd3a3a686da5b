/** Finding one's way in a model: names, outline, folding and colours. */
@NullMarked
package org.mdp.dsl.ide.internal.navigation;

import org.jspecify.annotations.NullMarked;
