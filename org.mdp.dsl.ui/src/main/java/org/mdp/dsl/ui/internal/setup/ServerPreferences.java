package org.mdp.dsl.ui.internal.setup;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.mdp.dsl.ui.internal.server.JavaRuntime;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.server.Settings;
import org.mdp.dsl.ui.internal.support.Plugin;

/** Chooses the server's Java and heap. */
public final class ServerPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public ServerPreferences() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Plugin.ID));
    setDescription(
        "Models are checked and solved in a Java process of their own. A change here restarts it,"
            + " which ends any solve that is running. Both fields may be left empty.");
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    DirectoryFieldEditor java =
        new DirectoryFieldEditor(Settings.JAVA, "&Java (17 or newer):", parent) {
          @Override
          protected boolean doCheckState() {
            return JavaRuntime.find(getStringValue()).isPresent();
          }
        };
    java.setErrorMessage("There is no Java at this path.");
    java.getTextControl(parent).setMessage("Eclipse's own");
    addField(java);

    StringFieldEditor heap =
        new StringFieldEditor(Settings.HEAP, "&Heap (such as 4g):", parent) {
          @Override
          protected boolean doCheckState() {
            return Settings.isHeap(getStringValue());
          }
        };
    heap.setErrorMessage(Settings.HEAP_ADVICE);
    heap.getTextControl(parent).setMessage("Half of the memory");
    addField(heap);
  }

  @Override
  public boolean performOk() {
    Settings before = Settings.current();
    boolean stored = super.performOk();
    if (!Settings.current().equals(before)) {
      Server.INSTANCE.restart();
    }
    return stored;
  }
}
