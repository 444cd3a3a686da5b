/** Reads .xlsx workbooks for the solver, which finds this package as a service. */
@NullMarked
package org.mdp.workbook.internal;

import org.jspecify.annotations.NullMarked;
