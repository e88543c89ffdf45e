package dev.briskjson.mvc.model;

import java.util.List;

/** A body that is easy to get wrong. */
public record Paint(Color color, int litres, List<Paint> mixedFrom) {
    public enum Color {
        RED,
        GREEN
    }
}
