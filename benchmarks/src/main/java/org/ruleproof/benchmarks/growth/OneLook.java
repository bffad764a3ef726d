package org.ruleproof.benchmarks.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.ruleproof.cli.invocation.Exit;

/** An editor that opens a file in the language server, and leaves once a dead item is marked. */
public final class OneLook {
  /** It would log a trace whenever the pipe is closed after {@code exit}. */
  private static final Logger LISTENER = Logger.getLogger(StreamMessageProducer.class.getName());

  private OneLook() {}

  /** Throws unless one is marked. */
  public static void at(Path file) throws IOException {
    LISTENER.setLevel(Level.WARNING);
    Pipe toServer = Pipe.open();
    Pipe fromServer = Pipe.open();
    WarmCommand command = new WarmCommand(List.of("lsp"), file.resolveSibling(""));
    FutureTask<Exit> server =
        new FutureTask<>(
            () -> {
              try (InputStream in = Channels.newInputStream(toServer.source());
                  OutputStream out = Channels.newOutputStream(fromServer.sink())) {
                return command.run(in, out);
              }
            });
    new Thread(server).start();
    Map<String, Object> document =
        Map.of(
            "uri",
            file.toUri().toString(),
            "languageId",
            "rules",
            "version",
            1,
            "text",
            Files.readString(file));
    boolean marked;
    try (OutputStream requests = Channels.newOutputStream(toServer.sink());
        InputStream replies = Channels.newInputStream(fromServer.source());
        Scanner answers = new Scanner(replies, UTF_8)) {
      send(
          requests,
          Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
      send(
          requests,
          Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
      marked = answers.findWithinHorizon("never-selected", 0) != null;
      send(requests, Map.of("method", "exit"));
      replies.transferTo(OutputStream.nullOutputStream());
    }
    if (!marked) {
      throw new AssertionError("the language server marked nothing in " + file);
    }
  }

  private static void send(OutputStream requests, Map<String, Object> message) throws IOException {
    byte[] body =
        ("{\"jsonrpc\":\"2.0\"," + new Gson().toJson(message).substring(1)).getBytes(UTF_8);
    requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    requests.write(body);
    requests.flush();
  }
}
