package dev.colla.app.piece;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PartChoiceTest {
    private final Score song = Demo.score();

    /** Each part's number and hand that has notes left. */
    private List<String> heard(String solo, String which) {
        return PartChoice.heard(song, Solo.parse(song, solo), which).parts().stream()
                .flatMap(part -> part.notes().stream().map(note -> part.number() + " " + note.hand()))
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void myPartAndTheOthersAreTheWholeBetweenThem() {
        assertEquals(List.of("2 LEFT"), heard("2:left", PartChoice.MINE));
        assertEquals(List.of("1 RIGHT", "2 RIGHT"), heard("2:left", PartChoice.OTHERS));
        assertThrows(CollaException.class, () -> heard("all", PartChoice.OTHERS));
    }

    @Test
    void aPartnerHasWhateverThePlayerHasNot() {
        assertEquals(Optional.of(Solo.parse(song, "2")), PartChoice.complement(song, Solo.parse(song, "1")));
        assertEquals(Optional.empty(), PartChoice.complement(song, Solo.parse(song, "all")));
    }
}
