package dev.colla.form;

/**
 * A labelled stretch of a sequence.
 *
 * @param start its first index
 * @param end the index after its last
 * @param label shared by the regions that resemble each other: A to Z, then AA, AB and so on, by first appearance
 */
public record Region(int start, int end, String label) {
    /** How many symbols it holds. */
    public int length() {
        return end - start;
    }
}
