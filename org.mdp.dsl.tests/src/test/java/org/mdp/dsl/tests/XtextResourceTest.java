package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.MdpmStandaloneSetup;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ParamRef;
import org.mdp.solver.json.InputJson;

/** The language as Xtext's own clients see it. */
class XtextResourceTest {
  private static final Injector INJECTOR =
      new MdpmStandaloneSetup().createInjectorAndDoEMFRegistration();

  private final XtextResourceSet resources = INJECTOR.getInstance(XtextResourceSet.class);

  @Test
  void issuesAreTheCompilersDiagnosticsAndCarryTheirFixes() throws IOException {
    String text = Models.paperWith("rate = lambda", "rate = lamda");
    Diagnostic expected = Models.compile(text).diagnostics().get(0);

    List<Issue> issues = issues(load("a", text));

    assertThat(issues).hasSize(1);
    Issue issue = issues.get(0);
    assertThat(issue.getCode()).isEqualTo(expected.code());
    assertThat(issue.getMessage()).isEqualTo(expected.message());
    assertThat(issue.getLineNumber()).isEqualTo(expected.line());
    assertThat(issue.getColumn()).isEqualTo(expected.column());
    assertThat(Fix.fromIssueData(issue.getData()).get(0).applyTo(text)).isEqualTo(Models.PAPER);
  }

  @Test
  void anEmptyFileLacksMachines() throws IOException {
    assertThat(issues(load("a", "")))
        .extracting(Issue::getCode)
        .containsExactly("missing-machines");
  }

  @Test
  void aMalformedDeclarationIsMarkedAndKeepsItsName() throws IOException {
    XtextResource resource = load("a", Models.paperWith("server slow {", "serv\nserver slow {{"));

    assertThat(issues(resource)).extracting(Issue::getCode).containsExactly("syntax", "syntax");
    assertThat(model(resource).getServers())
        .map(server -> server.getName() + " " + server.isMalformed())
        .containsExactly("slow true", "fast false");
  }

  @Test
  void theResourceListsSyntaxAndLinkErrorsOnce() throws IOException {
    String text = Models.paperWith("repairing 100", "repairing $40").replace("fast.", "fats.");
    XtextResource resource = load("a", text);

    assertThat(resource.getErrors())
        .map(error -> error.getLine() + ":" + error.getColumn())
        .containsExactly("14:22", "24:49");
    assertThat(issues(resource))
        .extracting(Issue::getCode)
        .containsExactly("syntax", "unknown-name");
  }

  @Test
  void theMetamodelSpeaksOfTheShop() throws IOException {
    Model model = model(load("a", Models.PAPER));

    assertThat(((Call) model.getServers().get(0).getRepair()).getFunction()).isEqualTo("erlang");
    assertThat(((ParamRef) model.getMachines().get(0).getSpares()).getParam())
        .isSameAs(model.getParams().get(0));
    assertThat(((Call) model.getMachines().get(0).getFailure()).getFunction())
        .isEqualTo("exponential");
    assertThat(Model.class.getResource("/model/Mdpm.ecore")).isNotNull();
    assertThat(Model.class.getResource("/model/Mdpm.genmodel")).isNotNull();
  }

  @Test
  void theGeneratorWritesTheSolversInput() throws IOException {
    InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
    IGenerator2 generator = INJECTOR.getInstance(IGenerator2.class);

    generator.doGenerate(load("shop", Models.PAPER), files, new GeneratorContext());
    generator.doGenerate(load("wrong", Models.PAPER + "solve"), files, new GeneratorContext());

    assertThat(files.getTextFiles())
        .containsExactly(
            Map.entry("DEFAULT_OUTPUTshop.json", InputJson.write(Models.input(Models.PAPER))));
  }

  @Test
  void referencesStayInTheirOwnFile() throws IOException {
    load("a", Models.PAPER);
    XtextResource other = load("b", Models.paperWith("param lambda = 0.3", ""));
    IScope scope =
        INJECTOR
            .getInstance(IScopeProvider.class)
            .getScope(model(other), MdpmPackage.Literals.PARAM_REF__PARAM);

    assertThat(issues(other)).extracting(Issue::getCode).containsExactly("unknown-name");
    assertThat(scope.getSingleElement(QualifiedName.create("lambda"))).isNull();
    assertThat(scope.getSingleElement(QualifiedName.create("spareCount")).getEObjectOrProxy())
        .isSameAs(Declarations.within(model(other), ParamRef.class).get(0).getParam());
  }

  @Test
  void anEditIsParsedAgain() throws IOException {
    XtextResource resource = load("a", Models.PAPER);

    resource.update(Models.PAPER.indexOf("0.3"), 0, "-");

    assertThat(issues(resource)).extracting(Issue::getCode).containsExactly("not-positive");
  }

  private XtextResource load(String name, String text) throws IOException {
    XtextResource resource =
        (XtextResource) resources.createResource(URI.createURI("memory:/" + name + ".mdpm"));
    resource.load(new LazyStringInputStream(text), Map.of());
    return resource;
  }

  private static Model model(XtextResource resource) {
    return (Model) resource.getContents().get(0);
  }

  private static List<Issue> issues(XtextResource resource) {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }
}
