package org.mdp.dsl.internal.xtext;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.mdp.dsl.internal.model.MdpmPackage;

/** Registers the language with EMF, for programs that load models as resources. */
public class MdpmStandaloneSetup extends MdpmStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    EPackage.Registry.INSTANCE.putIfAbsent(MdpmPackage.eNS_URI, MdpmPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
