/** Lays a report out for a terminal. */
@NullMarked
package org.mdp.report.internal.text;

import org.jspecify.annotations.NullMarked;
