/** The UI thread, messages and files. */
@NullMarked
package org.mdp.dsl.ui.support;

import org.jspecify.annotations.NullMarked;
