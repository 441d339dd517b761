package dev.colla.app.desktop;

/** What the app can show to someone who has no terminal. */
interface Screen {
    /** Shows an address in a browser, and says whether that seems to have worked. */
    boolean browse(String address) throws InterruptedException;

    /** Shows a message, and may wait until it has been read. */
    void tell(String message);
}
