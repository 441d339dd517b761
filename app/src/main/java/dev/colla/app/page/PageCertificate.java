package dev.colla.app.page;

import dev.colla.device.common.Failures;
import dev.colla.score.CollaException;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/**
 * A certificate that Colla signs itself, with Java's keytool. A browser on another device gives MIDI only to a page
 * that is encrypted, and asks its user once whether to trust this.
 */
public final class PageCertificate {
    /** The format needs one. What guards the key is that only its owner can read the file. */
    private static final String PASSWORD = "colla-page";

    private static final int DAYS = 800;
    private static final int RENEW_DAYS = 730;

    private final Path file;

    private PageCertificate(Path file) {
        this.file = file;
    }

    /** The certificate in a folder, which is made if it is missing or old. */
    public static PageCertificate in(Path folder) {
        Path file = folder.resolve("page-certificate.p12");
        try {
            if (!Files.exists(file)
                    || Files.getLastModifiedTime(file)
                            .toInstant()
                            .isBefore(Instant.now().minus(Duration.ofDays(RENEW_DAYS)))) {
                make(Files.createDirectories(folder), file);
            }
        } catch (IOException failure) {
            throw new CollaException(
                    "cannot make a certificate in " + folder + " (" + Failures.cause(failure) + "); leave out --https",
                    failure);
        }
        return new PageCertificate(file);
    }

    private static void make(Path folder, Path file) throws IOException {
        Path work = Files.createTempDirectory(folder, "certificate"); // Both of these are made for their owner alone.
        Path kept = Files.createTempFile(work, "kept", "");
        Path made = work.resolve("made");
        try {
            List<String> line = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
            line.addAll(List.of(
                    "-genkeypair", "-alias", "page", "-keyalg", "EC", "-groupname", "secp256r1", "-dname", "CN=Colla"));
            line.addAll(List.of("-ext", "san=dns:localhost", "-ext", "eku=serverAuth", "-validity", "" + DAYS));
            line.addAll(List.of("-storetype", "PKCS12", "-storepass", PASSWORD, "-keystore", made.toString()));
            Process keytool = new ProcessBuilder(line)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            keytool.getOutputStream().close();
            if (keytool.onExit().join().exitValue() != 0) {
                throw new IOException("keytool failed");
            }
            Files.move(Files.write(kept, Files.readAllBytes(made)), file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            for (Path each : List.of(kept, made, work)) {
                Files.deleteIfExists(each);
            }
        }
    }

    /** Has a server listen with this certificate. */
    void listen(JavalinConfig config, String host, int port) {
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setKeyStorePath(file.toString());
        tls.setKeyStorePassword(PASSWORD);
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore.getInstance("PKCS12").load(in, PASSWORD.toCharArray());
        } catch (IOException | GeneralSecurityException damaged) {
            throw new CollaException("cannot read " + file + "; delete it, and Colla makes another", damaged);
        }
        config.jetty.addConnector((server, usual) -> {
            HttpConfiguration http = new HttpConfiguration(usual);
            http.addCustomizer(new SecureRequestCustomizer(false)); // It is reached by address, and under no one name.
            ServerConnector connector = new ServerConnector(server, tls, new HttpConnectionFactory(http));
            connector.setHost(host);
            connector.setPort(port);
            return connector;
        });
    }
}
