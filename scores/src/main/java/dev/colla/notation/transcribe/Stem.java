package dev.colla.notation.transcribe;

import java.util.List;

/** Notes that start together and are written with one length, and the grace notes before them. */
record Stem(List<TimedNote> notes, List<TimedNote> graces, long end) {
    /** It ends with the shortest of its notes. */
    static Stem of(List<TimedNote> notes, List<TimedNote> graces) {
        return new Stem(
                notes, graces, notes.stream().mapToLong(TimedNote::end).min().orElseThrow());
    }

    long start() {
        return notes.get(0).start();
    }

    double pitch() {
        int sum = 0;
        for (TimedNote note : notes) {
            sum += note.pitch();
        }
        return sum / (double) notes.size();
    }

    /** The ticks by which its notes are written shorter than they are, all together. */
    long loss() {
        return notes.stream().mapToLong(note -> note.end() - end).sum();
    }

    Stem endingBy(long latest) {
        return end <= latest ? this : new Stem(notes, graces, latest);
    }
}
