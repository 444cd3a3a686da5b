/** What the Generic Editor is given for a model. */
@NullMarked
package org.mdp.dsl.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
