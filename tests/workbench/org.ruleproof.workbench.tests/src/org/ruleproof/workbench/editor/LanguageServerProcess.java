package org.ruleproof.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The command line's language server. No workbench has to have LSP4J, so this speaks for itself.
 */
final class LanguageServerProcess implements AutoCloseable {
  private final Process process;

  LanguageServerProcess() throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path jar = Path.of(System.getProperty("ruleproof.root"), "releng/cli/target/lib/ruleproof.jar");
    process =
        new ProcessBuilder(
                java.toString(), "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    // A server that falls silent then fails the test, and does not hang it.
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(this::close);
    send(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
    receive();
  }

  /** The diagnostics of a file once the solver has run: the second that the server publishes. */
  JsonArray diagnostics(Path file, String text) throws IOException {
    String uri = file.toUri().toString();
    notify("didOpen", Map.of("uri", uri, "languageId", "any", "version", 1, "text", text));
    receive();
    JsonArray complete = receive().getAsJsonObject("params").getAsJsonArray("diagnostics");
    notify("didClose", Map.of("uri", uri));
    receive();
    return complete;
  }

  private void notify(String event, Map<String, Object> document) throws IOException {
    send(Map.of("method", "textDocument/" + event, "params", Map.of("textDocument", document)));
  }

  private void send(Map<String, Object> message) throws IOException {
    JsonObject json = new Gson().toJsonTree(message).getAsJsonObject();
    json.addProperty("jsonrpc", "2.0");
    byte[] body = json.toString().getBytes(UTF_8);
    process
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    process.getOutputStream().write(body);
    process.getOutputStream().flush();
  }

  private JsonObject receive() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the language server has ended");
      }
      header.append((char) next);
    }
    byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
    return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
