/** The language server. docs/language-server.md describes what it serves. */
@NullMarked
package org.mdp.dsl.ide;

import org.jspecify.annotations.NullMarked;
