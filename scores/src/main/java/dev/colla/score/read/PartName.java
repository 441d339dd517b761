package dev.colla.score.read;

/**
 * What a part's name says of who plays it.
 *
 * @param limb the hand or the feet that it names
 * @param role its role in the ensemble
 * @param ordinal the number in "Piano II" or "Cembalo 1", or 0
 * @param program the instrument that it names, or {@link Instruments#UNKNOWN}
 */
public record PartName(Limb limb, Role role, int ordinal, int program) {
    /** What a keyboard part is played with. */
    public enum Limb {
        UNSAID,
        LEFT,
        RIGHT,
        FEET
    }

    /** What a part is for. */
    public enum Role {
        UNSAID,
        PRIMO,
        SECONDO,
        ACCOMPANIMENT,
        SOLO,
        MELODY
    }

    /** The numbers in these two count along the constants of {@link Limb} and {@link Role}. */
    private static final Glossary LIMBS = new Glossary(
            "3 pedal pedaal ped_",
            "1 left_ lefthand lh_ l_h_ links_ linke gauche_ m_g_ sinistra_ m_s_ izquierd izq_ esquerd lower_ down_ lewa_ vanster",
            "2 right_ righthand rh_ r_h_ recht droite_ m_d_ destra_ derech direit upper_ up_ prawa_ hoger");

    private static final Glossary ROLES = new Glossary(
            "1 primo_ prima_ student_ pupil_ schuler_ eleve_",
            "2 secondo_ seconda_ secundo_ teacher_ lehrer_ professeur_",
            "3 accomp acompa begleit continuo_ ripieno_ backing_ orchest reduction_",
            "4 solo_ solist soloist principal concertato_",
            "5 melod lead_ tune_");
    private static final Glossary ORDINALS =
            new Glossary("1 1_ i_ 1st_ first_ one_", "2 2_ ii_ 2nd_ second_ two_", "3 3_ iii_ 3rd_", "4 4_ iv_ 4th_");

    /** Kept apart, as in {@link Instruments}. */
    private static final class OtherScripts {
        static final Glossary LIMBS = Glossary.folding("3 ペダル педаль", "1 左 왼손 левая", "2 右 오른손 правая");
        static final Glossary ROLES =
                Glossary.folding("1 プリモ", "2 セコンド", "3 伴奏 반주 аккомпанемент", "4 ソロ 独奏 соло_", "5 メロディ 旋律 멜로디 мелодия");

        private OtherScripts() {}
    }

    /** Reads a name. */
    public static PartName of(String name) {
        String words = FileText.folded(name);
        int limb = LIMBS.firstListed(words);
        int role = ROLES.firstListed(words);
        if (!FileText.isAscii(words)) {
            limb = Math.max(limb, OtherScripts.LIMBS.firstListed(words));
            role = Math.max(role, OtherScripts.ROLES.firstListed(words));
        }
        return new PartName(
                Limb.values()[Math.max(0, limb)],
                Role.values()[Math.max(0, role)],
                Math.max(0, ORDINALS.firstListed(words)),
                Instruments.program(name));
    }
}
