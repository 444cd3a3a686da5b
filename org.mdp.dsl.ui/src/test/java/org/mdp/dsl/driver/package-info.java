/** A bundle of its own, which uses the installed plug-in as a person would. */
@NullMarked
package org.mdp.dsl.driver;

import org.jspecify.annotations.NullMarked;
