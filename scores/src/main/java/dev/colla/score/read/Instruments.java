package dev.colla.score.read;

/** Instruments by name and by General MIDI program, counted from 0. */
public final class Instruments {
    /** The program for a name that says nothing. */
    public static final int UNKNOWN = Glossary.UNKNOWN;

    /** Programs by their names in English, Italian, German and French. Order matters: "bass clarinet" is no singer. */
    private static final Glossary PROGRAMS = new Glossary(
            "4 electric_piano rhodes e_piano",
            "0 piano pno pf_ klavier fortepiano flugel_ keyboard",
            "6 harpsichord cembalo clavicembalo clavecin continuo",
            "8 celest",
            "9 glockenspiel",
            "11 vibra",
            "12 marimba",
            "13 xylo",
            "14 bells chimes campane",
            "19 organ orgel orgue",
            "20 harmonium",
            "21 accord akkordeon fisarmonica",
            "22 harmonica",
            "33 bass_guitar electric_bass e_bass",
            "27 electric_guitar e_gitarre",
            "24 guitar gitarre chitarra lute laute ukulele mandolin",
            "105 banjo",
            "42 violoncel cello vc_ vlc_",
            "70 bassoon basson fagot contrabassoon kontrafagott controfagotto",
            "71 clarinet klarinet basset",
            "43 contrabass kontrabass contrebass double_bass string_bass violone",
            "40 violin violon geige fiddle vln_ vl_",
            "41 viol bratsche vla_",
            "46 harp harfe arpa",
            "47 timpan pauke timbales",
            "48 strings streicher archi cordes orchest",
            "69 english_horn cor_anglais corno_inglese englischhorn",
            "56 trumpet trompet tromba trombe_ cornet flugelhorn",
            "57 trombon posaune",
            "58 tuba euphonium",
            "60 horn corno corni cor_ cors_ waldhorn",
            "64 soprano_sax sopransax",
            "66 tenor_sax tenorsax",
            "67 baritone_sax baritonsax",
            "65 sax altsax",
            "68 oboe oboi hautbois",
            "72 piccolo ottavino",
            "74 recorder blockflote flauto_dolce",
            "73 flut flaut flote querflote",
            "52 voice voce voix vocal voz stimme singstimme gesang chant canto sopran mezzo alto alt_ contralto"
                    + " tenor bariton baryton bass choir chor coro choeur singer");

    private static final String[] FAMILIES = {
        "Piano", "Mallets", "Organ", "Guitar", "Bass", "Strings", "Ensemble", "Brass",
        "Reed", "Pipe", "Synth lead", "Synth pad", "Synth effect", "Folk instrument", "Percussion", "Sound effect"
    };

    private Instruments() {}

    /** The program that an instrument's name suggests, or {@link #UNKNOWN}. */
    public static int program(String name) {
        return PROGRAMS.firstListed(FileText.folded(name));
    }

    /** What to call a part that has a program and no name. */
    public static String name(int program) {
        return switch (program) {
            case 6 -> "Harpsichord";
            case 11 -> "Vibraphone";
            case 40 -> "Violin";
            case 41 -> "Viola";
            case 42 -> "Cello";
            case 43 -> "Double bass";
            case 46 -> "Harp";
            case 47 -> "Timpani";
            case 48 -> "Strings";
            case 56 -> "Trumpet";
            case 57 -> "Trombone";
            case 58 -> "Tuba";
            case 60 -> "Horn";
            case 68 -> "Oboe";
            case 70 -> "Bassoon";
            case 71 -> "Clarinet";
            case 73 -> "Flute";
            case 74 -> "Recorder";
            case 64, 65, 66, 67 -> "Saxophone";
            default -> isVoice(program) ? "Voice" : FAMILIES[program / 8];
        };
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
