package org.mdp.dsl.ide.internal.server;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Threads;

/** Joins a server to a client's streams. */
public final class Connection {
  /** The logger is held here, since one that nobody refers to forgets its level. */
  private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Lifetime lifetime = new Lifetime();
  private final MdpmLanguageServer server = MdpmServerModule.createServer(lifetime);
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;
  private final LanguageClient client;

  public Connection(OutputStream out) {
    // It would print a stack trace for each message that it cannot read or send.
    LSP4J_LOG.setLevel(Boolean.getBoolean("mdpm.debug") ? Level.INFO : Level.OFF);
    Map<String, JsonRpcMethod> methods = new HashMap<>(server.supportedMethods());
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    json = new MessageJsonHandler(methods);
    endpoint =
        new RemoteEndpoint(
            new StreamMessageConsumer(out, json),
            ServiceEndpoints.toEndpoint(server),
            Connection::errorFor);
    json.setMethodProvider(endpoint);
    client = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
    server.connect(client);
  }

  /** LSP4J's interfaces throw for each request of the protocol that a server leaves out. */
  private static ResponseError errorFor(Throwable thrown) {
    return thrown instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "This request is not served.", null)
        : Refusal.of(thrown);
  }

  /** The server ends when that process is gone. */
  public void endWith(long processId) {
    lifetime.endWith(processId);
  }

  /** Returns the exit status when the server has ended. */
  public int serve(InputStream in) {
    Threads.named("input").newThread(() -> listen(new Frames(in))).start();
    int status = lifetime.await();
    server.close();
    return status;
  }

  private void listen(Frames frames) {
    try {
      while (true) {
        receiveNext(frames);
      }
    } catch (IOException e) {
      // Many clients close the stream without sending 'exit'.
    } finally {
      lifetime.exit();
    }
  }

  private void receiveNext(Frames frames) throws IOException {
    try {
      frames.next().ifPresentOrElse(this::receive, () -> warn("it is too long"));
    } catch (OutOfMemoryError e) {
      // A solve that has filled the heap fails soon after, and frees it.
      Uninterruptibles.sleepUninterruptibly(1, TimeUnit.SECONDS);
      warn("memory ran out");
    }
  }

  private void receive(String text) {
    try {
      Message message = json.parseMessage(text);
      if (admit(message)) {
        new ReflectiveMessageValidator(endpoint).consume(message);
      }
    } catch (MessageIssueException e) {
      refuse(e);
    } catch (RuntimeException e) {
      warn("it is not JSON-RPC");
    }
  }

  /** Before 'initialize' and after 'shutdown', a request is refused and a notification dropped. */
  private boolean admit(Message message) {
    if (message instanceof NotificationMessage notice) {
      String method = notice.getMethod();
      // The server has no settings, and LSP4J would reject the null that clients send for none.
      return "exit".equals(method)
          || (server.isInitialized()
              && !lifetime.isShutDown()
              && !"workspace/didChangeConfiguration".equals(method));
    } else if (message instanceof RequestMessage request) {
      if (lifetime.isShutDown()) {
        return reject(request, ResponseErrorCode.InvalidRequest, "The server is shut down.");
      } else if (!server.isInitialized() && !"initialize".equals(request.getMethod())) {
        return reject(request, ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
      }
    }
    return true;
  }

  private boolean reject(RequestMessage request, ResponseErrorCode code, String reason) {
    endpoint.handle(request, List.of(new MessageIssue(reason, code.getValue())));
    return false;
  }

  private void refuse(MessageIssueException fault) {
    String reason = fault.getIssues().get(0).getText();
    if (fault.getRpcMessage() instanceof RequestMessage request && request.getRawId() != null) {
      // The cause is left out, since LSP4J would send it along as a stack trace.
      endpoint.handle(
          request, List.of(new MessageIssue(reason, fault.getIssues().get(0).getIssueCode())));
    } else {
      warn(reason);
    }
  }

  private void warn(String reason) {
    client.logMessage(new MessageParams(MessageType.Error, "A message was passed over: " + reason));
  }
}
