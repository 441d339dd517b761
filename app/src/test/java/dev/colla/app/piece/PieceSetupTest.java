package dev.colla.app.piece;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.fixtures.Study;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PieceSetupTest {
    private final Study study = new Study(1);
    private final List<String> said = new ArrayList<>();

    @Test
    void aTakeFindsItsPartnerAfterTheirFolderHasMovedAndSaysWhenItHasGone(@TempDir Path root) throws IOException {
        Path lessons = Files.createDirectories(root.resolve("lessons/mine")).getParent();
        Path teacher = lessons.resolve("teacher.mid");
        study.playing().leftHand(1, 8).take().write(teacher);
        Path take = Files.createFile(lessons.resolve("mine/take.mid"));
        Take.Builder marked = Take.builder();
        PieceSetup.of(study.forPiano())
                .withPartner(Optional.of(StoredTake.read(teacher)))
                .markers(take)
                .forEach(marker -> marked.mark(0, marker));
        marked.build().write(take);

        Path moved = Files.move(lessons, root.resolve("archive"));
        assertEquals(Optional.of(moved.resolve("teacher.mid")), partnerOf(moved.resolve("mine/take.mid")));
        assertEquals(List.of(), said);

        Files.delete(moved.resolve("teacher.mid"));
        assertEquals(Optional.empty(), partnerOf(moved.resolve("mine/take.mid")));
        assertTrue(said.get(0).contains("../teacher.mid, which is gone"), said::toString);
    }

    private Optional<Path> partnerOf(Path take) {
        return PieceSetup.recorded(study.forPiano(), StoredTake.read(take), PieceRequest.NONE, said::add)
                .partner()
                .map(StoredTake::file);
    }
}
