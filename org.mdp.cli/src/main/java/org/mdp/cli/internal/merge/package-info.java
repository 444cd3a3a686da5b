/** Joins the results of separate runs into one study. */
@NullMarked
package org.mdp.cli.internal.merge;

import org.jspecify.annotations.NullMarked;
