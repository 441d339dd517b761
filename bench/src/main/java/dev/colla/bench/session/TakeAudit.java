package dev.colla.bench.session;

import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.correct.Corrections;
import dev.colla.engine.Event;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What must be true of the takes when a session is over. */
final class TakeAudit {
    private TakeAudit() {}

    /** Each key is in one take and in order, but for as many as were reported lost. */
    static void checkKeys(VirtualStorage storage, VirtualPlayer player, int reportedLost) {
        Set<Integer> found = new HashSet<>();
        for (VirtualStorage.Kept kept : storage.kept) {
            Take take = kept.take().take();
            int before = -1;
            for (int i = 0; i < take.size(); i++) {
                if (take.isNoteOn(i) && Messages.channel(take.status(i)) == VirtualPlayer.CHANNEL) {
                    int key = take.data1(i) * 128 + take.data2(i);
                    Broken.unless(found.add(key), "a key is in two takes");
                    Broken.unless(
                            player.struck.indexOf(key) > before, "a take has a key out of order, or never played");
                    before = player.struck.indexOf(key);
                }
            }
        }
        long missing = player.owed.stream().filter(key -> !found.contains(key)).count();
        Broken.unless(
                missing <= reportedLost,
                missing + " of " + player.owed.size() + " keys are in no take, and " + reportedLost
                        + " were reported lost");
    }

    /** Even a file that was given up opens. */
    static void checkFiles(VirtualStorage storage) {
        storage.disks.stream()
                .flatMap(disk -> disk.files.stream())
                .filter(file -> !file.gone)
                .forEach(VirtualDisk.VirtualFile::read);
    }

    /** A take, replayed from its file alone, gives the messages that its engine sent. Returns how many were compared. */
    static int checkReplays(VirtualStorage storage, VirtualDevices devices) {
        int compared = 0;
        for (VirtualStorage.Kept kept : storage.kept) {
            EngineLog log = kept.log();
            if (log.incomplete) {
                continue;
            }
            Take take = kept.take().take();
            Piece piece = PieceSetup.recorded(
                            Corrections.recordedIn(take).applyTo(kept.score().score()),
                            kept.take(),
                            PieceRequest.NONE,
                            storage::asItWas,
                            line -> {})
                    .prepare(line -> {});
            List<EngineLog.Sent> replayed = new ArrayList<>();
            Replay.run(Marks.pianoOnly(take) ? piece.forPianoOnly() : piece, List.of(), take, event -> {
                if (event.kind() == Event.Kind.OUTPUT && event.nanos() < log.handedOverNanos) {
                    replayed.add(EngineLog.Sent.of(event));
                }
            });
            List<EngineLog.Sent> heard = log.sent.stream()
                    .filter(sent -> sent.nanos() < log.handedOverNanos)
                    .toList();
            if (!heard.equals(replayed)) {
                Broken.unless(false, kept.take().file() + " replays as " + replayed + " but was heard as " + heard);
            }
            Broken.unless(
                    heard.stream().allMatch(sent -> sent.nanos() < log.silentNanos || devices.sent.contains(sent)),
                    "a message that was reported as sent reached no output");
            compared++;
        }
        return compared;
    }
}
