/** Lays a report out as one self-contained page. */
@NullMarked
package org.mdp.report.internal.html;

import org.jspecify.annotations.NullMarked;
