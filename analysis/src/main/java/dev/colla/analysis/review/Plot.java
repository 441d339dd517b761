package dev.colla.analysis.review;

import java.util.function.DoubleFunction;

/** One chart as inline SVG: its axes, and marks given in the axes' units. */
final class Plot {
    private static final int WIDTH = 960;
    private static final int LEFT = 46;
    private static final int RIGHT = 18;
    private static final int TOP = 12;
    private static final int BOTTOM = 28;

    /** A range with a tick at each multiple of {@code step} after {@code origin}. */
    record Axis(double from, double to, double origin, double step, DoubleFunction<String> label) {
        /** The first of 1, 2, 5, 10 and so on that cuts a length into at most so many steps. */
        static double step(double length, int most) {
            for (double power = 1; ; power *= 10) {
                for (double factor : new double[] {1, 2, 5}) {
                    if (length / (power * factor) <= most) {
                        return power * factor;
                    }
                }
            }
        }

        /** Whole numbers, out to round ones on either side. */
        static Axis numbers(double least, double most) {
            double step = step(most - least, 5);
            double from = Math.floor(least / step) * step;
            double to = Math.max(from + step, Math.ceil(most / step) * step);
            return new Axis(from, to, 0, step, value -> Long.toString(Math.round(value)));
        }

        double share(double value) {
            return Math.max(0, Math.min(1, (value - from) / (to - from)));
        }

        double firstTick() {
            return origin + Math.ceil((from - origin) / step) * step;
        }
    }

    private final Html svg = new Html();
    private final Axis across;
    private final Axis up;
    private final int height;

    Plot(String description, int height, Axis across, Axis up) {
        this.across = across;
        this.up = up;
        this.height = height;
        svg.add("<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">", WIDTH, height, description);
        for (double tick = up.firstTick(); tick <= up.to(); tick += up.step()) {
            svg.add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y(tick), WIDTH - RIGHT);
            label(LEFT - 8, y(tick) + 4, "end", up.label().apply(tick));
        }
        for (double tick = across.firstTick(); tick <= across.to(); tick += across.step()) {
            svg.add("<path class=\"axis\" d=\"M%.1f %dv5\"/>", x(tick), height - BOTTOM);
            label(x(tick), height - 7, "middle", across.label().apply(tick));
        }
        svg.add("<path class=\"axis\" d=\"M%d %dH%d\"/>", LEFT, height - BOTTOM, WIDTH - RIGHT);
    }

    private void label(double x, double y, String anchor, String text) {
        svg.add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
    }

    private double x(double value) {
        return LEFT + across.share(value) * (WIDTH - LEFT - RIGHT);
    }

    private double y(double value) {
        return height - BOTTOM - up.share(value) * (height - BOTTOM - TOP);
    }

    /** A line through points, broken where a height is NaN. */
    void line(String style, double[] xs, double[] ys) {
        svg.add("<path class=\"%s\" d=\"", style);
        for (int i = 0; i < xs.length; i++) {
            if (!Double.isNaN(ys[i])) {
                boolean begins = i == 0 || Double.isNaN(ys[i - 1]);
                svg.add(begins ? "M%.1f %.1fh0" : "L%.1f %.1f", x(xs[i]), y(ys[i]));
            }
        }
        svg.add("\"/>");
    }

    /** A dot, unless it is off the chart. */
    void dot(String style, double across, double up, double radius) {
        if (up >= this.up.from() && up <= this.up.to()) {
            svg.add("<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", style, x(across), y(up), radius);
        }
    }

    /** One piece of a stacked column. */
    void block(String style, double centre, double from, double to, String tip) {
        if (to > from) {
            double width = Math.max(1, Math.min(28, 0.8 * (x(centre + 0.5) - x(centre - 0.5))));
            svg.add(
                    "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><title>%s</title></rect>",
                    style, x(centre) - width / 2, y(to), width, y(from) - y(to), tip);
        }
    }

    Html end() {
        return svg.add("</svg>");
    }
}
