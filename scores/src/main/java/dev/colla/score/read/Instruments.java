package dev.colla.score.read;

/** Instruments by name and by General MIDI program, counted from 0. */
public final class Instruments {
    /** The program for a name that says nothing. */
    public static final int UNKNOWN = -1;

    /**
     * A program, its English name, and the starts of words that name it in English, Italian, German and French. The
     * first match wins, so "bass clarinet" is found before "bass". An underscore is a space.
     */
    private static final String[] TABLE = {
        "4:Electric piano:electric_piano rhodes e_piano",
        "0:Piano:piano pno pf_ klavier fortepiano flugel_ keyboard",
        "6:Harpsichord:harpsichord cembalo clavicembalo clavecin continuo",
        "8:Celesta:celest",
        "9:Glockenspiel:glockenspiel",
        "11:Vibraphone:vibra",
        "12:Marimba:marimba",
        "13:Xylophone:xylo",
        "14:Bells:bells chimes campane",
        "19:Organ:organ orgel orgue",
        "20:Harmonium:harmonium",
        "21:Accordion:accord akkordeon fisarmonica",
        "22:Harmonica:harmonica",
        "33:Bass guitar:bass_guitar electric_bass e_bass",
        "27:Electric guitar:electric_guitar e_gitarre",
        "24:Guitar:guitar gitarre chitarra lute laute ukulele mandolin",
        "105:Banjo:banjo",
        "42:Cello:violoncel cello vc_ vlc_",
        "70:Bassoon:bassoon basson fagot contrabassoon kontrafagott controfagotto",
        "71:Clarinet:clarinet klarinet basset",
        "43:Double bass:contrabass kontrabass contrebass double_bass string_bass violone",
        "40:Violin:violin violon geige fiddle vln_ vl_",
        "41:Viola:viol bratsche vla_",
        "46:Harp:harp harfe arpa",
        "47:Timpani:timpan pauke timbales",
        "48:Strings:strings streicher archi cordes orchest",
        "69:English horn:english_horn cor_anglais corno_inglese englischhorn",
        "56:Trumpet:trumpet trompet tromba trombe_ cornet flugelhorn",
        "57:Trombone:trombon posaune",
        "58:Tuba:tuba euphonium",
        "60:Horn:horn corno corni cor_ cors_ waldhorn",
        "64:Soprano saxophone:soprano_sax sopransax",
        "66:Tenor saxophone:tenor_sax tenorsax",
        "67:Baritone saxophone:baritone_sax baritonsax",
        "65:Saxophone:sax altsax",
        "68:Oboe:oboe oboi hautbois",
        "72:Piccolo:piccolo ottavino",
        "74:Recorder:recorder blockflote flauto_dolce",
        "73:Flute:flut flaut flote querflote",
        "52:Voice:voice voce voix vocal voz stimme singstimme gesang chant canto sopran mezzo alto alt_ contralto"
                + " tenor bariton baryton bass choir chor coro choeur singer"
    };

    private static final String[] FAMILIES = {
        "Piano", "Mallets", "Organ", "Guitar", "Bass", "Strings", "Ensemble", "Brass",
        "Reed", "Pipe", "Synth lead", "Synth pad", "Synth effect", "Folk instrument", "Percussion", "Sound effect"
    };

    private Instruments() {}

    /** The program that an instrument's name suggests, or {@link #UNKNOWN}. */
    public static int program(String name) {
        String words = Words.folded(name);
        for (String row : TABLE) {
            String[] columns = row.split(":", -1);
            for (String start : columns[2].split(" ", -1)) {
                if (words.contains(" ".concat(start.replace('_', ' ')))) {
                    return Integer.parseInt(columns[0]);
                }
            }
        }
        return UNKNOWN;
    }

    /** What to call a part that has a program and no name. */
    public static String name(int program) {
        for (String row : TABLE) {
            String[] columns = row.split(":", -1);
            if (Integer.parseInt(columns[0]) == program) {
                return columns[1];
            }
        }
        return isVoice(program) ? "Voice" : FAMILIES[program / 8];
    }

    /** Whether two hands play it: pianos, harpsichords, the celesta, organs, the accordion and the harp. */
    public static boolean isKeyboard(int program) {
        return program <= 8 || (program >= 16 && program <= 21) || program == 46;
    }

    /** Whether it is sung. */
    public static boolean isVoice(int program) {
        return (program >= 52 && program <= 54) || program == 85;
    }
}
