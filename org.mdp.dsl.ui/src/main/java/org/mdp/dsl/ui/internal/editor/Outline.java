package org.mdp.dsl.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Plugin;

/** A model's declarations. Choosing one shows it in the editor. */
final class Outline extends ContentOutlinePage {
  private final ITextEditor editor;
  private final ITextViewer text;
  private final Consumer<OpenModel> answered = this::refresh;
  private boolean refreshing;

  Outline(ITextEditor editor, ITextViewer text) {
    this.editor = editor;
    this.text = text;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Symbols());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setAutoExpandLevel(2);
    OpenModels.addListener(answered);
    OpenModels.in(text).ifPresent(answered);
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing
        && event.getStructuredSelection().getFirstElement() instanceof DocumentSymbol symbol) {
      IRegion name = Places.region(text.getDocument(), symbol.getSelectionRange());
      editor.selectAndReveal(name.getOffset(), name.getLength());
    }
  }

  @Override
  public void dispose() {
    OpenModels.removeListener(answered);
    super.dispose();
  }

  private void refresh(OpenModel model) {
    if (model.document().equals(text.getDocument())) {
      model.ask(
          service -> service.documentSymbol(new DocumentSymbolParams(model.id())),
          symbols -> show(symbols.stream().flatMap(s -> Stream.ofNullable(s.getRight())).toList()));
    }
  }

  private void show(List<DocumentSymbol> symbols) {
    TreeViewer tree = getTreeViewer();
    if (!tree.getControl().isDisposed() && !symbols.equals(tree.getInput())) {
      // The tree restores its selection, which must not move the caret.
      refreshing = true;
      tree.setInput(symbols);
      refreshing = false;
    }
  }

  private static final class Symbols extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object parent) {
      return getElements(((DocumentSymbol) parent).getChildren());
    }

    @Override
    public boolean hasChildren(Object parent) {
      return getChildren(parent).length > 0;
    }

    @Override
    public @Nullable Object getParent(Object child) {
      return null;
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    public StyledString getStyledText(Object element) {
      DocumentSymbol symbol = (DocumentSymbol) element;
      StyledString label = new StyledString(symbol.getName());
      return symbol.getDetail() == null
          ? label
          : label.append("  " + symbol.getDetail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      String icon =
          switch (((DocumentSymbol) element).getKind()) {
            case Namespace -> "model";
            case Event -> "task";
            case Constant, Property, Field -> "value";
            default -> "block";
          };
      return images.get(Plugin.icon(icon));
    }

    @Override
    public void dispose() {
      images.dispose();
      super.dispose();
    }
  }
}
