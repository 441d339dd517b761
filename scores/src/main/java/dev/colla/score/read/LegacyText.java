package dev.colla.score.read;

import java.nio.charset.Charset;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Recognises the code page of text that is not UTF-8 and does not say what it is. Text with a few accents is Windows
 * Latin. Anything else goes to a statistical detector, which is loaded only then.
 */
public final class LegacyText {
    /** More than this tells the detector nothing new. */
    public static final int SAMPLE_BYTES = 8192;

    private static final String LATIN = "windows-1252";
    /** With fewer bytes than this beyond ASCII, the detector is often wrong, and a known word outweighs it. */
    private static final int SHORT_BYTES = 60;

    private static final String[] COMMON = {"windows-31j", "EUC-JP", "GBK", "Big5", "EUC-KR", "windows-1251"};
    /** The signs that Latin text has outside its words: quotation marks, dashes, ©, ° and the like. */
    private static final String LATIN_SIGNS =
            "\u0085\u0091\u0092\u0093\u0094\u0096\u0097\u0099\u00A0\u00A9\u00AB\u00AE\u00B0\u00B4\u00B7\u00BA\u00BB";

    private LegacyText() {}

    /** The likeliest code page of a sample of a file's texts. */
    public static Charset charsetOf(byte[] sample) {
        int high = 0;
        int inRuns = 0;
        int letters = 0;
        for (int i = 0; i < sample.length; i++) {
            boolean sign = LATIN_SIGNS.indexOf(sample[i] & 0xFF) >= 0;
            high += sample[i] < 0 ? 1 : 0;
            // An accented letter has a plain letter beside it, and a sign has no other such byte beside it.
            boolean besidePlain = isLetter(sample, i - 1) || isLetter(sample, i + 1);
            boolean alone = (i == 0 || sample[i - 1] >= 0) && (i + 1 == sample.length || sample[i + 1] >= 0);
            boolean latin = (sample[i] & 0xFF) >= 0xC0 ? besidePlain || alone : sign && alone;
            inRuns += sample[i] < 0 && !latin ? 1 : 0;
            letters += isLetter(sample, i) ? 1 : 0;
        }
        return inRuns * 4 <= high && (inRuns == 0 || letters > high)
                ? Charset.forName(LATIN)
                : Detection.of(sample, high);
    }

    private static boolean isLetter(byte[] bytes, int at) {
        return at >= 0 && at < bytes.length && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
    }

    private static final class Detection {
        private Detection() {}

        static Charset of(byte[] sample, int high) {
            // Shift-JIS is much the commonest, and loading the detector takes as long as reading a score.
            if (hasKnownWord(sample, COMMON[0])) {
                return Charset.forName(COMMON[0]);
            }
            UniversalDetector detector = new UniversalDetector();
            // It wants some hundreds of letters before it answers at all.
            for (int fed = 0; fed < 400 && !detector.isDone(); fed += high) {
                detector.handleData(sample, 0, sample.length);
            }
            detector.dataEnd();
            String found = detector.getDetectedCharset();
            String name = found == null || !Charset.isSupported(found) || found.startsWith("UTF")
                    ? LATIN
                    : found.equals("SHIFT_JIS") ? COMMON[0] : found;
            if (high < SHORT_BYTES && !hasKnownWord(sample, name)) {
                for (String common : COMMON) {
                    if (hasKnownWord(sample, common)) {
                        return Charset.forName(common);
                    }
                }
            }
            return Charset.forName(Charset.isSupported(name) ? name : LATIN);
        }

        private static boolean hasKnownWord(byte[] sample, String charset) {
            String text = Charset.isSupported(charset) ? new String(sample, Charset.forName(charset)) : "";
            StringBuilder words = new StringBuilder();
            int letters = 0;
            int kana = 0;
            for (int i = 0; i < text.length(); i++) {
                char letter = text.charAt(i);
                words.append(letter < 128 ? ' ' : letter);
                letters += letter < 128 ? 0 : 1;
                kana += letter >= '\u3041' && letter <= '\u30FC' ? 1 : 0;
            }
            if (text.indexOf('\uFFFD') >= 0) {
                return false;
            }
            // Nothing but Japanese comes out as mostly kana.
            if (kana >= 4 && 3 * kana >= 2 * letters) {
                return true;
            }
            PartName name = PartName.of(words.toString());
            return name.program() != Instruments.UNKNOWN
                    || name.role() != PartName.Role.UNSAID
                    || name.limb() != PartName.Limb.UNSAID;
        }
    }
}
