/** The metamodel, generated from Mdpm.ecore. Programs use its interfaces and its factory. */
@NullMarked
package org.mdp.dsl.model;

import org.jspecify.annotations.NullMarked;
