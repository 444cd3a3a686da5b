package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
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
import org.mdp.dsl.internal.model.MdpmPackage;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.model.Named;
import org.mdp.dsl.internal.model.ParamRef;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.xtext.MdpmStandaloneSetup;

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
  void anEmptyFileLacksMachinesAndAServer() throws IOException {
    assertThat(issues(load("a", "")))
        .extracting(Issue::getCode)
        .containsExactly("missing-machines", "missing-server");
  }

  @Test
  void aBrokenDeclarationLeavesTheOthersInTheModel() throws IOException {
    XtextResource resource = load("a", Models.paperWith("server slow {", "serv\nserver slow {{"));

    assertThat(issues(resource)).extracting(Issue::getCode).containsExactly("syntax", "syntax");
    assertThat(Declarations.of(model(resource), Named.class))
        .extracting(Named::getName)
        .contains("lambda", "fast", "partial")
        .doesNotContain("slow");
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
