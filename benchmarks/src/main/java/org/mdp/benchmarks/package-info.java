/** The measurements behind docs/performance.md. They run from the root of the checkout. */
@NullMarked
package org.mdp.benchmarks;

import org.jspecify.annotations.NullMarked;
