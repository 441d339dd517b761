package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EngineSettingsTest {
    private static Settings after(Control... controls) {
        return Settings.of(List.of(controls));
    }

    @Test
    void theLatestControlOfAKindCountsForEachPart() {
        Settings settings = after(
                Control.volume(1, 0.5),
                Control.volume(2, 0.7),
                Control.cue(),
                Control.volume(1, 1.5),
                Control.mute(2, true));
        assertEquals(List.of(1.5, 0.7, 1.0), List.of(settings.volume(1), settings.volume(2), settings.volume(3)));
        assertEquals(List.of(false, true), List.of(settings.muted(1), settings.muted(2)));
        assertEquals(3, settings.controls().size());
    }

    @Test
    void aStartOutsideTheLoopEndsItAndOneInsideDoesNot() {
        Settings looping = after(Control.loop(4, 7, 1.05));
        assertEquals(
                Optional.of(new Settings.LoopRange(4, 7, 1.05)),
                looping.with(Control.startAt(7)).loop());
        assertEquals(Optional.empty(), looping.with(Control.startAt(8)).loop());
        assertEquals(Optional.empty(), looping.with(Control.noLoop()).loop());
        assertEquals(4, looping.with(Control.noLoop()).startMeasure());
        assertEquals(Settings.DEFAULTS, looping.fromTheTop());
    }

    @Test
    void aModeSetsTheMetronomeUntilItIsSetItself() {
        assertTrue(after(Control.metronome(false), Control.mode(Mode.STEADY)).metronome());
        assertFalse(after(Control.mode(Mode.STEADY), Control.metronome(false)).metronome());
    }

    @Test
    void aFixedKeyEndsTheSearchButTheSearchKeepsAFirstGuess() {
        assertFalse(after(Control.transposeAuto(), Control.transpose(2)).findsKey());
        Settings guessing = after(Control.transpose(2), Control.transposeAuto());
        assertTrue(guessing.findsKey());
        assertEquals(2, guessing.transposition());
    }

    @Test
    void whatAScoreLacksIsLeftOut() {
        Settings settings = after(Control.mute(3, true), Control.startAt(99), Control.tempo(0.5), Control.balance(0.8));
        assertEquals(
                after(Control.tempo(0.5), Control.balance(0.8)),
                settings.fitting(Music.of("C4", "C3").score()));
        assertEquals(after(Control.mute(3, true), Control.balance(0.8)), settings.soundOnly());
    }
}
