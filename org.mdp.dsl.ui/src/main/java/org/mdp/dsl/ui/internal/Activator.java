package org.mdp.dsl.ui.internal;

import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mdp.dsl.ui.internal.document.SavedEncoding;
import org.mdp.dsl.ui.internal.editor.OutlineFactory;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Starts nothing: the server is started by the first model that is opened. */
public final class Activator implements BundleActivator {
  private final OutlineFactory outlines = new OutlineFactory();
  private final SavedEncoding encodings = new SavedEncoding();

  @Override
  public void start(BundleContext context) {
    // Declared in plugin.xml, the factory would load this plug-in for every text editor.
    Platform.getAdapterManager().registerAdapters(outlines, ITextEditor.class);
    ITextFileBufferManager.DEFAULT.addFileBufferListener(encodings);
  }

  @Override
  public void stop(BundleContext context) {
    Server.INSTANCE.stop();
    Job.getJobManager().cancel(Plugin.ID);
    Platform.getAdapterManager().unregisterAdapters(outlines);
    ITextFileBufferManager.DEFAULT.removeFileBufferListener(encodings);
  }
}
