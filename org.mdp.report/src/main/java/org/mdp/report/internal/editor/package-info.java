/** The pages that editors show: the report with fields for its params, and the live picture. */
@NullMarked
package org.mdp.report.internal.editor;

import org.jspecify.annotations.NullMarked;
