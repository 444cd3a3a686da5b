package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.swt.events.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;

/** The server's code lenses: links that run the model or one task, and a task's last cost. */
public final class Lenses extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    OpenModel model = OpenModels.in(viewer).orElse(null);
    if (model == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    return model
        .request(service -> service.codeLens(new CodeLensParams(model.id())))
        .handleAsync((lenses, failure) -> lenses == null ? List.of() : minings(model, lenses));
  }

  private List<ICodeMining> minings(OpenModel model, List<? extends CodeLens> lenses) {
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (CodeLens lens : lenses) {
        Command command = lens.getCommand();
        int line = lens.getRange().getStart().getLine();
        ICodeMining mining =
            new LineHeaderCodeMining(line, model.document(), this, action(model, command)) {
              {
                setLabel(command.getTitle());
              }
            };
        minings.add(mining);
      }
    } catch (BadLocationException e) {
      // Lines have been deleted meanwhile, and new lenses will follow.
    }
    return minings;
  }

  private static @Nullable Consumer<MouseEvent> action(OpenModel model, Command command) {
    Kind kind = Kind.of(command.getCommand()).orElse(null);
    List<Object> arguments = Objects.requireNonNullElse(command.getArguments(), List.of());
    if (kind == null || arguments.isEmpty() || !(arguments.get(0) instanceof JsonObject choices)) {
      return null;
    }
    return click -> Run.start(kind, model, choices);
  }
}
