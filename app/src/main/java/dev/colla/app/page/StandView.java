package dev.colla.app.page;

import dev.colla.engine.Control;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How things stand, as the tabs are told after each change: the page's {@code State}. */
record StandView(
        @Nullable PieceView piece,
        DeviceSetup.View devices,
        boolean recording,
        String take,
        String playback,
        String recognition) {
    record PieceView(String id, String entry, String solo, List<String> controls, List<String> learn) {
        static PieceView of(OpenPiece open) {
            return new PieceView(
                    open.sheet.fingerprint(),
                    open.sheet.entry().id(),
                    open.piece().solo().spec(),
                    open.settings.all().stream().map(Control::toString).toList(),
                    open.learnedFrom());
        }
    }

    static StandView of(
            @Nullable OpenPiece open,
            DeviceSetup rig,
            @Nullable Run run,
            @Nullable Playback playback,
            @Nullable Recognition recognition) {
        return new StandView(
                open == null ? null : PieceView.of(open),
                rig.view(),
                run != null && run.played() && run.isRecording(),
                run == null ? "" : run.takeName(),
                playback == null ? "" : playback.name,
                recognition == null ? "off" : recognition.stage());
    }
}
