/** What a report says, as sentences and tables that both the text and the page lay out. */
@NullMarked
package org.mdp.report.internal.content;

import org.jspecify.annotations.NullMarked;
