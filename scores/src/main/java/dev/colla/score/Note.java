package dev.colla.score;

import java.util.List;

/**
 * One struck note. Notes that are tied together are one note; cue notes and rests are not notes.
 *
 * @param quarter where it stands, in quarter notes from the start of the written score
 * @param lengthQuarters its written length, ties included; 0 for a grace note
 * @param measure the index, from 0, of the measure that it stands in
 * @param pitch the sounding MIDI pitch
 * @param velocity 1 to 127, with dynamics, hairpins and accents applied; 80 where nothing is written
 * @param hand the hand that plays it
 * @param gate the share of its length that sounds: 1 for legato and in MIDI files, about 0.5 for staccato
 * @param grace 0 for an ordinary note; for a grace note, how many strokes it comes before {@code quarter}, so that the
 *     last grace note of a group has 1 and the notes of a grace chord have the same number
 * @param ornament its ornament, or {@link Ornament#NONE}
 * @param rolled whether it is part of an arpeggiated chord
 * @param pedalboard whether an organist's feet play it; its hand is then {@link Hand#LEFT}
 * @param passes {@link #EVERY_PASS}, or a bit for each time through its measure on which it is played; see
 *     {@link #isPlayedOnPass}
 * @param glissando the keys of a glissando that starts on it, in order, without its own and without the note that it
 *     leads to; empty for most notes
 */
public record Note(
        double quarter,
        double lengthQuarters,
        int measure,
        int pitch,
        int velocity,
        Hand hand,
        double gate,
        int grace,
        Ornament ornament,
        boolean rolled,
        boolean pedalboard,
        long passes,
        List<Integer> glissando) {
    /** The {@link #passes} of a note that is played whenever its measure is. */
    public static final long EVERY_PASS = -1L;

    /** Copies the list. */
    public Note {
        glissando = List.copyOf(glissando);
    }

    /** A note for the hands, on every pass, with no glissando. */
    public Note(
            double quarter,
            double lengthQuarters,
            int measure,
            int pitch,
            int velocity,
            Hand hand,
            double gate,
            int grace,
            Ornament ornament,
            boolean rolled) {
        this(
                quarter,
                lengthQuarters,
                measure,
                pitch,
                velocity,
                hand,
                gate,
                grace,
                ornament,
                rolled,
                false,
                EVERY_PASS,
                List.of());
    }

    /** Whether it is played when {@link Score#playOrder} has been through its measure {@code pass} times before. */
    public boolean isPlayedOnPass(int pass) {
        return (passes >>> Math.min(pass, Long.SIZE - 1) & 1) != 0;
    }
}
