package dev.colla.app.desktop;

import dev.colla.app.page.Browser;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.terminal.Text;
import dev.colla.device.SynthSettings;
import dev.colla.engine.LiveEngine;
import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.HeadlessException;
import java.awt.desktop.AppReopenedListener;
import java.nio.file.Path;
import java.time.Duration;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/** What the installed app's icon starts, with this computer's screen. */
public final class AppMain implements Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int COLUMNS = 44;

    private AppMain() {}

    /** Takes a score, or nothing. */
    public static void main(String[] args) {
        LiveEngine.warmUp();
        SessionOptions options = new SessionOptions(
                DeviceChoices.AUTOMATIC, SynthSettings.defaults(), null, true, false, null, PieceRequest.NONE);
        App app = new App(DataFolder.ofUser(), options, new AppMain(), PATIENCE);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> app.log().add(fault));
        // A Mac starts no second process. It sends the running one an event, as it does for the very first file.
        if (System.getProperty("os.name", "").startsWith("Mac") && Desktop.isDesktopSupported()) {
            Desktop mac = Desktop.getDesktop();
            mac.setOpenFileHandler(event -> app.showSoon(event.getFiles().get(0).toPath()));
            mac.addAppEventListener((AppReopenedListener) event -> app.showSoon(null));
        }
        System.exit(app.run(args.length == 0 ? null : Path.of(args[0])));
    }

    @Override
    public boolean browse(String address) throws InterruptedException {
        return Browser.open(address);
    }

    /** In a text area, since that can be copied from, and a label would take a file's name for HTML. */
    @Override
    public void tell(String message) {
        try {
            JTextArea text = new JTextArea(message, 0, COLUMNS);
            text.setEditable(false);
            text.setOpaque(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            text.setSize(text.getPreferredSize()); // It knows its height only once it has a width.
            JOptionPane.showMessageDialog(null, text, "Colla", JOptionPane.WARNING_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError | InternalError noScreen) {
            message.lines().map(Text::plain).forEach(System.err::println);
        }
    }
}
