package dev.colla.score.read;

import java.util.Collection;

/** Instruments by name and by General MIDI program, counted from 0. */
public final class Instruments {
    /** The program for a name that says nothing. */
    public static final int UNKNOWN = Glossary.UNKNOWN;

    public static final int PIZZICATO = 45;
    public static final int HARP = 46;

    /**
     * Programs by their names in the languages that use Latin letters, and by MusicXML's sound ids. Order matters: "bass
     * clarinet" is no singer.
     */
    private static final Glossary PROGRAMS = new Glossary(
            "4 electric_piano piano_electr rhodes e_piano epiano wurlitzer",
            "6 harpsich cembal clavicemb clavecin clavecimbel klavecimbel cravo_ clave_ clavicord clavichord klawesyn spinet virginal hpschd hpsd hpd_ cemb_",
            "8 celest",
            "21 accordi accordeon acordeon akkordeon fisarmonica bandoneon concertina",
            "20 harmonium reed_organ",
            "16 hammond drawbar",
            "19 organ orgel orgue orgao varhany urut_ orgona org_",
            "0 piano pian_ pianino pno pf_ pfte klavier klav_ klaver klavir clavier hammerklavier fortepian flugel_ vleugel flygel zongora keyboard keys_ kbd teclado tastiera steinway",
            "9 glockenspiel campanelli",
            "11 vibra vibes",
            "12 marimba",
            "13 xylo xilo",
            "14 tubular bells chimes campane rohrenglocken",
            "22 harmonica",
            "32 acoustic_bass upright_bass bass_acoustic",
            "33 bass_guitar electric_bass e_bass bass_electric pluck_bass bassgitarre",
            "27 electric_guitar guitar_electric e_gitarre",
            "25 steel_guitar guitar_steel guitar_acoustic",
            "24 guitar gitar chitarra violao gtr lute laute ukulele mandolin",
            "105 banjo",
            "45 pizz",
            "42 violoncel violonchel violincel cello celli chelo vc_ vlc_",
            "70 bassoon basson fagot contrabassoon contrebasson contrafagot kontrafagott controfagotto",
            "71 clarinet klarinet bassklarinet basset",
            "43 contrabas contrabaj contrabaix contrabbass kontrabas contrebass double_bass string_bass violone",
            "40 violin violon viool geige skrzypce fiddle vln_ vl_",
            "41 viol bratsche vla_",
            "46 harp harfe arpa",
            "47 timpan pauke timbales",
            "48 strings streicher archi cordes cuerdas orchest orquest",
            "69 english_horn cor_anglais corno_inglese corno_ingles englischhorn",
            "56 trumpet trompet tromba trombe_ cornet flugelhorn",
            "57 trombon posaune",
            "58 tuba euphonium sousaphone baritone_horn",
            "60 horn corno corni cor_ cors_ trompa waldhorn",
            "64 soprano_sax sopransax saxophone_soprano",
            "66 tenor_sax tenorsax saxophone_tenor",
            "67 baritone_sax baritonsax bari_sax saxophone_baritone",
            "65 sax altsax",
            "68 oboe oboi hautbois hobo",
            "72 piccolo ottavino picc_ flautin",
            "74 recorder blockflote flauto_dolce flute_a_bec",
            "73 flut flaut flote querflote fluit",
            "52 voice voce voci_ voix vocal voz stimme singstimme gesang chant canto cantus sopran descant mezzo alto alt_ altus contralto tenor bariton baryton bass bajo choir chor_ chorus coro_ choeur koor singer women_ men_ satb_ s_a_ t_b_",
            "6 continuo");

    /** Kept apart, since folding these words takes time that most scores need not spend. */
    private static final class OtherScripts {
        static final Glossary PROGRAMS = Glossary.folding(
                "6 チェンバロ ハープシコード 羽管键琴 大键琴 大鍵琴 하프시코드 клавесин",
                "19 オルガン 风琴 風琴 오르간 орган",
                "0 ピアノ キーボード 鍵盤 键盘 钢琴 鋼琴 피아노 фортепиано фортепіано пианино рояль ф_но_ клавир πιάνο פסנתר بيانو",
                "24 ギター 吉他 기타 гитара",
                "42 チェロ 大提琴 첼로 виолончел",
                "43 コントラバス 低音提琴 контрабас",
                "40 バイオリン ヴァイオリン 小提琴 바이올린 скрипк",
                "41 ビオラ ヴィオラ 中提琴 비올라",
                "48 ストリングス 弦楽 弦乐",
                "71 クラリネット 单簧管 кларнет",
                "73 フルート 长笛 長笛 플루트 флейт",
                "33 ベース 贝斯",
                "52 ボーカル ヴォーカル 歌 ソプラノ アルト テノール 人声 보컬 голос вокал сопрано тенор хор_");

        private OtherScripts() {}
    }

    private static final String[] FAMILIES = {
        "Piano", "Mallets", "Organ", "Guitar", "Bass", "Strings", "Ensemble", "Brass",
        "Reed", "Pipe", "Synth lead", "Synth pad", "Synth effect", "Folk instrument", "Percussion", "Sound effect"
    };

    private Instruments() {}

    /** The program that an instrument's name suggests, or {@link #UNKNOWN}. */
    public static int program(String name) {
        String words = FileText.folded(name);
        int program = PROGRAMS.firstListed(words);
        return program != UNKNOWN || FileText.isAscii(words) ? program : OtherScripts.PROGRAMS.firstListed(words);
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

    /** Whether one program may stand for another: one of its family, or a section for a bowed instrument. */
    public static boolean areAlike(int program, int other) {
        return program / 8 == other / 8 || (isBowed(program) && isBowed(other));
    }

    /** Whether two hands play it: pianos, harpsichords, the celesta, organs, the accordion and the harp. */
    public static boolean isKeyboard(int program) {
        return program <= 8 || (program >= 16 && program <= 21) || program == HARP;
    }

    /** Whether it may have a pedalboard. */
    public static boolean isOrgan(int program) {
        return program >= 16 && program <= 20;
    }

    /** Whether it is a bass guitar or a plucked double bass. */
    public static boolean isBassGuitar(int program) {
        return program >= 32 && program < 40;
    }

    /** Whether it is played with a bow. */
    public static boolean isBowed(int program) {
        return (program >= 40 && program <= 44) || program == 48 || program == 49 || program == 110;
    }

    /** Whether it is a guitar or a banjo. */
    public static boolean isStrummed(int program) {
        return (program >= 24 && program < 32) || program == 105;
    }

    /** Whether it is sung. */
    public static boolean isVoice(int program) {
        return (program >= 52 && program <= 54) || program == 85;
    }

    /**
     * The program of a part that has only its name to go by. "Bass" is a singer among singers; else it is bowed among bowed
     * strings, and else plucked.
     */
    public static int amongOthers(String name, int program, Collection<String> allNames) {
        if (!isVoice(program) || !FileText.folded(name).contains(" bass")) {
            return program;
        }
        boolean bowed = false;
        for (String other : allNames) {
            int named = program(other);
            if (isVoice(named)
                    && FileText.hasAny(
                            FileText.folded(other),
                            " sopran",
                            " alt",
                            " tenor",
                            " bariton",
                            " cant",
                            " chor",
                            " choir")) {
                return program;
            }
            bowed |= isBowed(named);
        }
        return bowed ? 43 : 32;
    }
}
