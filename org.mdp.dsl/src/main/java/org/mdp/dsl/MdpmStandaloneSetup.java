package org.mdp.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.mdp.dsl.internal.xtext.MdpmStandaloneSetupGenerated;
import org.mdp.dsl.model.MdpmPackage;

/** Registers the language with EMF, for programs that load models as resources. */
public class MdpmStandaloneSetup extends MdpmStandaloneSetupGenerated {
  /** From here on, a resource set opens .mdpm files. */
  public static void doSetup() {
    new MdpmStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    EPackage.Registry.INSTANCE.putIfAbsent(MdpmPackage.eNS_URI, MdpmPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
