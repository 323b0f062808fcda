package io.drumline.api.page.why;

/**
 * One bar of a small chart.
 *
 * @param width a percentage of the longest
 */
record Bar(String label, String value, long width, boolean marked) {
    static Bar of(String label, String value, double size, double longest, boolean marked) {
        return new Bar(label, value, longest == 0 ? 0 : Math.round(100 * size / longest), marked);
    }
}
