package org.mdp.dsl.ide.internal.commands;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.mdp.dsl.ide.internal.documents.OpenDocument;

/** The runs whose answers are to fill a document's page. A page shows one answer at a time. */
final class PendingPages {
  private record Pending(OpenDocument document, boolean fromFields, Future<?> answer) {}

  private final List<Pending> pending = new CopyOnWriteArrayList<>();

  /**
   * New values in the fields cancel every run before them, and any run cancels a what-if before it.
   * Two solves of the model as written both go on, since they may be of different tasks.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The caller returns the answer itself.
  void add(OpenDocument document, SolveRequest request, CompletableFuture<Object> answer) {
    for (Pending earlier : pending) {
      if (earlier.document().equals(document) && (request.fromFields() || earlier.fromFields())) {
        earlier.answer().cancel(false);
      }
    }
    Pending added = new Pending(document, request.fromFields(), answer);
    pending.add(added);
    answer.whenComplete((result, failure) -> pending.remove(added));
  }
}
