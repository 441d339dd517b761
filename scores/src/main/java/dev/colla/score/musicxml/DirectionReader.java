package dev.colla.score.musicxml;

import dev.colla.midi.Messages;
import dev.colla.score.musicxml.DirectionMark.Kind;
import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Turns a part's directions and bar lines into marks, and hands the signs of form on to {@link FormSigns}. */
final class DirectionReader implements ObjDoubleConsumer<Kind> {
    /** Longer text is a footnote or a poem, not a direction. */
    private static final int LONGEST_WORDS = 120;
    /** A playback tempo that is this many times faster or slower than its printed mark is a slip. */
    private static final double CONTRADICTION = 3;

    private final SharedBars shared;
    private final List<DirectionMark> marks;
    private WrittenBar bar = new WrittenBar(0);
    private double offsetQuarters;
    private int staff;
    private String sostenutoNumber = "none";

    DirectionReader(SharedBars shared, List<DirectionMark> marks) {
        this.shared = shared;
        this.marks = marks;
    }

    /** A direction and its sound. The shift moves it on the page, which is where dynamics and pedals are meant. */
    void read(XmlElement direction, XmlElement sound, WrittenBar in, double cursorQuarters, double shiftQuarters) {
        moveTo(in, cursorQuarters + shiftQuarters, StaffSettings.index(direction.text("staff")));
        shared.countDirection();
        int before = marks.size();
        StringBuilder words = new StringBuilder();
        boolean stated = FormSigns.sound(sound, in, cursorQuarters);
        for (XmlElement type : direction.children()) {
            for (XmlElement sign : type.children()) {
                switch (sign.name) {
                    case "words" -> words.append(sign.text()).append(' ');
                    case "dynamics" -> dynamics(sign);
                    case "wedge" -> hairpin(sign.attribute("type"));
                    case "pedal" -> pedal(sign);
                    case "rehearsal" -> {
                        in.opensSection = true;
                        Headings.read(sign.text(), in, true);
                    }
                    default -> {}
                }
            }
        }
        words.setLength(Math.min(words.length(), LONGEST_WORDS));
        String folded = FileText.folded(words.toString());
        expression(folded);
        in.held |= FileText.hasAny(folded, " cadenza ", " ad lib", " a piacere ", " senza tempo ", " senza misura ");
        if (marks.size() == before) {
            playback(sound);
        }
        if (!stated) {
            FormSigns.printed(direction, folded, in, offsetQuarters);
        }
        FormSigns.qualifiers(folded, in);
        if (!folded.isBlank() || sound.exists()) {
            manner(direction, sound, folded);
        } else if (direction.child("direction-type").has("metronome")) {
            SwingMarks.read(direction, sound, folded, this);
        }
        if (cursorQuarters == 0 && !folded.isBlank()) {
            Headings.read(words.toString(), in, false);
        }
        offsetQuarters = direction.child("offset").attribute("sound").equals("yes") ? offsetQuarters : cursorQuarters;
        tempo(direction, sound, words.toString(), folded);
    }

    /** Swing, technique, ossias and notes for one pass. */
    private void manner(XmlElement direction, XmlElement sound, String words) {
        SwingMarks.read(direction, sound, words, this);
        SoundChanges.read(words, sound, this);
        long times = PassWords.times(words);
        if (times != 0) {
            accept(Kind.TIMES, (double) times);
        }
        if (FileText.hasAny(words, " ossia ", " oppure ", " facilite ", " piu facile ")) {
            accept(Kind.OSSIA, 0);
        }
    }

    /** Fermatas, breaths and dynamics that are attached to a note or rest. */
    void onNote(XmlElement note, WrittenBar in, double offset, double lengthQuarters, int onStaff) {
        moveTo(in, offset, onStaff);
        for (XmlElement notations : note.children()) {
            if (notations.is("notations")) {
                if (notations.has("fermata")) {
                    accept(Kind.FERMATA, lengthQuarters);
                }
                dynamics(notations.child("dynamics"));
                XmlElement articulations = notations.child("articulations");
                if (articulations.has("caesura") || articulations.has("breath-mark")) {
                    moveTo(in, offset + lengthQuarters, onStaff);
                    accept(Kind.BREATH, articulations.has("caesura") ? 1 : 0);
                    moveTo(in, offset, onStaff);
                }
            }
        }
    }

    void barline(XmlElement barline, WrittenBar in, double cursorQuarters) {
        shared.countDirection();
        String location = barline.attribute("location");
        if (barline.has("fermata")) {
            moveTo(in, location.equals("left") ? 0 : location.equals("middle") ? cursorQuarters : Double.MAX_VALUE, 0);
            accept(Kind.FERMATA, 0);
        }
        FormSigns.barline(barline, in, cursorQuarters, shared);
    }

    private void tempo(XmlElement direction, XmlElement sound, String words, String folded) {
        int first = marks.size();
        // A sound that stands alone belongs to the mark before it.
        while (direction.is("sound")
                && first > 0
                && marks.get(first - 1).bar() == bar
                && marks.get(first - 1).offsetQuarters() == offsetQuarters) {
            first--;
        }
        for (XmlElement type : direction.children()) {
            if (type.has("metronome")) {
                metronome(type.child("metronome"));
            }
        }
        if (!words.isBlank()) {
            TempoWords.read(words, folded, this);
        }
        double played = XmlElement.parse(sound.attribute("tempo"), 0);
        for (int i = first; i < marks.size() && played > 0; i++) {
            // The playback tempo of a printed mark is that mark as the writer heard it.
            if (marks.get(i).kind() == Kind.METRONOME || marks.get(i).kind() == Kind.BEATS) {
                double printed = marks.get(i).value();
                boolean near = Math.max(played / printed, printed / played) < CONTRADICTION;
                if (TempoMapBuilder.isUsual(played)
                        && (near || marks.get(i).kind() == Kind.BEATS || !TempoMapBuilder.isUsual(printed))) {
                    marks.set(i, new DirectionMark(bar, offsetQuarters, staff, Kind.METRONOME, played));
                }
                played = 0;
            }
        }
        addIfGiven(Kind.SOUND_TEMPO, played);
    }

    private void metronome(XmlElement metronome) {
        double[] units = new double[2];
        int unit = -1;
        double dot = 0;
        for (XmlElement child : metronome.children()) {
            if (child.is("beat-unit") && unit < 1) {
                units[++unit] = NoteSigns.quarters(child.text());
                dot = units[unit] / 2;
            } else if (child.is("beat-unit-dot") && unit >= 0) {
                units[unit] += dot;
                dot /= 2;
            } else if (child.is("beat-unit-tied") && unit >= 0) {
                units[unit] += NoteSigns.quarters(child.text("beat-unit")) * (child.has("beat-unit-dot") ? 1.5 : 1);
            }
        }
        if (units[0] > 0 && units[1] > 0) {
            accept(Kind.TEMPO_RATIO, units[1] / units[0]);
        } else {
            addIfGiven(Kind.BEAT_UNIT, units[0]);
            addIfGiven(Kind.METRONOME, units[0] * XmlElement.firstNumber(metronome.text("per-minute"), 0));
        }
    }

    private void dynamics(XmlElement dynamics) {
        for (XmlElement sign : dynamics.children()) {
            dynamic(sign.is("other-dynamics") ? FileText.folded(sign.text()).strip() : sign.name);
        }
    }

    private void dynamic(String name) {
        addIfGiven(Kind.LEVEL, DynamicsCurve.level(name));
        addIfGiven(Kind.ACCENT, DynamicsCurve.accent(name));
    }

    private void expression(String words) {
        if (words.isBlank()) {
            return;
        }
        String last =
                words.substring(words.lastIndexOf(' ', words.length() - 2)).strip();
        if (words.strip().equals(last) || FileText.hasAny(words, " sempre ", " subito ", " sub ", " piu ", " molto ")) {
            dynamic(last);
        }
        if (FileText.hasAny(words, " cresc", " cres ")) {
            accept(Kind.SWELL, 1);
        } else if (FileText.hasAny(
                words, " dim ", " dimin", " decres", " smorz", " morendo ", " calando ", " perdend")) {
            accept(Kind.SWELL, -1);
        }
        if (words.contains(" una corda ")) {
            accept(Kind.PEDAL_DOWN, Messages.SOFT);
        } else if (FileText.hasAny(words, " tre corde ", " tutte le corde ")) {
            accept(Kind.PEDAL_UP, Messages.SOFT);
        }
    }

    /** What a sound element asks for where no sign says it better. */
    private void playback(XmlElement sound) {
        addIfGiven(Kind.LEVEL, DynamicsCurve.velocity(XmlElement.parse(sound.attribute("dynamics"), 0)));
        pedalSound(sound.attribute("damper-pedal"), Messages.SUSTAIN);
        pedalSound(sound.attribute("sostenuto-pedal"), Messages.SOSTENUTO);
        pedalSound(sound.attribute("soft-pedal"), Messages.SOFT);
    }

    private void pedalSound(String value, int controller) {
        if (!value.isEmpty()) {
            accept(
                    value.equals("yes") || XmlElement.parse(value, 0) >= 50 ? Kind.PEDAL_DOWN : Kind.PEDAL_UP,
                    controller);
        }
    }

    private void hairpin(String type) {
        switch (type) {
            case "crescendo" -> accept(Kind.HAIRPIN, 1);
            case "diminuendo" -> accept(Kind.HAIRPIN, -1);
            case "stop" -> accept(Kind.HAIRPIN_STOP, 0);
            default -> {}
        }
    }

    private void pedal(XmlElement pedal) {
        switch (pedal.attribute("type")) {
            case "start", "change", "resume" -> accept(Kind.PEDAL_DOWN, Messages.SUSTAIN);
            case "sostenuto" -> {
                sostenutoNumber = pedal.attribute("number");
                accept(Kind.PEDAL_DOWN, Messages.SOSTENUTO);
            }
            case "stop", "discontinue" -> {
                boolean sostenuto = sostenutoNumber.equals(pedal.attribute("number"));
                sostenutoNumber = sostenuto ? "none" : sostenutoNumber;
                accept(Kind.PEDAL_UP, sostenuto ? Messages.SOSTENUTO : Messages.SUSTAIN);
            }
            default -> {}
        }
    }

    private void moveTo(WrittenBar in, double offset, int onStaff) {
        bar = in;
        offsetQuarters = offset;
        staff = onStaff;
    }

    private void addIfGiven(Kind kind, double value) {
        if (value > 0) {
            accept(kind, value);
        }
    }

    /** Adds a mark at the present place. */
    @Override
    public void accept(Kind kind, double value) {
        shared.countMark();
        bar.held |= kind == Kind.FERMATA;
        bar.statesTempo |= offsetQuarters == 0 && kind == Kind.METRONOME;
        marks.add(new DirectionMark(bar, offsetQuarters, staff, kind, value));
    }
}
