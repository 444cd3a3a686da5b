/** The New Model wizard and the preference page. */
@NullMarked
package org.mdp.dsl.ui.internal.setup;

import org.jspecify.annotations.NullMarked;
