/** Draws a shop as SVG. Colours and fonts come from picture.css alone. */
@NullMarked
package org.mdp.report.internal.picture;

import org.jspecify.annotations.NullMarked;
