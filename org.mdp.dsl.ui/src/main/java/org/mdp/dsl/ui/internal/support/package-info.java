/** The UI thread, messages and files. */
@NullMarked
package org.mdp.dsl.ui.internal.support;

import org.jspecify.annotations.NullMarked;
