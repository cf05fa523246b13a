package periodica;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class MavenWrapperTest {
    @TempDir
    Path folder;

    @Test
    void downloadsThePinnedMavenAndRefusesAWrongChecksum() throws Exception {
        script("apache-maven-3.9.9/bin/mvn", "echo \"pinned Maven ran $1\"");
        script("old/mvn", "echo Apache Maven 3.6.3");
        run("tar -czf maven.tar.gz apache-maven-3.9.9", "");
        byte[] archive = Files.readAllBytes(folder.resolve("maven.tar.gz"));
        HttpServer mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/maven/maven-3/3.9.9/binaries/apache-maven-3.9.9-bin.tar.gz", exchange -> {
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        mirror.start();
        String url = "http://127.0.0.1:" + mirror.getAddress().getPort();
        Files.copy(Path.of("mvnw"), folder.resolve("mvnw"));
        Path pin = Files.createDirectories(folder.resolve(".mvn/wrapper")).resolve("maven.properties");
        try {
            Files.writeString(pin, "version=3.9.9\nsha512=00\n");
            assertThat(run("sh mvnw verify", url))
                    .contains("not the pinned one")
                    .doesNotContain("pinned Maven ran");
            Files.writeString(
                    pin,
                    "version=3.9.9\nsha512="
                            + HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-512").digest(archive)));
            assertThat(run("sh mvnw verify", url)).contains("Downloading", "pinned Maven ran verify");
        } finally {
            mirror.stop(0);
        }
        assertThat(run("sh mvnw test", url)).isEqualTo("pinned Maven ran test\n");
    }

    private void script(String name, String line) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true);
    }

    private String run(String command, String mirror) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("old") + ":" + System.getenv("PATH"),
                        "MAVEN_USER_HOME",
                        folder.resolve("home").toString(),
                        "MVNW_ARCHIVE",
                        mirror,
                        "no_proxy",
                        "127.0.0.1"));
        return new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
