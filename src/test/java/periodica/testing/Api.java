package periodica.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import periodica.PeriodicaApplication;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running service on a free loopback port, called over real HTTP. */
public final class Api implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Api shared;
    private static Api customised;

    private final ConfigurableApplicationContext context;

    /** An answer. */
    public record Reply(int status, java.net.http.HttpHeaders headers, String text) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(text);
        }

        /** Returns the JSON of an answer that must be a success. */
        public JsonNode ok() {
            assertThat(status)
                    .as(text.substring(0, Math.min(500, text.length())))
                    .isEqualTo(200);
            JsonNode answer = json();
            SeenWarnings.note(answer);
            return answer;
        }

        /** Returns the JSON of an answer that must be a problem of this status, with these words in it. */
        public JsonNode problem(int expected, String... mentions) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            Stream.of(mentions).forEach(words -> assertThat(text).contains(words));
            return json();
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    private Api(ConfigurableApplicationContext context) {
        this.context = context;
    }

    public static Api start(String... settings) {
        Map<String, String> byName = new HashMap<>();
        Stream.concat(
                        Stream.of("server.port=0", "server.address=127.0.0.1", "logging.level.root=warn"),
                        Stream.of(settings))
                .forEach(setting -> byName.put(setting.split("=")[0], "--" + setting));
        return new Api(SpringApplication.run(
                PeriodicaApplication.class, byName.values().toArray(String[]::new)));
    }

    /** Returns the instance with default settings that most tests share. */
    public static synchronized Api shared() {
        shared = shared == null ? start() : shared;
        return shared;
    }

    /** Returns a second shared instance, with the optional settings that do not get in each other's way. */
    public static synchronized Api customised() {
        customised = customised == null
                ? start(
                        "periodica.tomcat-extensions=false",
                        "periodica.tables.vocabulary=src/test/resources/polish-words.txt")
                : customised;
        return customised;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public String url(String path) {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path;
    }

    /** Posts JSON in which single quotes stand for double ones. */
    public Reply post(String route, String json, String... headers) {
        return post(route, "application/json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), headers);
    }

    public Reply post(String route, String type, byte[] body, String... headers) {
        return send(request("/api/v1" + route, headers)
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Returns the bytes of an answer in the format {@code accepted}. */
    public byte[] download(String route, String type, byte[] body, String accepted) {
        HttpResponse<byte[]> response = HTTP.sendAsync(
                        request("/api/v1" + route, "Content-Type", type, "Accept", accepted)
                                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    public Reply postCsv(String route, String csv) {
        return post(route, "text/csv", csv.getBytes(StandardCharsets.UTF_8));
    }

    /** Uploads files, given as a part's name and then its text or bytes. */
    public Reply upload(String route, Object... parts) {
        return post(route, "multipart/form-data; boundary=cut", multipart(parts));
    }

    public Reply get(String path, String... headers) {
        return send(request(path, headers));
    }

    public HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(2));
        return headers.length == 0 ? request : request.headers(headers);
    }

    public Reply send(HttpRequest.Builder request) {
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    public static byte[] multipart(Object... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < parts.length; i += 2) {
            String head = "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s-%d\"\r\n\r\n";
            body.writeBytes(head.formatted(parts[i], parts[i], i / 2 + 1).getBytes(StandardCharsets.UTF_8));
            body.writeBytes(
                    parts[i + 1] instanceof byte[] bytes
                            ? bytes
                            : parts[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
        }
        body.writeBytes("--cut--\r\n".getBytes(StandardCharsets.UTF_8));
        return body.toByteArray();
    }

    public static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Override
    public void close() {
        context.close();
    }
}
