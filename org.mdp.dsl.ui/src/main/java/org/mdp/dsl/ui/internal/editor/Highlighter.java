package org.mdp.dsl.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.document.Token;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Colours the server's semantic tokens, in the colours of the current theme. */
public final class Highlighter extends PresentationReconciler {
  private final Consumer<OpenModel> answered = this::answered;
  private final IPropertyChangeListener themeChanged = event -> Ui.later(this::repaint);
  private @Nullable ITextViewer viewer;

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    Painter painter = new Painter(target);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(target);
    OpenModels.addListener(answered);
    themes().addPropertyChangeListener(themeChanged);
  }

  @Override
  public void uninstall() {
    themes().removePropertyChangeListener(themeChanged);
    OpenModels.removeListener(answered);
    viewer = null;
    super.uninstall();
  }

  private void answered(OpenModel model) {
    if (viewer != null && model.document().equals(viewer.getDocument())) {
      if (viewer instanceof ISourceViewerExtension5 lenses) {
        lenses.updateCodeMinings();
      }
      repaint();
    }
  }

  private void repaint() {
    if (viewer != null) {
      viewer.invalidateTextPresentation();
    }
  }

  private static IThemeManager themes() {
    return PlatformUI.getWorkbench().getThemeManager();
  }

  /** Returns the colour that plugin.xml defines for a type of token. */
  private static String colourName(String type) {
    return switch (type) {
      case "keyword", "comment", "string", "number", "function", "property", "variable" -> type;
      case "parameter" -> "property";
      case "enumMember" -> "number";
      case "class", "struct", "interface", "event", "namespace" -> "name";
      default -> "plain";
    };
  }

  private static final class Painter extends DefaultDamagerRepairer {
    private final ITextViewer viewer;

    Painter(ITextViewer viewer) {
      // Only the choice of lines to repaint is inherited; the scanner is never run.
      super(new RuleBasedScanner());
      this.viewer = viewer;
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      ColorRegistry colours = themes().getCurrentTheme().getColorRegistry();
      int done = damage.getOffset();
      for (Token token : OpenModels.in(viewer).map(OpenModel::tokens).orElse(List.of())) {
        int start = Math.max(token.offset(), done);
        int end = Math.min(token.end(), Places.end(damage));
        if (start < end) {
          Color colour = colours.get(Plugin.ID + "." + colourName(token.type()));
          int font = token.type().equals("keyword") ? SWT.BOLD : SWT.NORMAL;
          addRange(presentation, done, start - done, fDefaultTextAttribute);
          addRange(presentation, start, end - start, new TextAttribute(colour, null, font));
          done = end;
        }
      }
      addRange(presentation, done, Places.end(damage) - done, fDefaultTextAttribute);
    }
  }
}
