package dev.colla.app.page;

import dev.colla.fixtures.Study;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Correcting a score in a real browser. */
class CorrectingBrowserTest extends BrowserFixture {
    private static void type(String field, CharSequence... keys) {
        page.find(field).clear();
        page.find(field).sendKeys(keys);
    }

    @Test
    void theOrderTheNameAndTheHandsAreCorrectedAndUndone() throws IOException {
        Path score = new Study(1).write(folder.resolve("study.musicxml"));
        served = new Served(folder.resolve("data"), "open", score.toString(), "--out", "page");
        page.show(served.address.toString());
        page.find("#show-setup").click();
        page.awaitText("#order", "1-");
        page.find("#corrections summary").click();

        type("#correct-order", "1-4, 1-3, 5-8");
        page.find("#order-form button").click();
        page.awaitText("#order", "1-4, 1-3, 5-8");
        type("#correct-name", "<b>Tune", Keys.ENTER);
        page.awaitText("#solo", "<b>Tune");
        page.find("#correct-key").sendKeys("C5");
        type("#correct-bars", "1-8", Keys.ENTER);
        page.awaitText("#corrected", "in bars 1-8");
        page.awaitText("#solo", "left hand");

        page.find("#corrected li button").click();
        page.awaitText("#order", "1-8, 5-48");
    }
}
