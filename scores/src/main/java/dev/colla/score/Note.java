package dev.colla.score;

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
        boolean rolled) {}
