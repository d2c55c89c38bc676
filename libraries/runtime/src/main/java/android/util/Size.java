package android.util;

/** A width and a height in whole units. */
public final class Size {
    private final int width;
    private final int height;

    public Size(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Reads {@code 3x4} or {@code 3*4}. */
    public static Size parseSize(String text) {
        String[] parts = split(text);
        return new Size(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    static String[] split(String text) {
        String[] parts = text.split(text.contains("*") ? "\\*" : "x", 2);
        if (parts.length != 2) {
            throw new NumberFormatException("Invalid Size: \"" + text + "\"");
        }
        return parts;
    }

    public int getWidth() {
        return width;
    }

    public int getHeight() {
        return height;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Size that && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return height ^ Integer.rotateLeft(width, 16);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
