package org.mdp.dsl.ui.internal.document;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;

/** Lets plugin.xml ask whether an editor's input is a model, inside the workspace or outside. */
public final class ModelTester extends PropertyTester {
  @Override
  public boolean test(Object input, String property, Object[] arguments, @Nullable Object value) {
    return input instanceof IEditorInput named
        && Platform.getContentTypeManager()
            .getContentType(Plugin.ID + ".model")
            .isAssociatedWith(named.getName());
  }
}
