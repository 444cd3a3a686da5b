/** Lays results out for a spreadsheet. */
@NullMarked
package org.mdp.report.internal.csv;

import org.jspecify.annotations.NullMarked;
