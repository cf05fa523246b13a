package periodica.testing;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client that writes its own HTTP, for what a library would refuse or never do: stall, hang up, or leave a URL as typed. */
public record Wire(Socket socket) implements AutoCloseable {
    /** Sends a request's first line and headers. */
    public static Wire open(Api api, String line, String... headers) throws IOException {
        Wire wire = new Wire(new Socket("127.0.0.1", URI.create(api.url("/")).getPort()));
        wire.socket.setSoTimeout(60_000);
        return wire.send(line + " HTTP/1.1\r\nHost: test\r\nConnection: close\r\n"
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
    }

    /** Announces a body of some length, and sends its start. */
    public static Wire post(Api api, String route, String type, String start, int length) throws IOException {
        return open(api, "POST /api/v1" + route, "Content-Type: " + type, "Content-Length: " + length)
                .send(start);
    }

    public static Wire post(Api api, String route, String type, String body) throws IOException {
        return post(api, route, type, body, body.length());
    }

    public Wire send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Reads until the service closes the connection, and returns the final answer. */
    public Api.Reply reply() throws IOException {
        String[] parts = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replaceFirst("(?s)^(HTTP/1.1 1.*?\r\n\r\n)+", "")
                .split("\r\n\r\n", 2);
        Map<String, List<String>> headers = parts[0].lines()
                .skip(1)
                .map(header -> header.split(": ", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        return new Api.Reply(
                Integer.parseInt(parts[0].split(" ")[1]),
                HttpHeaders.of(headers, (name, value) -> true),
                parts[1].replaceAll("(^|\r\n)[0-9a-f]+\r\n", ""));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
