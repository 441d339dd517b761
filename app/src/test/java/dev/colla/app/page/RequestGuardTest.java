package dev.colla.app.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.fixtures.Study;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every request here goes to the test's own server on loopback, whatever its headers claim. */
class RequestGuardTest {
    private static final String UPGRADE = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
            + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";

    @TempDir
    Path folder;

    private static int status(Served served, String request, String... headers) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), served.address.getPort())) {
            socket.setSoTimeout(60_000);
            String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(text.getBytes(UTF_8));
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            return Integer.parseInt(line.split(" ", -1)[1]);
        }
    }

    @Test
    void onlyItsOwnNameAndPageAreAnswered() throws IOException {
        try (Served served = new Served(folder, "open")) {
            String host = "Host: " + served.address.getAuthority();
            String own = "Origin: " + served.origin();
            assertEquals(200, status(served, "GET /", host));
            assertEquals(200, status(served, "GET /", "Host: localhost:" + served.address.getPort()));
            assertEquals(101, status(served, "GET /socket", host, own, UPGRADE));
            for (String name : List.of("other.invalid", "localhost.other.invalid", "127.0.0.1.other.invalid")) {
                assertEquals(403, status(served, "GET /api/scores", "Host: " + name));
                assertEquals(403, status(served, "GET /socket", "Host: " + name, "Origin: http://" + name, UPGRADE));
            }
            for (String origin :
                    List.of("Origin: http://other.invalid", "Origin: null", "Origin: http://127.0.0.1:1")) {
                assertEquals(403, status(served, "GET /api/scores", host, origin));
                assertEquals(403, status(served, "POST /api/scores", host, origin, "Content-Length: 0"));
                assertEquals(403, status(served, "GET /socket", host, origin, UPGRADE));
            }
            assertEquals(403, status(served, "POST /api/scores", host, "Content-Length: 0"));
            assertEquals(403, status(served, "GET /socket", host, UPGRADE));
            assertEquals(403, status(served, "GET /api/scores", host, "Sec-Fetch-Site: cross-site"));
            assertEquals(200, status(served, "GET /", host, "Sec-Fetch-Site: cross-site"));
        }
    }

    @Test
    void itListensOnLoopbackAlone() throws IOException {
        Path sockets = Path.of("/proc/net/tcp");
        assumeTrue(Files.exists(sockets), "needs Linux's table of sockets");
        try (Served served = new Served(folder, "open")) {
            Path six = Path.of("/proc/net/tcp6");
            String table = Files.readString(sockets) + (Files.exists(six) ? Files.readString(six) : "");
            String port = String.format(Locale.ROOT, ":%04X", served.address.getPort());
            List<String> listening = table.lines()
                    .map(line -> line.strip().split(" +", -1))
                    .filter(fields -> fields[1].endsWith(port) && fields[3].equals("0A"))
                    .map(fields -> fields[1])
                    .toList();
            assertEquals(1, listening.size());
            assertTrue(listening.get(0).endsWith("0100007F" + port), listening.get(0));
        }
    }

    @Test
    void aSharedPageNeedsItsTokenForEverything() throws Exception {
        try (Served served = new Served(folder, "open", "--tablet-address", "127.0.0.1")) {
            String host = "Host: " + served.address.getAuthority();
            String own = "Origin: " + served.origin();
            String token = served.address.getQuery();
            assertTrue(token.matches("token=\\w{16}"), token);
            assertNotEquals("/?" + token, new RequestGuard(true).path());
            for (String path : List.of("/", "/?token=", "/?" + token + "x", "/web/main.js", "/api/scores")) {
                assertEquals(403, status(served, "GET " + path, host), path);
            }
            assertEquals(403, status(served, "GET /socket", host, own, UPGRADE));
            assertEquals(403, status(served, "GET /?" + token, "Host: other.invalid"));
            assertEquals(200, status(served, "GET /?" + token, "Host: stand.local"));

            String given =
                    served.get("/?" + token).headers().firstValue("Set-Cookie").orElseThrow();
            String cookie = "Cookie: " + given.substring(0, given.indexOf(';'));
            assertEquals(200, status(served, "GET /api/scores", host, cookie));
            assertEquals(403, status(served, "GET /api/scores", host, cookie + "x"));
            assertEquals(101, status(served, "GET /socket", host, own, cookie, UPGRADE));
            assertEquals(403, status(served, "GET /socket", host, "Origin: http://other.invalid", cookie, UPGRADE));
        }
    }

    @Test
    void noFileOutsideTheChosenFolderIsServedOrWritten() throws Exception {
        assumeTrue(File.separatorChar == '/', "needs symbolic links");
        Path music = Files.createDirectory(folder.resolve("music"));
        Path data = folder.resolve("data");
        new Study(1).write(music.resolve("inside.musicxml"));
        Path outside = new Study(2).write(folder.resolve("outside.musicxml"));
        Files.createSymbolicLink(music.resolve("link.musicxml"), outside);
        new Study(2).playing().bars(1, 2).take().write(folder.resolve("outside.mid"));
        try (Served served = new Served(data, "open", music.toString());
                Visitor tab = new Visitor(served)) {
            String listed = new String(served.get("/api/scores").body(), UTF_8);
            assertEquals("[\"chosen/inside.musicxml\"]", listed.replaceAll(",\"bundled/[a-z-]+\\.musicxml\"", ""));
            List<String> entries = List.of("chosen/../outside.musicxml", "chosen/link.musicxml", outside.toString());
            for (String entry : entries) {
                tab.send("open", "entry", entry);
                Served.await("a refusal", () -> tab.all("notice").size() == entries.indexOf(entry) + 1);
            }
            assertFalse(tab.latest("state").contains("'piece'"));

            tab.send("open", "entry", "chosen/inside.musicxml");
            tab.await("state", "inside.musicxml");
            String host = "Host: " + served.address.getAuthority();
            for (String path : List.of(
                    tab.piecePath() + "/takes/..%2F..%2F..%2Foutside.mid/keys.mid",
                    tab.piecePath() + "/takes/../../../outside.mid/keys.mid",
                    "/web/..%2F..%2Freport%2Freport.css",
                    "/web/../Routes.class")) {
                assertEquals(4, status(served, "GET " + path, host) / 100, path);
            }

            Path victim = Files.writeString(folder.resolve("notes.txt"), "mine");
            tab.send("devices", "input", "", "output", victim.toString(), "echo", "", "sounds", "");
            tab.await("notice", "not connected");
            assertEquals("mine", Files.readString(victim));

            served.post("/api/scores?name=..%2F..%2Fescaped.xml", Files.readAllBytes(outside));
            assertEquals(
                    List.of("escaped.xml"),
                    List.of(data.resolve("scores").toFile().list()));
        }
    }
}
