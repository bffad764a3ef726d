package org.ruleproof.benchmarks.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Scanner;

/** An editor that opens a file in the language server, and leaves once a dead item is marked. */
public final class OneLook {
  private OneLook() {}

  /** The arguments are the command that starts the server, and last the file. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Path.of(arguments[arguments.length - 1]);
    Process server =
        new ProcessBuilder(List.of(arguments).subList(0, arguments.length - 1))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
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
    try (OutputStream requests = server.getOutputStream();
        Scanner answers = new Scanner(server.getInputStream(), UTF_8)) {
      send(
          requests,
          Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
      send(
          requests,
          Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
      marked = answers.findWithinHorizon("never-selected", 0) != null;
      send(requests, Map.of("method", "exit"));
      server.getInputStream().transferTo(OutputStream.nullOutputStream());
    }
    server.waitFor();
    System.exit(marked ? 0 : 1);
  }

  private static void send(OutputStream requests, Map<String, Object> message) throws IOException {
    byte[] body =
        ("{\"jsonrpc\":\"2.0\"," + new Gson().toJson(message).substring(1)).getBytes(UTF_8);
    requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    requests.write(body);
    requests.flush();
  }
}
