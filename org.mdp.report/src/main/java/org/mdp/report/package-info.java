/** Results as text, as CSV and as an HTML page. */
@NullMarked
package org.mdp.report;

import org.jspecify.annotations.NullMarked;
