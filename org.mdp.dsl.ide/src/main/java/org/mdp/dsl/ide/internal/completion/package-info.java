/** What may be typed next: completion and signature help. */
@NullMarked
package org.mdp.dsl.ide.internal.completion;

import org.jspecify.annotations.NullMarked;
