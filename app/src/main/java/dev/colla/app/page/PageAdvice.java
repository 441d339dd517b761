package dev.colla.app.page;

import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;

/** The page's words for each remedy. It has panels where the terminal has flags. */
public final class PageAdvice {
    private PageAdvice() {}

    public static String line(Problem problem) {
        return problem.line(PageAdvice::words);
    }

    private static String words(Remedy remedy) {
        return switch (remedy) {
            case FIND_KEY -> "choose “Find my key” in Controls";
            case TAKE_MORE_PARTS, CHOOSE_SOLO -> "choose what you play in Set-up";
            case USE_GENERAL_MIDI -> "choose “Every instrument” or another output in Set-up";
            case CHOOSE_KEYBOARD -> "choose the keyboard in Set-up";
            case CONNECT_KEYBOARD -> "plug one in and switch it on";
            case CHOOSE_OUTPUT, CONNECT_OUTPUT, RECORD_A_TAKE -> "choose another output in Set-up";
            case FREE_AUDIO -> "close the program that has it, or choose another output in Set-up";
            case CHECK_CABLE, NAME_A_STREAM, REPLAY_A_TAKE -> "check the cable, and see Set-up";
            case CHOOSE_SOUND_BANK -> "start Colla with an .sf2, .sf3 or .dls file";
            case CHOOSE_DATA_FOLDER -> "check that the folder can be written to";
            case NONE, SEE_PARTS, SEE_SECTIONS, SEE_MOVEMENTS -> "";
        };
    }
}
