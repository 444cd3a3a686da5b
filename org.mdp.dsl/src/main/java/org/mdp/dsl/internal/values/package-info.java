/** The values of a model's expressions at one value of every param. */
@NullMarked
package org.mdp.dsl.internal.values;

import org.jspecify.annotations.NullMarked;
