package org.mdp.dsl.ui.internal.support;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** This plug-in's identity and resources. */
public final class Plugin {
  /** The id is also the family of the jobs that run a model. */
  public static final String ID = "org.mdp.dsl.ui";

  public static final String NAME = "MDP Workbench";
  public static final String EXTENSION = "mdpm";

  private Plugin() {}

  public static Bundle bundle() {
    return FrameworkUtil.getBundle(Plugin.class);
  }

  public static ILog log() {
    return ILog.of(bundle());
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(bundle().getEntry("icons/" + name + ".svg"));
  }
}
