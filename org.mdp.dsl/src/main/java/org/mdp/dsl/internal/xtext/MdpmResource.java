package org.mdp.dsl.internal.xtext;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.model.Declaration;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.text.InvalidFileException;

/** A model's file. It is read in any encoding that the compiler reads, and saved in the same. */
public final class MdpmResource extends LazyLinkingResource {
  private @Nullable TextFile file;
  private boolean edited;
  private final Set<Declaration> editedMalformed = new HashSet<>();

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    if (in instanceof LazyStringInputStream) {
      return super.createReader(in);
    }
    try {
      file = TextFile.read(String.valueOf(getURI()), in, ModelLimits.FILE_SIZE);
      return new StringReader(file.text());
    } catch (InvalidFileException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void addSyntaxErrors() {
    if (!isValidationDisabled()) {
      ParsedModel parsed = (ParsedModel) getParseResult();
      parsed.problems().forEach(problem -> getErrors().add(new LocatedError(parsed, problem)));
    }
  }

  /** Every name is resolved at once, so that getErrors() is whole as soon as a model is loaded. */
  @Override
  protected void doLinking() {
    super.doLinking();
    resolveLazyCrossReferences(CancelIndicator.NullImpl);
    EObject model = getParseResult().getRootASTElement();
    if (model.eAdapters().stream().noneMatch(EditListener.class::isInstance)) {
      edited = false;
      editedMalformed.clear();
      model.eAdapters().add(new EditListener());
    }
  }

  /** Linking starts without errors, so there is none to look for. */
  @Override
  protected void removeDiagnostic(Triple<EObject, EReference, INode> link) {}

  /** Returns what a model was read from, or null if it has been edited since, or was never read. */
  static @Nullable ParsedModel unedited(EObject model) {
    return model.eResource() instanceof MdpmResource resource
            && !resource.edited
            && resource.getParseResult() instanceof ParsedModel parsed
            && parsed.model().equals(model)
        ? parsed
        : null;
  }

  static boolean isEdited(Declaration malformed) {
    return malformed.eResource() instanceof MdpmResource resource
        && resource.editedMalformed.contains(malformed);
  }

  /** EMF empties a file before it writes, so a model that cannot be written must fail first. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    doSave(OutputStream.nullOutputStream(), options);
    super.save(options);
  }

  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    try {
      String text =
          getContents().isEmpty()
              ? ""
              : getSerializer().serialize(getContents().get(0), SaveOptions.getOptions(options));
      if (options != null && options.get(OPTION_ENCODING) instanceof String encoding) {
        out.write(text.getBytes(encoding));
      } else {
        out.write(file == null ? text.getBytes(StandardCharsets.UTF_8) : file.encode(text));
      }
    } catch (MdpmSerializer.UnwritableException | InvalidFileException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns the file of a model, or null for one that has none, such as an unsaved new file. */
  static @Nullable Path location(EObject model) {
    URI uri = model.eResource() == null ? null : model.eResource().getURI();
    if (uri == null || !uri.isFile()) {
      return null;
    }
    try {
      // This way keeps the bytes of the name, which a locale without accents could not spell.
      return Path.of(java.net.URI.create(uri.toString()));
    } catch (IllegalArgumentException notEscaped) {
      try {
        return Path.of(uri.toFileString());
      } catch (InvalidPathException e) {
        return null;
      }
    }
  }

  private final class EditListener extends EContentAdapter {
    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      if (!change.isTouch() && !isUpdating && change.getNotifier() instanceof EObject object) {
        edited = true;
        for (EObject part = object; part != null; part = part.eContainer()) {
          if (part instanceof Declaration declaration && declaration.isMalformed()) {
            editedMalformed.add(declaration);
          }
        }
      }
    }
  }
}
